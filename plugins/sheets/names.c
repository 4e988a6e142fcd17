#include "names.h"

typedef struct name_entry {
    const char *name;
    int32_t index;
} name_entry;

uint64_t name_hash(const char *name) {
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (; *name; name++) {
        hash = (hash ^ (unsigned char)*name) * UINT64_C(0x100000001b3);
    }
    return hash ^ (hash >> 32);
}

static name_entry *entry_for(const names *table, const char *name) {
    size_t at = name_hash(name) & (table->capacity - 1);
    while (table->entries[at].name && strcmp(table->entries[at].name, name) != 0) {
        at = (at + 1) & (table->capacity - 1);
    }
    return &table->entries[at];
}

int32_t names_find(const names *table, const char *name) {
    const name_entry *entry = table->capacity ? entry_for(table, name) : NULL;
    return entry && entry->name ? entry->index : NAME_ABSENT;
}

static bool enlarge(loading *load, names *table) {
    names larger = {.capacity = table->capacity ? 4 * table->capacity : 16, .count = table->count};
    larger.entries = NEW(load, name_entry, larger.capacity);
    if (!larger.entries) {
        return false;
    }
    for (size_t i = 0; i < table->capacity; i++) {
        if (table->entries[i].name) {
            *entry_for(&larger, table->entries[i].name) = table->entries[i];
        }
    }
    *table = larger;
    return true;
}

int32_t *names_slot(loading *load, names *table, const char *name) {
    if (3 * table->count >= 2 * table->capacity && !enlarge(load, table)) {
        return NULL;
    }
    name_entry *entry = entry_for(table, name);
    if (!entry->name) {
        *entry = (name_entry){name, NAME_ABSENT};
        table->count++;
    }
    return &entry->index;
}

bool names_claim(loading *load, names *table, const char *name, int32_t index) {
    int32_t *slot = names_slot(load, table, name);
    if (slot) {
        *slot = *slot == NAME_ABSENT || *slot == index ? index : NAME_AMBIGUOUS;
    }
    return slot != NULL;
}

static const char *loose_form(loading *load, const char *code) {
    const char *folded = text_fold(load, code);
    const size_t whole = strspn(folded, "0123456789");
    const bool has_point = folded[whole] == '.' || folded[whole] == ',';
    const char *fraction = folded + whole + has_point;
    size_t digits = strspn(fraction, "0123456789");
    if (whole == 0 || fraction[digits] != '\0') {
        return folded;
    }
    while (digits > 0 && fraction[digits - 1] == '0') {
        digits--;
    }
    const size_t zeros = strspn(folded, "0");
    return loading_format(load, "%.*s.%.*s", (int)(whole - zeros), folded + zeros, (int)digits,
                          fraction);
}

bool codes_add(loading *load, codes *known, const char *code, int32_t index) {
    return names_claim(load, &known->exact, code, index) &&
           names_claim(load, &known->loose, loose_form(load, code), index);
}

int32_t codes_find(loading *load, const codes *known, const char *code) {
    const int32_t index = names_find(&known->exact, code);
    return index >= 0 ? index : names_find(&known->loose, loose_form(load, code));
}

static int32_t common_start(const char *a, const char *b) {
    int32_t length = 0;
    while (a[length] && a[length] == b[length]) {
        length++;
    }
    return length;
}

/* Of equally near codes, it takes the one that agrees for longest, and then the first. */
lehr_phrase codes_nearest(const loading *load, const codes *known, const char *code) {
    const name_entry *nearest = NULL;
    int64_t least = INT64_MAX;
    for (size_t i = 0; i < known->exact.capacity; i++) {
        const name_entry *entry = &known->exact.entries[i];
        if (!entry->name) {
            continue;
        }
        const int64_t edits = load->context->host->name_distance(code, entry->name);
        const int64_t rank =
            (edits * 1024 - common_start(code, entry->name)) * INT32_MAX + entry->index;
        if (rank < least) {
            least = rank;
            nearest = entry;
        }
    }
    lehr_phrase phrase = {{0}};
    if (nearest) {
        lehr_phrase_add(&phrase, " (nearest: %s)", text_excerpt(nearest->name).text);
    }
    return phrase;
}
