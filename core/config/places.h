/* Where plugins and presets are looked for. */
#ifndef LEHR_CORE_PLACES_H
#define LEHR_CORE_PLACES_H

#include "core/runtime/arena.h"

/* Folders in the order of the search; NULL is the empty list. */
typedef struct places {
    const char *name;
    struct places *next;
} places;

/* These give false when memory runs out. The standard places, which go last, are the
 * folders in LEHR_PLUGIN_PATH or LEHR_PRESET_PATH, then the installed one. */
bool places_put_first(arena *memory, places **list, const char *name);
bool places_add_for_plugins(arena *memory, places **list);
bool places_add_for_presets(arena *memory, places **list);

/* The first FOLDER/NAME+ENDING that exists, with the name as given or in lower case; or NULL. */
const char *places_find(arena *memory, const places *list, const char *name, const char *ending);

/* For a message: the folders that lack the name, and the nearest one that they have. */
const char *places_advice(arena *memory, const places *list, const char *name, const char *ending);

/* Adds the names of the files with that ending, less the ending, in order. False without memory. */
bool places_list(arena *memory, const places *list, const char *ending, places **names);

#endif
