#include "core/runtime/domains.h"

#include <lehr/random.h>

#include <stdlib.h>
#include <string.h>

typedef struct stored_domain {
    lehr_domain domain;
    struct stored_domain *next;
} stored_domain;

const char *domain_flaw(const lehr_domain *domain) {
    const lehr_indices values = domain->values;
    if (values.count < 1 || !values.at) {
        return "is empty";
    }
    if (values.at[0] < LEHR_UNASSIGNED || values.at[values.count - 1] >= domain->limit ||
        domain->limit == INT32_MAX) {
        return "has a value beyond its limit";
    }
    for (int32_t i = 1; i < values.count; i++) {
        if (values.at[i] <= values.at[i - 1]) {
            return "is not in ascending order";
        }
    }
    return NULL;
}

bool domains_open(domain_store *store, arena *memory, int32_t variable_count) {
    store->memory = memory;
    store->bucket_count = (size_t)variable_count + 1;
    store->domains = ARENA_NEW(memory, lehr_domain, variable_count);
    store->buckets = ARENA_NEW(memory, stored_domain *, store->bucket_count);
    return store->domains && store->buckets;
}

static stored_domain *store_copy(arena *memory, lehr_indices values, int32_t limit) {
    stored_domain *stored = ARENA_NEW(memory, stored_domain, 1);
    int32_t *copy = ARENA_NEW(memory, int32_t, values.count);
    uint64_t *members = ARENA_NEW(memory, uint64_t, lehr_words_for(limit + 1));
    if (!stored || !copy || !members) {
        return NULL;
    }
    for (int32_t i = 0; i < values.count; i++) {
        copy[i] = values.at[i];
        lehr_bit_set(members, copy[i] + 1);
    }
    stored->domain = (lehr_domain){{copy, values.count}, limit, members};
    return stored;
}

static bool is_same(const lehr_domain *domain, lehr_indices values, int32_t limit) {
    return domain->limit == limit && domain->values.count == values.count &&
           memcmp(domain->values.at, values.at, (size_t)values.count * sizeof *values.at) == 0;
}

bool domains_set(domain_store *store, int32_t variable, lehr_indices values, int32_t limit) {
    uint64_t hash = (uint64_t)limit;
    for (int32_t i = 0; i < values.count; i++) {
        hash = hash * 1000003 + (uint32_t)values.at[i];
    }
    stored_domain **link = &store->buckets[lehr_mix(hash) % store->bucket_count];
    while (*link && !is_same(&(*link)->domain, values, limit)) {
        link = &(*link)->next;
    }
    if (!*link) {
        *link = store_copy(store->memory, values, limit);
    }
    if (*link) {
        store->domains[variable] = (*link)->domain;
    }
    return *link != NULL;
}

bool domains_narrow(domain_store *store, int32_t variable, const bool *keep) {
    const lehr_domain present = store->domains[variable];
    int32_t *kept = malloc((size_t)present.values.count * sizeof *kept);
    if (!kept) {
        return false;
    }
    int32_t count = 0;
    for (int32_t i = 0; i < present.values.count; i++) {
        if (keep[i]) {
            kept[count++] = present.values.at[i];
        }
    }
    const bool stored = domains_set(store, variable, (lehr_indices){kept, count}, present.limit);
    free(kept);
    return stored;
}
