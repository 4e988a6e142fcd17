/* Resolved settings, written down. Secrets are masked. NULL means that memory ran out. */
#ifndef LEHR_CORE_RESOLVED_H
#define LEHR_CORE_RESOLVED_H

#include "core/loader/setup.h"
#include "core/telemetry/document.h"

/* {section: {key: value}} */
json_t *settings_document(const setup *ready);

/* What a path names, however it is written: the text of a file that a part has read, or else the
 * place. It is "" for any other setting, and for a place that does not exist. */
const char *setting_target(arena *memory, const runtime *run, const lehr_option *option,
                           const lehr_setting *setting);
/* {section: {key: target}}, for the paths that are set in the sections of plugins and parts. */
json_t *paths_document(const setup *ready, const runtime *run);

/* One value, as JSON. */
const char *setting_text(arena *memory, const lehr_option *option, const lehr_setting *setting);

#endif
