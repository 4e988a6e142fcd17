/* Numbers distinct keys, such as ids or times, in the order in which they first appear. */
#ifndef LEHR_COLLECTIONS_CATALOGUE_H
#define LEHR_COLLECTIONS_CATALOGUE_H

#include "list.h"

typedef struct catalogue_entry {
    const void *key; /* a copy, with a NUL after it */
    size_t size;
    uint64_t hash;
    int32_t meaning; /* for the owner's use; starts as -1 */
    int32_t line;    /* likewise; starts as 0 */
} catalogue_entry;

/* All zero is empty. */
typedef struct catalogue {
    LIST(catalogue_entry) entries;
    int32_t *slots; /* an entry's number + 1 */
    size_t slot_count;
} catalogue;

/* The number of a key, or -1. */
int32_t catalogue_find(const catalogue *known, const void *key, size_t size);
/* The same, after adding the key if it is new; -1 if memory ran out. */
int32_t catalogue_add(lehr_context *context, catalogue *known, const void *key, size_t size);

#endif
