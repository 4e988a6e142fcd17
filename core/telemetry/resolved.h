/* Resolved settings, written down. Secrets are masked. NULL means that memory ran out. */
#ifndef LEHR_CORE_RESOLVED_H
#define LEHR_CORE_RESOLVED_H

#include "core/loader/setup.h"
#include "core/telemetry/document.h"

/* {section: {key: value}} */
json_t *settings_document(const setup *ready);

/* A line for each thing that a resumed solve must have in common with the saved one. */
const char *settings_identity(arena *memory, const setup *ready);

#endif
