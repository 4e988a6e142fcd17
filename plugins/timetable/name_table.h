/* Finds what a name stands for, in any letter case: some events, resources or rooms. */
#ifndef LEHR_TIMETABLE_NAME_TABLE_H
#define LEHR_TIMETABLE_NAME_TABLE_H

#include "plugins/collections/catalogue.h"

typedef struct name_entry {
    const char *name; /* as it was first written */
    lehr_indices meant;
    int32_t capacity;
} name_entry;

/* All zero is empty. It is for one thread, since a look-up writes to `letters`. */
typedef struct name_table {
    LIST(name_entry) entries; /* in the order in which the names first came */
    catalogue keys;
    LIST(int32_t) letters;
} name_table;

/* Adds `index` to what the name stands for; indices must come in ascending order. The name is not
 * copied, and an empty one is left out. False means that memory ran out, which is recorded. */
bool name_table_add(lehr_context *context, name_table *table, const char *name, int32_t index);

/* The position of a name in `entries`, or NONE. */
int32_t name_table_find(name_table *table, const char *name);

/* The search for the known name that is most like a wrong one. */
typedef struct nearest_name {
    const char *wrong;
    const char *name; /* NULL until there is one */
    int32_t distance;
} nearest_name;

void name_table_offer(const lehr_context *context, const name_table *table, nearest_name *nearest);

#endif
