/* The host's copy of a problem's domains. Variables with equal domains share one. */
#ifndef LEHR_CORE_DOMAINS_H
#define LEHR_CORE_DOMAINS_H

#include "core/runtime/arena.h"

#include <lehr/state.h>

typedef struct domain_store {
    arena *memory;
    lehr_domain *domains; /* per variable */
    struct stored_domain **buckets;
    size_t bucket_count;
} domain_store;

/* NULL if a model's domain is well formed, else what is wrong with it. */
const char *domain_flaw(const lehr_domain *domain);

/* These give false when memory runs out. */
bool domains_open(domain_store *store, arena *memory, int32_t variable_count);
bool domains_set(domain_store *store, int32_t variable, lehr_indices values, int32_t limit);
bool domains_narrow(domain_store *store, int32_t variable, const bool *keep);

#endif
