#include "core/search/tabu.h"

#include <string.h>

/* A sparse table, so that most look-ups end at the first slot. */
enum { SLOTS_PER_ENTRY = 4 };

bool tabu_open(tabu_memory *tabu, arena *memory, const tabu_settings *settings) {
    /* 30% of fewer than four entries is none, so a tiny memory may hold that many. */
    *tabu = (tabu_memory){.capacity = settings->max_size + 4,
                          .tenure = settings->tenure,
                          .max_size = settings->max_size};
    while (INT64_C(1) << tabu->slot_bits < (int64_t)SLOTS_PER_ENTRY * tabu->capacity) {
        tabu->slot_bits++;
    }
    tabu->slots = ARENA_NEW(memory, int32_t, (size_t)1 << tabu->slot_bits);
    tabu->entries = ARENA_NEW(memory, tabu_entry, tabu->capacity);
    return tabu->slots && tabu->entries;
}

static void note_added(tabu_memory *tabu, int64_t iteration) {
    const int64_t until =
        tabu->tenure > INT64_MAX - iteration ? INT64_MAX : iteration + tabu->tenure;
    tabu->busy_until = until > tabu->busy_until ? until : tabu->busy_until;
}

void tabu_reindex(tabu_memory *tabu) {
    memset(tabu->slots, 0, sizeof *tabu->slots << tabu->slot_bits);
    for (int32_t i = 0; i < tabu->size; i++) {
        *tabu_slot(tabu, tabu->entries[i].signature) = i + 1;
        note_added(tabu, tabu->entries[i].added);
    }
}

static void drop_before(tabu_memory *tabu, int64_t iteration) {
    int32_t kept = 0;
    for (int32_t i = 0; i < tabu->size; i++) {
        if (tabu->entries[i].added >= iteration) {
            tabu->entries[kept++] = tabu->entries[i];
        }
    }
    tabu->size = kept;
}

/* The first iteration before which `count` entries were added. */
static int64_t end_of_oldest(const tabu_memory *tabu, int32_t count, int64_t now) {
    int64_t low = now >= tabu->tenure ? now - tabu->tenure : 0;
    int64_t high = now;
    while (low < high) {
        const int64_t middle = low + (high - low) / 2;
        int32_t older = 0;
        for (int32_t i = 0; i < tabu->size; i++) {
            older += tabu->entries[i].added < middle;
        }
        if (older < count) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static void clean_up(tabu_memory *tabu, int64_t now) {
    drop_before(tabu, now - tabu->tenure + 1);
    if (tabu->size * 10 > tabu->max_size * 8) {
        drop_before(tabu, end_of_oldest(tabu, tabu->size * 3 / 10, now));
    }
    tabu_reindex(tabu);
}

void tabu_add(tabu_memory *tabu, uint64_t signature, int64_t iteration) {
    int32_t *slot = tabu_slot(tabu, signature);
    const bool is_new = *slot == 0;
    if (is_new && tabu->size == tabu->capacity) {
        return; /* only a forged checkpoint can defeat the clean-up */
    }
    if (is_new) {
        *slot = ++tabu->size;
    }
    tabu->entries[*slot - 1] = (tabu_entry){signature, iteration};
    note_added(tabu, iteration);
    if (is_new && tabu->size > tabu->max_size) {
        clean_up(tabu, iteration);
    }
}
