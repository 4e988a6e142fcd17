/* Pairs the items of two lists by keys, first with first. A caller runs it with ever looser keys.
 */
#ifndef CAMPUS_PAIRING_H
#define CAMPUS_PAIRING_H

#include "plugins/sheets/names.h"

/* The items that wait for a partner. It starts zeroed but for `load`. */
typedef struct pairing {
    loading *load;
    names last_of; /* a key's items form a ring, in which the first follows the last */
    struct waiting_item *items;
    int32_t count;
} pairing;

bool pairing_offer(pairing *waiting, const char *key, int32_t item);
/* The earliest item with that key that has not been taken yet, or -1. */
int32_t pairing_take(pairing *waiting, const char *key);

#endif
