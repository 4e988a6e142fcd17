/* The syntax of one INI file. */
#ifndef LEHR_CORE_INI_H
#define LEHR_CORE_INI_H

#include "core/runtime/arena.h"
#include "core/runtime/fault.h"

/* One `key = value`, or the heading of a section. */
typedef struct config_entry {
    const char *section; /* "annealing", "constraint:Research Day" */
    const char *key;     /* NULL for a heading */
    const char *value;
    const char *origin; /* "file:line" or "--set" */
    const char *folder; /* where a relative path starts: empty, or ending in a slash */
    bool is_shipped; /* it is in a preset that comes with Lehr, and none of the user's settings */
    struct config_entry *next;
    /* The rest is set once it is in a `config`. */
    struct config_entry *next_in_section;
    /* For the first entry of a section. Those form a tree, which the bits of a hash lead down. */
    struct config_entry *last_in_section, *branches[2];
    int32_t section_number;
} config_entry;

/* Reads `text`, which it cuts up and points into, as the file `path`. */
lehr_status ini_read(arena *memory, char *text, const char *path, config_entry **entries,
                     fault *error);

/* Drops the blanks at both ends, in place. */
char *ini_trim(char *text);

/* A section's name without the blanks around its parts, in place. */
char *ini_section_name(char *text);

#endif
