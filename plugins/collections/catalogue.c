#include "catalogue.h"

#include <lehr/random.h>

static uint64_t hash_of(const void *key, size_t size) {
    uint64_t hash = size;
    for (size_t i = 0; i < size; i++) {
        hash = hash * 1000003 + ((const unsigned char *)key)[i];
    }
    return lehr_mix(hash);
}

/* Where the key is, or else where it belongs. */
static int32_t *slot_of(const catalogue *known, const void *key, size_t size, uint64_t hash) {
    for (uint64_t probe = hash;; probe++) {
        int32_t *slot = &known->slots[probe & (known->slot_count - 1)];
        if (*slot == 0) {
            return slot;
        }
        const catalogue_entry *entry = &known->entries.at[*slot - 1];
        if (entry->hash == hash && entry->size == size && memcmp(entry->key, key, size) == 0) {
            return slot;
        }
    }
}

static bool grow(lehr_context *context, catalogue *known) {
    const size_t count = known->slot_count ? 4 * known->slot_count : 64;
    int32_t *slots = LEHR_NEW(context, int32_t, count);
    if (!slots) {
        return false;
    }
    known->slots = slots;
    known->slot_count = count;
    for (int32_t i = 0; i < known->entries.count; i++) {
        const catalogue_entry *entry = &known->entries.at[i];
        *slot_of(known, entry->key, entry->size, entry->hash) = i + 1;
    }
    return true;
}

int32_t catalogue_find(const catalogue *known, const void *key, size_t size) {
    return known->slots ? *slot_of(known, key, size, hash_of(key, size)) - 1 : -1;
}

int32_t catalogue_add(lehr_context *context, catalogue *known, const void *key, size_t size) {
    if (2 * (size_t)known->entries.count >= known->slot_count && !grow(context, known)) {
        return -1;
    }
    const uint64_t hash = hash_of(key, size);
    int32_t *slot = slot_of(known, key, size, hash);
    if (*slot == 0) {
        char *copy = LEHR_NEW(context, char, size + 1);
        if (!copy ||
            !LIST_ADD(context, known->entries, (catalogue_entry){copy, size, hash, -1, 0})) {
            return -1;
        }
        memcpy(copy, key, size);
        *slot = known->entries.count;
    }
    return *slot - 1;
}
