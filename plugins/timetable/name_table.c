#include "name_table.h"

#include <lehr/timetable_text.h>

/* Spells a name in lower case. False if it is longer than there is room for. */
static bool spell(name_table *table, const char *name) {
    table->letters.count = 0;
    while (*name && table->letters.count < table->letters.capacity) {
        table->letters.at[table->letters.count++] = lehr_take_letter(&name);
    }
    return *name == '\0';
}

static size_t key_size(const name_table *table) {
    return (size_t)table->letters.count * sizeof *table->letters.at;
}

static bool add_index(lehr_context *context, name_entry *entry, int32_t index) {
    lehr_indices *meant = &entry->meant;
    if (meant->count > 0 && meant->at[meant->count - 1] == index) {
        return true;
    }
    if (!list_reserve(context, &meant->at, meant->count, &entry->capacity, sizeof *meant->at)) {
        return false;
    }
    ((int32_t *)meant->at)[meant->count++] = index;
    return true;
}

bool name_table_add(lehr_context *context, name_table *table, const char *name, int32_t index) {
    if (!name[0]) {
        return true;
    }
    while (!spell(table, name)) {
        if (!LIST_ADD(context, table->letters, 0)) {
            return false;
        }
    }
    const int32_t found = catalogue_add(context, &table->keys, table->letters.at, key_size(table));
    if (found == table->entries.count &&
        !LIST_ADD(context, table->entries, (name_entry){.name = name})) {
        return false;
    }
    return found >= 0 && add_index(context, &table->entries.at[found], index);
}

int32_t name_table_find(name_table *table, const char *name) {
    return name[0] && spell(table, name)
               ? catalogue_find(&table->keys, table->letters.at, key_size(table))
               : NONE;
}

void name_table_offer(const lehr_context *context, const name_table *table, nearest_name *nearest) {
    for (int32_t i = 0; i < table->entries.count; i++) {
        const char *known = table->entries.at[i].name;
        const int32_t distance = context->host->name_distance(nearest->wrong, known);
        if (!nearest->name || distance < nearest->distance) {
            nearest->name = known;
            nearest->distance = distance;
        }
    }
}
