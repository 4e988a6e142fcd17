#include "names.h"

#include <lehr/random.h>

#include <string.h>

typedef struct name_slot {
    const char *name;
    int32_t number;
} name_slot;

lehr_status names_open(lehr_context *context, int32_t capacity, name_table *table) {
    *table = (name_table){.slot_count = 2 * (size_t)capacity + 1};
    table->slots = LEHR_NEW(context, name_slot, table->slot_count);
    return table->slots ? LEHR_OK : LEHR_NO_MEMORY;
}

static name_slot *slot_for(const name_table *table, const char *name) {
    uint64_t hash = 0;
    for (const char *letter = name; *letter; letter++) {
        hash = lehr_mix(hash + (unsigned char)*letter);
    }
    size_t at = hash % table->slot_count;
    while (table->slots[at].name && strcmp(table->slots[at].name, name) != 0) {
        at = (at + 1) % table->slot_count;
    }
    return &table->slots[at];
}

int32_t names_add(name_table *table, const char *name) {
    name_slot *slot = slot_for(table, name);
    if (!slot->name) {
        *slot = (name_slot){name, table->count++};
    }
    return slot->number;
}

int32_t names_find(const name_table *table, const char *name) {
    const name_slot *slot = slot_for(table, name);
    return slot->name ? slot->number : -1;
}
