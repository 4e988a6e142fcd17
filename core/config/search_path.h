/* Where plugins and presets are looked for. */
#ifndef LEHR_CORE_SEARCH_PATH_H
#define LEHR_CORE_SEARCH_PATH_H

#include "core/runtime/arena.h"

/* Folders in the order of the search; NULL is the empty list. */
typedef struct search_path {
    const char *name;
    struct search_path *next;
} search_path;

/* These give false when memory runs out. The standard places, which go last, are the
 * folders in LEHR_PLUGIN_PATH or LEHR_PRESET_PATH, then the installed one. */
bool search_path_put_first(arena *memory, search_path **list, const char *name);
bool search_path_add_for_plugins(arena *memory, search_path **list);
bool search_path_add_for_presets(arena *memory, search_path **list);

/* The first FOLDER/NAME+ENDING that exists, with the name as given or in lower case; or NULL. */
const char *search_path_find(arena *memory, const search_path *list, const char *name,
                             const char *ending);

/* For a message: the folders that lack the name, and the nearest one that they have. */
const char *search_path_advice(arena *memory, const search_path *list, const char *name,
                               const char *ending);

/* Adds the names of the files with that ending, less the ending, in order. False without memory. */
bool search_path_list(arena *memory, const search_path *list, const char *ending,
                      search_path **names);

#endif
