#include "pairing.h"

typedef struct waiting_item {
    int32_t item, next;
} waiting_item;

bool pairing_offer(pairing *waiting, const char *key, int32_t item) {
    int32_t *last = names_slot(waiting->load, &waiting->last_of, key);
    waiting_item *added = last ? APPEND(waiting->load, waiting->items, waiting->count) : NULL;
    if (!added) {
        return false;
    }
    const int32_t index = waiting->count - 1;
    *added = (waiting_item){item, *last < 0 ? index : waiting->items[*last].next};
    if (*last >= 0) {
        waiting->items[*last].next = index;
    }
    *last = index;
    return true;
}

int32_t pairing_take(pairing *waiting, const char *key) {
    int32_t *last = names_slot(waiting->load, &waiting->last_of, key);
    if (!last || *last < 0) {
        return -1;
    }
    const int32_t first = waiting->items[*last].next;
    waiting->items[*last].next = waiting->items[first].next;
    *last = first == *last ? NAME_ABSENT : *last;
    return waiting->items[first].item;
}
