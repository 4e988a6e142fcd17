/* The tabu memory: when each recent state was left (E19, E20). */
#ifndef LEHR_CORE_TABU_H
#define LEHR_CORE_TABU_H

#include "core/runtime/arena.h"
#include "core/search/settings.h"

#include <lehr/bits.h>

typedef struct tabu_entry {
    uint64_t signature;
    int64_t added;
} tabu_entry;

typedef struct tabu_memory {
    int64_t busy_until; /* from this iteration on, nothing in it is tabu */
    int32_t *slots;     /* open addressing: 1 + a position in `entries`, or 0 */
    uint32_t slot_bits;
    tabu_entry *entries;
    int32_t size, capacity;
    int64_t tenure;
    int32_t max_size;
} tabu_memory;

/* False when memory runs out. */
bool tabu_open(tabu_memory *tabu, arena *memory, const tabu_settings *settings);

void tabu_add(tabu_memory *tabu, uint64_t signature, int64_t iteration);

/* After `entries` and `size` were changed from outside. */
void tabu_reindex(tabu_memory *tabu);

/* The signature's slot, or the empty one where it belongs. */
LEHR_INLINE int32_t *tabu_slot(const tabu_memory *tabu, uint64_t signature) {
    const uint64_t last = (UINT64_C(1) << tabu->slot_bits) - 1;
    uint64_t at = (signature * UINT64_C(0x9e3779b97f4a7c15)) >> (64 - tabu->slot_bits);
    while (tabu->slots[at] != 0 && tabu->entries[tabu->slots[at] - 1].signature != signature) {
        at = (at + 1) & last;
    }
    return &tabu->slots[at];
}

LEHR_INLINE bool tabu_holds(const tabu_memory *tabu, uint64_t signature, int64_t iteration) {
    const int32_t slot = *tabu_slot(tabu, signature);
    return slot != 0 && iteration - tabu->entries[slot - 1].added < tabu->tenure;
}

#endif
