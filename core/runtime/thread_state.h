/* A thread state holds one thread's instances of a runtime's parts. */
#ifndef LEHR_CORE_THREAD_STATE_H
#define LEHR_CORE_THREAD_STATE_H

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

typedef struct thread_state {
    runtime *run;
    activity *doing;
    arena memory;
    live_index *indexes;
    saved_block *saved;
} thread_state;

/* Thread states of one runtime may be used on different threads at once. */
void thread_state_open(thread_state *own, runtime *run, activity *doing);
void thread_state_close(thread_state *own);

/* A context of this thread state for a unit, such as the model's callbacks take. NULL on failure.
 */
lehr_context *thread_state_context(thread_state *own, const unit *prepared);

/* The thread state that such a context belongs to. */
thread_state *thread_state_of(lehr_context *context);

/* Calls `create`, which may be NULL, and gives what the unit's other callbacks receive. */
lehr_status thread_state_create(thread_state *own, const unit *prepared, lehr_create create,
                                void **self);

/* Notes that this thread now calls into a part, for callbacks outside the search loop. NULL on
 * failure. End the call with thread_state_leave, which gives runtime_outcome. */
const call_site *thread_state_enter(thread_state *own, const part *callee, const char *callback);
lehr_status thread_state_leave(thread_state *own, const call_site *where, lehr_status returned);

/* The state that a search starts from, checked to be within the domains. */
lehr_status thread_state_first_state(thread_state *own, lehr_random *random, lehr_value *values);
/* The same from `values`: the model replaces those that are outside their domains. */
lehr_status thread_state_complete_state(thread_state *own, lehr_random *random, lehr_value *values);

/* Unlike LEHR_UNASSIGNED, it is in no domain. */
enum { NO_VALUE_YET = LEHR_UNASSIGNED - 1 };

static inline bool domain_allows(const lehr_domain *domain, lehr_value value) {
    return value >= LEHR_UNASSIGNED && value < domain->limit && lehr_domain_has(domain, value);
}

#endif
