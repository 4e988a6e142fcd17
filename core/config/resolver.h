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
    resolved_section *last_section;
} resolver;

/* A section's settings, in the order of `options`, which may be NULL for none. Any other key in
 * the section is an error. NULL means failure, which is recorded. */
lehr_setting *resolve_section(resolver *work, const char *name, const lehr_option *options);

/* The key that stands for a rule's main option. */
#define MAIN_KEY "value"

/* The same for a part, from the entries of `source`. MAIN_KEY sets the option at `main_option`,
 * unless that is -1. */
lehr_setting *resolve_part(resolver *work, const config *source, const char *name,
                           const lehr_option *options, int32_t main_option);

/* The position of the option that an entry sets; or -1, and the refusal is recorded. */
int32_t resolve_key(const lehr_option *options, int32_t main_option, const config_entry *entry,
                    fault *error);

/* Refuses the first section that has not been resolved. Unless `with_parts`, it passes over those
 * with a colon in their names, which plugins declare. */
lehr_status resolver_refuse_unknown(const resolver *work, bool with_parts);

int32_t option_count(const lehr_option *options);
/* -1 if none has that name. */
int32_t option_position(const lehr_option *options, const char *name);

#endif
