#include "index_lists.h"

#include <stdlib.h>

bool index_list_append(lehr_context *context, index_list *list, lehr_indices more) {
    for (int32_t i = 0; i < more.count; i++) {
        if (!LIST_ADD(context, *list, more.at[i])) {
            return false;
        }
    }
    return true;
}

static int ascending(const void *a, const void *b) {
    return compare_numbers(*(const int32_t *)a, *(const int32_t *)b);
}

void index_list_sort(index_list *list) {
    if (list->count < 2) {
        return;
    }
    qsort(list->at, (size_t)list->count, sizeof *list->at, ascending);
    int32_t kept = 1;
    for (int32_t i = 1; i < list->count; i++) {
        list->at[kept] = list->at[i];
        kept += list->at[i] != list->at[kept - 1];
    }
    list->count = kept;
}

lehr_indices index_list_copy(lehr_context *context, const index_list *list) {
    int32_t *copy = LEHR_NEW(context, int32_t, list->count);
    if (copy && list->count > 0) {
        memcpy(copy, list->at, (size_t)list->count * sizeof *copy);
    }
    return (lehr_indices){copy, copy ? list->count : 0};
}
