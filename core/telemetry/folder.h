/* The output folder. Files are made in a hidden folder inside it and then renamed, so that each
 * appears whole or not at all. */
#ifndef LEHR_CORE_FOLDER_H
#define LEHR_CORE_FOLDER_H

#include "core/runtime/arena.h"
#include "core/runtime/fault.h"

/* Starts zeroed. */
typedef struct output_folder {
    const char *path;
    int descriptor; /* holds the lock */
    bool is_open;
} output_folder;

/* Creates and locks the folder, removes what a killed run left half made, and tries a write. */
lehr_status folder_open(output_folder *folder, const char *path, fault *error);
void folder_close(output_folder *folder);
/* Fails if the file system is known to lack this many bytes. */
lehr_status folder_need_room(const output_folder *folder, size_t size, fault *error);
/* Removes every batch, finished or not. */
void folder_sweep(const output_folder *folder);

/* Files that go into place together. Start with the first two set, and end it in any case. */
typedef struct batch {
    const output_folder *folder;
    fault *error;
    arena memory;
    const char *staging;
    struct staged *entries;
} batch;

/* Where to write the file `name`, which may have one folder before it. NULL means failure. */
const char *batch_path(batch *files, const char *name);
/* Writes a file, and waits until the disk has it. */
lehr_status batch_write(batch *files, const char *name, const void *bytes, size_t size);
/* Has the commit remove a file of the folder, if it is there. */
lehr_status batch_remove(batch *files, const char *name);
/* Puts the files in place, in the order in which they were begun. */
lehr_status batch_commit(batch *files);
void batch_end(batch *files);

/* Records that the file could not be written, for the errno value `problem`. */
lehr_status batch_refuse(const batch *files, const char *name, int problem);

/* Creates the folders that lead to `path`. Gives an errno value. */
int folders_make_for(const char *path);

#endif
