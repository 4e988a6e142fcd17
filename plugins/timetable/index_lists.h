/* Sets of events, resources or rooms, as ascending lists. */
#ifndef LEHR_TIMETABLE_INDEX_LISTS_H
#define LEHR_TIMETABLE_INDEX_LISTS_H

#include "plugins/collections/list.h"

typedef LIST(int32_t) index_list;

/* The position of an index in the list, or NONE. */
LEHR_INLINE int32_t sorted_find(lehr_indices sorted, int32_t index) {
    int32_t found = 0;
    for (int32_t count = sorted.count; count > 1; count -= count / 2) {
        found += sorted.at[found + count / 2] <= index ? count / 2 : 0;
    }
    return sorted.count > 0 && sorted.at[found] == index ? found : NONE;
}

LEHR_INLINE bool sorted_has(lehr_indices sorted, int32_t index) {
    return sorted_find(sorted, index) != NONE;
}

/* False means that memory ran out, which is recorded. */
bool index_list_append(lehr_context *context, index_list *list, lehr_indices more);

/* Sorts the list and drops its repeats. */
void index_list_sort(index_list *list);

/* A copy of just the right size, in the context's memory; `at` is NULL if that ran out. */
lehr_indices index_list_copy(lehr_context *context, const index_list *list);

#endif
