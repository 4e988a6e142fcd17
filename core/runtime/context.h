/* What stands behind a lehr_context, and the parts of a runtime that only this folder sees. */
#ifndef LEHR_CORE_CONTEXT_H
#define LEHR_CORE_CONTEXT_H

#include "core/runtime/domains.h"
#include "core/runtime/instances.h"
#include "core/runtime/thread_state.h"

typedef struct hosted_context {
    lehr_context seen; /* first, so that a plugin's pointer leads here */
    runtime *run;
    const part *part;
    arena *memory;
    thread_state *thread; /* NULL for the contexts that all threads share */
    bool may_publish, may_narrow;
    lehr_indices joined; /* during `join`: its members' positions among the constraints */
    bool joining, loading;
} hosted_context;

typedef struct published {
    const char *name;
    const void *interface;
    struct published *next;
} published;

typedef struct runtime_private {
    arena memory;
    domain_store domains;
    instance_store instances;
    published *interfaces;
    bool is_open;               /* from now on, threads read the interfaces without a lock */
    pthread_mutex_t index_lock; /* indexes are prepared on first request, by any thread */
    unit *indexes;              /* as in the plan; without a context until prepared */
} runtime_private;

static inline hosted_context *hosted(lehr_context *context) {
    return (hosted_context *)context;
}

/* NULL when memory runs out, which is then recorded. */
hosted_context *context_new(runtime *run, const part *owner, thread_state *own);

/* Gives the unit a shared context and calls `prepare`, which may be NULL. */
lehr_status unit_prepare(runtime *run, activity *doing, unit *target, lehr_prepare prepare);

/* The same in two steps, between which the context can be filled in. */
lehr_status unit_give_context(runtime *run, unit *target);
lehr_status unit_call_prepare(runtime *run, activity *doing, const unit *target,
                              lehr_prepare prepare);

/* Whether its `prepare` found nothing to do. A user who asked for it is then told so. */
bool unit_is_idle(const runtime *run, const unit *prepared);

static inline double scorer_scale(const lehr_scorer *scorer) {
    return scorer && scorer->scale > 0 ? scorer->scale : 1;
}

/* Notes a call into a part; the site lives in `memory`. NULL when that runs out. */
const call_site *call_site_enter(runtime *run, arena *memory, activity *doing, const part *callee,
                                 const char *callback);

const void *runtime_find(const runtime *run, const char *name);

/* Host services that have files of their own. */
lehr_status service_fold(lehr_context *context, const lehr_fold *fold);
lehr_status service_add_instance(lehr_context *context, const lehr_instance *instance);
void *service_index(lehr_context *context, const char *name);

/* The steps of runtime_open. */
lehr_status problem_load(runtime *run, const lehr_source *source);
lehr_status constraints_prepare(runtime *run);
lehr_status rungs_join(runtime *run);

#endif
