/* Finds mutable globals directly: by comparing a plugin's writable segments with a copy. */
#ifndef LEHR_CORE_GLOBALS_H
#define LEHR_CORE_GLOBALS_H

#include "core/loader/catalog.h"

typedef struct globals {
    struct segment_copy *segments;
    size_t size; /* of them all */
} globals;

/* Copies nothing of a plugin that is NULL, or part of the program. False without memory. */
bool globals_copy(globals *copy, arena *memory, const loaded_plugin *plugin);

/* The address of the first byte that differs, as `nm` shows it for the file, or 0. */
uintptr_t globals_changed(const globals *copy);

#endif
