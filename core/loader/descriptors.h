/* Reads descriptors without trusting them. Each function gives NULL, or what is wrong in words. */
#ifndef LEHR_CORE_DESCRIPTORS_H
#define LEHR_CORE_DESCRIPTORS_H

#include "core/loader/catalog.h"

/* Looks at nothing but the ABI version until that is known to fit. */
const char *plugin_read(arena *memory, const lehr_plugin *given, lehr_plugin *padded);

const char *offer_read(arena *memory, part_kind kind, const void *given, catalog_entry *read);

/* `options` may be NULL. */
const char *options_flaw(arena *memory, const lehr_option *options);

#endif
