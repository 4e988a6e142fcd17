#include "inverse.h"

static lehr_indices *list_at(strided_lists lists, int32_t index) {
    return (lehr_indices *)((char *)lists.first + (size_t)index * lists.stride);
}

bool lists_invert(lehr_context *context, strided_lists from, strided_lists to) {
    size_t total = 0;
    for (int32_t i = 0; i < to.count; i++) {
        list_at(to, i)->count = 0;
    }
    for (int32_t i = 0; i < from.count; i++) {
        const lehr_indices members = *list_at(from, i);
        for (int32_t k = 0; k < members.count; k++, total++) {
            list_at(to, members.at[k])->count++;
        }
    }
    int32_t *space = LEHR_NEW(context, int32_t, total);
    if (!space) {
        return false;
    }
    for (int32_t i = 0; i < to.count; i++) {
        const int32_t needed = list_at(to, i)->count;
        *list_at(to, i) = (lehr_indices){space, 0};
        space += needed;
    }
    for (int32_t i = 0; i < from.count; i++) {
        const lehr_indices members = *list_at(from, i);
        for (int32_t k = 0; k < members.count; k++) {
            lehr_indices *owners = list_at(to, members.at[k]);
            ((int32_t *)owners->at)[owners->count++] = i;
        }
    }
    return true;
}
