#include "core/search/worker.h"

#include "core/scoring/audit.h"

#include <string.h>

/* The part whose callback is calling a service of the search. */
static const call_site *caller_of(const worker *self) {
    return atomic_load_explicit(&self->thread.doing->call_site, memory_order_relaxed);
}

static lehr_effect preview(const lehr_search *view, const lehr_move *move) {
    worker *self = (worker *)view;
    const call_site *caller = caller_of(self);
    if (move->count == 0 || !worker_check_move(self, move, caller->part)) {
        return (lehr_effect){0};
    }
    const total_cost next = search_totals_ask_all(&self->totals, move);
    activity_enter(self->thread.doing, caller);
    return (lehr_effect){next.hard - self->current.cost.hard,
                         next.fitness - self->current.cost.fitness};
}

static int32_t blame(const lehr_search *view, int32_t *items, int32_t capacity) {
    worker *self = (worker *)view;
    return blame_write(&self->blamed, &self->totals, self->values, items, capacity);
}

static int32_t blame_soft(const lehr_search *view, int32_t *items, int32_t capacity) {
    worker *self = (worker *)view;
    return blame_write_soft(&self->blamed, &self->totals, self->values, items, capacity);
}

static lehr_status open_state(worker *self) {
    arena *memory = &self->thread.memory;
    const int32_t count = self->variable_count;
    self->values = ARENA_NEW(memory, lehr_value, count);
    self->best_values = ARENA_NEW(memory, lehr_value, count);
    self->journal = ARENA_NEW(memory, int32_t, count + 1);
    self->journalled = ARENA_NEW(memory, bool, count);
    self->move = (lehr_move){.changes = ARENA_NEW(memory, lehr_change, count + 1),
                             .before = self->values,
                             .after = ARENA_NEW(memory, lehr_value, count)};
    self->view = (lehr_search){.size = sizeof(lehr_search),
                               .values = self->values,
                               .random = &self->random,
                               .preview = preview,
                               .blame = blame,
                               .blame_soft = blame_soft};
    return self->values && self->best_values && self->journal && self->journalled &&
                   self->move.changes && self->move.after
               ? blame_open(&self->blamed, &self->thread)
               : fault_no_memory(self->thread.run->environment.error);
}

static void add_cache(worker *self, const part *source, void *instance, lehr_reset reset,
                      lehr_commit commit) {
    if (reset || commit) {
        self->caches[self->cache_count++] =
            (state_cache){commit, instance, {source, "commit"}, {source, "reset"}, reset};
    }
}

/* Each comes after those that it may read: they are reset in this order, and committed in reverse.
 */
static lehr_status list_caches(worker *self) {
    const runtime *run = self->thread.run;
    self->caches =
        ARENA_NEW(&self->thread.memory, state_cache,
                  run->plan->indexes.count + self->totals.term_count + self->operators.count);
    if (!self->caches) {
        return fault_no_memory(run->environment.error);
    }
    for (const live_index *live = self->thread.indexes; live; live = live->next) {
        const lehr_index *callbacks = live->part->as.index;
        add_cache(self, live->part, live->self, callbacks->reset, callbacks->commit);
    }
    for (int32_t i = 0; i < self->totals.term_count; i++) {
        const live_scorer *live = &self->totals.terms[i].live;
        const lehr_scorer *callbacks = live->source->scorer;
        add_cache(self, live->source->part, live->self, callbacks->reset, callbacks->commit);
    }
    for (int32_t i = 0; i < self->operators.count; i++) {
        const live_operator *live = &self->operators.at[i];
        const lehr_generator *callbacks = live->part->as.generator;
        add_cache(self, live->part, live->self, callbacks->reset, callbacks->commit);
    }
    return LEHR_OK;
}

lehr_status worker_open(worker *self, shared_search *shared, int32_t number) {
    const search_settings *settings = shared->settings;
    runtime *run = shared->run;
    thread_state_open(&self->thread, run, &shared->request->activities[number]);
    self->shared = shared;
    self->domains = run->problem.domains;
    self->variable_count = run->problem.variable_count;
    lehr_random keys = {lehr_mix(lehr_mix(shared->seed) + (uint64_t)number)};
    self->random.state = lehr_random_bits(&keys);
    self->choice_key = lehr_random_bits(&keys);
    self->draw_key = lehr_random_bits(&keys);

    lehr_status status = open_state(self);
    if (status == LEHR_OK) {
        status = search_totals_open(&self->totals, &self->thread, settings->hard_weight);
    }
    if (status == LEHR_OK && shared->repairs) {
        status = moved_items_open(&self->tracker, &self->thread);
    }
    if (status == LEHR_OK) {
        status = operators_open(&self->operators, &self->thread, settings,
                                shared->repairs ? &return_move : NULL, &self->tracker);
    }
    if (status == LEHR_OK && settings->tabu.enabled) {
        status = tabu_open(&self->tabu, &self->thread.memory, &settings->tabu)
                     ? signature_tracker_open(&self->signatures, &self->thread,
                                              &shared->signature_warnings)
                     : fault_no_memory(run->environment.error);
    }
    return status == LEHR_OK ? list_caches(self) : status;
}

void worker_close(worker *self) {
    thread_state_close(&self->thread);
}

LEHR_INLINE void set_value(worker *self, int32_t variable, lehr_value value) {
    self->values[variable] = value;
    self->journal[self->journal_size] = variable;
    self->journal_size += !self->journalled[variable];
    self->journalled[variable] = true;
}

LEHR_INLINE void arrive(worker *self, total_cost cost, bool asks_operators) {
    self->current = (quality){cost, self->tracker.moved};
    self->view.hard_violations = cost.hard;
    self->blamed.is_current = false;
    if (asks_operators &&
        operators_ask_applies(&self->operators, self->thread.doing, &self->view)) {
        operators_build_table(&self->operators, self->progress.phase);
        worker_interrupt(self);
    }
}

void worker_jump(worker *self, const lehr_value *values) {
    for (int32_t variable = 0; variable < self->variable_count; variable++) {
        set_value(self, variable, values[variable]);
        self->move.after[variable] = self->values[variable];
    }
    for (int32_t i = 0; i < self->cache_count; i++) {
        const state_cache *cache = &self->caches[i];
        if (cache->reset) {
            activity_enter(self->thread.doing, &cache->resetting);
            cache->reset(cache->self, self->values);
        }
    }
    activity_enter(self->thread.doing, NULL);
    atomic_fetch_add_explicit(&self->thread.doing->heartbeats, 1, memory_order_relaxed);
    if (self->shared->repairs) {
        moved_items_reset(&self->tracker, self->values);
    }
    if (self->shared->settings->tabu.enabled) {
        signature_tracker_reset(&self->signatures, self->values);
    }
    arrive(self, search_totals_evaluate(&self->totals, self->values), true);
}

void worker_return_to_best(worker *self) {
    const size_t size = (size_t)self->variable_count * sizeof(lehr_value);
    if (memcmp(self->values, self->best_values, size) != 0) {
        worker_jump(self, self->best_values);
    }
}

void worker_keep_best(worker *self) {
    for (int32_t i = 0; i < self->journal_size; i++) {
        const int32_t variable = self->journal[i];
        self->best_values[variable] = self->values[variable];
        self->journalled[variable] = false;
    }
    self->journal_size = 0;
    self->best = self->current;
    search_totals_keep_best(&self->totals);
}

void worker_found_best(worker *self, int64_t iteration) {
    search_progress *progress = &self->progress;
    worker_keep_best(self);
    progress->best_iteration = progress->stagnation_origin = iteration;
    if (self->best.cost.hard == 0 && progress->feasibility.iteration_to_first_feasible < 0) {
        progress->feasibility.iteration_to_first_feasible = iteration;
        progress->feasibility.time_to_first_feasible_ms = 1000 * solve_seconds(self->shared);
    }
}

/* A total below 0 comes from a wrong delta, or else from a wrong evaluation. */
static void explain_negative_total(worker *self, const live_operator *mover) {
    char occasion[FAULT_MESSAGE_SIZE / 4];
    (void)snprintf(occasion, sizeof occasion, "after the move '%s'", mover->part->name);
    audit_terms(&self->totals, AUDIT_CURRENT, self->move.after, occasion);
    worker_interrupt(self);
}

void worker_commit(worker *self, const live_operator *mover, total_cost cost) {
    lehr_move *move = &self->move;
    for (const state_cache *cache = self->caches + self->cache_count; cache != self->caches;) {
        cache--;
        if (cache->commit) {
            activity_enter(self->thread.doing, &cache->committing);
            cache->commit(cache->self, move);
        }
    }
    if (!search_totals_commit(&self->totals)) {
        explain_negative_total(self, mover);
    }
    if (self->shared->repairs) {
        moved_items_commit(&self->tracker, move);
    }
    for (int32_t i = 0; i < move->count; i++) {
        set_value(self, move->changes[i].variable, move->changes[i].to);
    }
    move->count = 0;
    self->last_mover = mover;
    arrive(self, cost,
           self->operators.any_asks || (cost.hard == 0) != (self->current.cost.hard == 0));
}

void worker_refuse_move(worker *self, const part *mover) {
    lehr_move *move = &self->move;
    for (int32_t i = 0; i < move->count; i++) {
        const lehr_change *change = &move->changes[i];
        if (!worker_allows(self, change)) {
            runtime_blame(self->thread.run, mover,
                          "gave variable %d the value %d, which is outside its domain",
                          change->variable, change->to);
        }
    }
    memcpy(move->after, self->values, (size_t)self->variable_count * sizeof(lehr_value));
    move->count = 0;
    worker_interrupt(self);
}
