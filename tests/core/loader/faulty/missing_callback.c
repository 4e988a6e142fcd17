#include <lehr/plugin.h>

static const lehr_generator idle = {.size = sizeof idle, .name = "Idle"};

LEHR_PLUGIN(.name = "missing_callback", .generators = LEHR_LIST(lehr_generator, &idle));
