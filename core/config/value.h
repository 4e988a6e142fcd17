/* One value, read as its option declares. */
#ifndef LEHR_CORE_VALUE_H
#define LEHR_CORE_VALUE_H

#include "core/config/ini.h"

#include <lehr/option.h>

/* The setting of an option that has neither a value nor a default. */
extern const lehr_setting value_unset;

static inline bool value_is_default(const lehr_setting *setting) {
    return setting->origin == value_unset.origin;
}

/* Reads the entry's value. An empty one unsets an option that has no default. */
lehr_status value_read(arena *memory, const lehr_option *option, const config_entry *entry,
                       lehr_setting *setting, fault *error);

/* The option's default; false if it is no value that the option allows, or memory runs out. */
bool value_default(arena *memory, const lehr_option *option, lehr_setting *setting);

/* What an option allows, in words: "a number above 0 and below 1, or auto". Never NULL. */
const char *value_range(arena *memory, const lehr_option *option);

/* A path that starts at `folder` unless it is absolute. NULL when memory runs out. */
const char *value_path(arena *memory, const char *folder, const char *path);

#endif
