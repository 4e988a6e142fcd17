/* A hash table from names to their numbers. */
#ifndef LEHR_CBCTT_NAMES_H
#define LEHR_CBCTT_NAMES_H

#include <lehr/host.h>

typedef struct name_table {
    struct name_slot *slots;
    size_t slot_count;
    int32_t count;
} name_table;

lehr_status names_open(lehr_context *context, int32_t capacity, name_table *table);

/* The name's number: `count` as it was, if the name is new. The table keeps the pointer. */
int32_t names_add(name_table *table, const char *name);

/* The name's number, or -1. */
int32_t names_find(const name_table *table, const char *name);

#endif
