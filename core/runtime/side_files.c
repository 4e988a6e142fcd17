#include "core/runtime/side_files.h"

#include "core/runtime/text.h"

#include <stdlib.h>
#include <string.h>

static bool have_one_reader(const side_file *a, const side_file *b) {
    return strcmp(a->reader->kind, b->reader->kind) == 0 &&
           strcmp(a->reader->name, b->reader->name) == 0;
}

static bool are_alike(const side_file *a, const side_file *b) {
    return a->hash == b->hash && have_one_reader(a, b);
}

static bool are_one(const side_file *a, const side_file *b) {
    return a->device == b->device && a->inode == b->inode && are_alike(a, b);
}

static bool is_among(const side_file *wanted, const side_file *list,
                     bool (*matches)(const side_file *, const side_file *)) {
    while (list && !matches(wanted, list)) {
        list = list->next;
    }
    return list != NULL;
}

bool side_files_add(side_files *all, const part *reader, const char *path, const char *text,
                    size_t size) {
    struct stat file = {0};
    (void)stat(path, &file);
    const side_file noted = {reader, file.st_dev, file.st_ino,
                             text_hash(TEXT_HASH_START, text, size), atomic_load(&all->first)};
    if (is_among(&noted, noted.next, are_one)) {
        return true;
    }
    side_file *added = malloc(sizeof *added);
    if (added) {
        *added = noted;
        while (!atomic_compare_exchange_weak(&all->first, &added->next, added)) {
        }
    }
    return added != NULL;
}

void side_files_clear(side_files *all) {
    for (side_file *file = atomic_exchange(&all->first, NULL); file;) {
        side_file *next = file->next;
        free(file);
        file = next;
    }
}

const side_file *side_files_find(const side_files *all, const char *path) {
    struct stat wanted;
    const side_file *file = stat(path, &wanted) == 0 ? atomic_load(&all->first) : NULL;
    while (file && (file->device != wanted.st_dev || file->inode != wanted.st_ino)) {
        file = file->next;
    }
    return file;
}

const side_file *side_files_next_reader(const side_files *all, const side_file *previous,
                                        uint64_t *hash) {
    const side_file *first = atomic_load(&all->first);
    const side_file *found = previous ? previous->next : first;
    while (found && is_among(found, found->next, have_one_reader)) {
        found = found->next;
    }
    *hash = 0;
    for (const side_file *file = first; found && file; file = file->next) {
        if (have_one_reader(file, found) && !is_among(file, file->next, are_alike)) {
            *hash += file->hash;
        }
    }
    return found;
}
