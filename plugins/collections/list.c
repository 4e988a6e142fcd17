#include "list.h"

bool list_reserve(lehr_context *context, void *array, int32_t count, int32_t *capacity,
                  size_t item_size) {
    if (count < *capacity) {
        return true;
    }
    if (count > INT32_MAX / 4) {
        context->host->fail(context, LEHR_NO_MEMORY, "the problem is too large");
        return false;
    }
    const int32_t larger = 2 * count + 16;
    void *items = context->host->alloc(context, (size_t)larger, item_size);
    if (!items) {
        return false;
    }
    if (count > 0) {
        const void *old = NULL;
        memcpy(&old, array, sizeof old);
        memcpy(items, old, (size_t)count * item_size);
    }
    memcpy(array, &items, sizeof items);
    *capacity = larger;
    return true;
}
