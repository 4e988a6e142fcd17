/* All that a host may read of another major version is the version. */
#include <lehr/abi.h>

LEHR_EXPORT const uint16_t lehr_plugin_descriptor[2] = {LEHR_ABI_MAJOR + 1, 0};
