/* What plugins offer and which options there are, as JSON. NULL means that memory ran out. */
#ifndef LEHR_CORE_LISTING_H
#define LEHR_CORE_LISTING_H

#include "core/loader/catalog.h"
#include "core/telemetry/document.h"

/* An array of the core's own sections, with their options. */
json_t *listing_sections(arena *memory);

/* A plugin with its options and parts. */
json_t *listing_plugin(const catalog *all, const loaded_plugin *plugin);

#endif
