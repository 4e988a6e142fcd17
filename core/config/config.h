/* What files, presets and --set have said, in order and still as text. */
#ifndef LEHR_CORE_CONFIG_H
#define LEHR_CORE_CONFIG_H

#include "core/config/ini.h"

/* Starts zeroed. A later entry overrides an earlier one. */
typedef struct config {
    arena memory;
    config_entry *first, *last;
    config_entry *sections; /* the root of their tree */
    int32_t section_count;
} config;

/* Each adds to the configuration, or leaves it as it was. What a file extends comes before it. */
lehr_status config_add_file(config *settings, const char *file_or_preset, fault *error);
lehr_status config_add_text(config *settings, const char *text, fault *error);
lehr_status config_set(config *settings, const char *section, const char *key, const char *value,
                       fault *error);

/* Adds to `copy` what the user's own settings say in a section. False when memory runs out. */
bool config_copy_unshipped(const config *settings, const char *section, arena *memory,
                           config *copy);

void config_clear(config *settings);

/* The first entry of a section, or NULL. The others follow by `next_in_section`. */
const config_entry *config_section(const config *settings, const char *section);
/* The next entry for the same key, or NULL if this one has the last word. */
const config_entry *config_overrider(const config_entry *entry);

bool config_entry_is(const config_entry *entry, const char *section, const char *key);

#endif
