/* Resolved settings, written down. Secrets are masked. NULL means that memory ran out. */
#ifndef LEHR_CORE_RESOLVED_H
#define LEHR_CORE_RESOLVED_H

#include "core/loader/setup.h"
#include "core/telemetry/document.h"

/* {section: {key: value}} */
json_t *settings_document(const setup *ready);

/* One value, as JSON. */
const char *setting_text(arena *memory, const lehr_option *option, const lehr_setting *setting);

#endif
