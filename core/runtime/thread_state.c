#include "core/runtime/thread_state.h"

#include "core/runtime/context.h"

#include <string.h>

void thread_state_open(thread_state *own, runtime *run, activity *doing) {
    *own = (thread_state){.run = run, .doing = doing};
    atomic_store(&doing->thread, pthread_self());
}

void thread_state_close(thread_state *own) {
    if (own->doing) {
        activity_enter(own->doing, NULL);
    }
    arena_clear(&own->memory);
    own->indexes = NULL;
    own->saved = NULL;
}

lehr_context *thread_state_context(thread_state *own, const unit *prepared) {
    hosted_context *context = context_new(own->run, prepared->part, own);
    if (!context) {
        return NULL;
    }
    context->seen = *prepared->context;
    return &context->seen;
}

thread_state *thread_state_of(lehr_context *context) {
    return hosted(context)->thread;
}

const call_site *thread_state_enter(thread_state *own, const part *callee, const char *callback) {
    return call_site_enter(own->run, &own->memory, own->doing, callee, callback);
}

lehr_status thread_state_leave(thread_state *own, const call_site *where, lehr_status returned) {
    activity_enter(own->doing, NULL);
    return runtime_outcome(own->run, where, returned);
}

lehr_status thread_state_create(thread_state *own, const unit *prepared, lehr_create create,
                                void **self) {
    *self = prepared->context->shared;
    if (!create) {
        return LEHR_OK;
    }
    lehr_context *context = thread_state_context(own, prepared);
    const call_site *where = thread_state_enter(own, prepared->part, "create");
    return context && where ? thread_state_leave(own, where, create(context, self))
                            : LEHR_NO_MEMORY;
}

static lehr_status start_index(thread_state *own, int32_t position, void **self) {
    runtime *run = own->run;
    const part *source = &run->plan->indexes.at[position];
    unit *prepared = &run->private->indexes[position];
    pthread_mutex_lock(&run->private->index_lock);
    lehr_status status = fault_status(run->environment.error);
    if (status == LEHR_OK && !prepared->context) {
        prepared->part = source;
        status = unit_prepare(run, own->doing, prepared, source->as.index->prepare);
    }
    pthread_mutex_unlock(&run->private->index_lock);
    if (status == LEHR_OK) {
        status = thread_state_create(own, prepared, source->as.index->create, self);
    }
    if (status != LEHR_OK) {
        return status;
    }
    live_index **link = &own->indexes;
    while (*link) {
        link = &(*link)->next;
    }
    *link = ARENA_NEW(&own->memory, live_index, 1);
    if (!*link) {
        return fault_no_memory(run->environment.error);
    }
    **link = (live_index){.part = source, .self = *self};
    return LEHR_OK;
}

void *service_index(lehr_context *context, const char *name) {
    const hosted_context *asker = hosted(context);
    thread_state *own = asker->thread;
    if (!own) {
        runtime_blame(asker->run, asker->part, "asked for the index '%s' outside create", name);
        return NULL;
    }
    for (const live_index *live = own->indexes; live; live = live->next) {
        if (strcmp(live->part->name, name) == 0) {
            return live->self;
        }
    }
    const part_list indexes = own->run->plan->indexes;
    for (int32_t i = 0; i < indexes.count; i++) {
        if (strcmp(indexes.at[i].name, name) == 0) {
            const call_site *asking = atomic_load(&own->doing->call_site);
            void *self = NULL;
            const lehr_status status = start_index(own, i, &self);
            activity_enter(own->doing, asking);
            return status == LEHR_OK ? self : NULL;
        }
    }
    runtime_blame(asker->run, asker->part, "needs the index '%s', which no loaded plugin has",
                  name);
    return NULL;
}

lehr_status thread_state_complete_state(thread_state *own, lehr_random *random,
                                        lehr_value *values) {
    const lehr_problem *problem = &own->run->problem;
    const unit *model = &own->run->model;
    const lehr_model *callbacks = model->part->as.model;
    for (int32_t variable = 0; variable < problem->variable_count; variable++) {
        const lehr_domain *domain = &problem->domains[variable];
        if (!domain_allows(domain, values[variable])) {
            values[variable] =
                callbacks->first_state ? LEHR_UNASSIGNED : lehr_random_pick(random, domain->values);
        }
    }
    if (!callbacks->first_state) {
        return LEHR_OK;
    }
    lehr_context *context = thread_state_context(own, model);
    const call_site *where = thread_state_enter(own, model->part, "first_state");
    if (!context || !where) {
        return LEHR_NO_MEMORY;
    }
    lehr_status status =
        thread_state_leave(own, where, callbacks->first_state(context, random, values));
    for (int32_t variable = 0; status == LEHR_OK && variable < problem->variable_count;
         variable++) {
        if (!domain_allows(&problem->domains[variable], values[variable])) {
            status = runtime_blame(own->run, model->part,
                                   "its first state gives variable %d the value %d, which is "
                                   "outside its domain",
                                   variable, values[variable]);
        }
    }
    return status;
}

lehr_status thread_state_first_state(thread_state *own, lehr_random *random, lehr_value *values) {
    const lehr_problem *problem = &own->run->problem;
    for (int32_t variable = 0; variable < problem->variable_count; variable++) {
        values[variable] = problem->given ? problem->given[variable] : NO_VALUE_YET;
    }
    return thread_state_complete_state(own, random, values);
}
