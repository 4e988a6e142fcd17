/* A strand holds one thread's instances of a runtime's parts. */
#ifndef LEHR_CORE_STRAND_H
#define LEHR_CORE_STRAND_H

#include "core/runtime/runtime.h"

typedef struct live_index {
    const part *part;
    void *self;
    struct live_index *next; /* an index comes after those that it uses */
} live_index;

/* Memory from `alloc_saved`, in the order in which it was asked for. */
typedef struct saved_block {
    void *bytes;
    size_t size;
    struct saved_block *next;
} saved_block;

typedef struct strand {
    runtime *run;
    activity *doing;
    arena memory;
    live_index *indexes;
    saved_block *saved;
} strand;

/* Strands of one runtime may be used on different threads at once. */
void strand_open(strand *own, runtime *run, activity *doing);
void strand_close(strand *own);

/* A context of this strand for a unit, such as the model's callbacks take. NULL on failure. */
lehr_context *strand_context(strand *own, const unit *prepared);

/* The strand that such a context belongs to. */
strand *strand_of(lehr_context *context);

/* Calls `create`, which may be NULL, and gives what the unit's other callbacks receive. */
lehr_status strand_create(strand *own, const unit *prepared, lehr_create create, void **self);

/* Notes that this thread now calls into a part, for callbacks outside the search loop. NULL on
 * failure. End the call with strand_leave, which gives runtime_outcome. */
const site *strand_enter(strand *own, const part *callee, const char *callback);
lehr_status strand_leave(strand *own, const site *where, lehr_status returned);

/* The state that a search starts from, checked to be within the domains. */
lehr_status strand_first_state(strand *own, lehr_random *random, lehr_value *values);
/* The same from `values`: the model replaces those that are outside their domains. */
lehr_status strand_complete_state(strand *own, lehr_random *random, lehr_value *values);

/* Unlike LEHR_UNASSIGNED, it is in no domain. */
enum { NO_VALUE_YET = LEHR_UNASSIGNED - 1 };

static inline bool domain_allows(const lehr_domain *domain, lehr_value value) {
    return value >= LEHR_UNASSIGNED && value < domain->limit && lehr_domain_has(domain, value);
}

#endif
