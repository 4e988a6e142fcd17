/* The files that parts have read through the host. Checkpoints and results know their problem by
 * these too, beside the fingerprint of the input. */
#ifndef LEHR_CORE_SIDE_FILES_H
#define LEHR_CORE_SIDE_FILES_H

#include "core/runtime/plan.h"

#include <stdatomic.h>
#include <sys/stat.h>

typedef struct side_file {
    const part *reader;
    dev_t device;
    ino_t inode;
    uint64_t hash; /* of its text */
    struct side_file *next;
} side_file;

/* Starts zeroed. Any thread may add to it, or read it, at any time. */
typedef struct side_files {
    _Atomic(side_file *) first;
} side_files;

/* False when memory runs out. */
bool side_files_add(side_files *all, const part *reader, const char *path, const char *text,
                    size_t size);
void side_files_clear(side_files *all);

/* NULL if no part has read the file. */
const side_file *side_files_find(const side_files *all, const char *path);

/* Steps through the readers, each name once, starting from NULL. `hash` is of all that parts of
 * this name have read, in whatever order and however often. */
const side_file *side_files_next_reader(const side_files *all, const side_file *previous,
                                        uint64_t *hash);

#endif
