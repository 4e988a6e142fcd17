/* Turns a configuration into typed settings, a section at a time. */
#ifndef LEHR_CORE_RESOLVER_H
#define LEHR_CORE_RESOLVER_H

#include "core/config/config.h"

#include <lehr/option.h>

typedef struct resolved_section {
    const char *name;
    const lehr_option *options;
    lehr_setting *settings; /* one for each option */
    struct resolved_section *next;
} resolved_section;

typedef struct resolver {
    const config *source;
    arena *memory;
    fault *error;
    resolved_section *sections; /* those resolved so far, in order */
} resolver;

/* A section's settings, in the order of `options`, which may be NULL for none. Any other key in
 * the section is an error. NULL means failure, which is recorded. */
lehr_setting *resolve_section(resolver *work, const char *name, const lehr_option *options);

/* Refuses the first section that has not been resolved. Unless `with_parts`, it passes over those
 * with a colon in their names, which plugins declare. */
lehr_status resolver_refuse_unknown(const resolver *work, bool with_parts);

int32_t option_count(const lehr_option *options);

#endif
