/* One thread's search: its state, its best state and how far it has come. */
#ifndef LEHR_CORE_WORKER_H
#define LEHR_CORE_WORKER_H

#include "core/scoring/blame.h"
#include "core/search/moved_items.h"
#include "core/search/operators.h"
#include "core/search/search.h"
#include "core/search/signature_tracker.h"
#include "core/search/tabu.h"

/* What the threads of a search have in common. */
typedef struct shared_search {
    runtime *run;
    const search_request *request;
    const search_settings *settings;
    uint64_t seed;
    int64_t max_iterations; /* never auto */
    double time_limit;      /* like all times here, in seconds since the solve began */
    bool repairs;           /* moved items count */
    bool fewest_moves;      /* and they count before fitness */
    double move_price;
    bool weighted;
    bool shifts_threshold; /* acceptance is not by the rules of the phases alone */
    atomic_int signature_warnings;
} shared_search;

/* How good a state is. */
typedef struct quality {
    total_cost cost;
    int32_t moved;
} quality;

/* An attempt of Phase 1.5. */
typedef struct attempt {
    int64_t start;          /* the iteration */
    int64_t stagnation;     /* E14 */
    int64_t without_a_best; /* E15 */
} attempt;

/* The counters of a search. A checkpoint holds every one. */
typedef struct search_progress {
    int64_t iteration;
    lehr_phase phase;
    stop_reason stop;
    double cooling_rate;
    double initial_temperature, min_temperature, phase1_last_temperature;
    bool by_clock;             /* auto cooling follows the time, not the iterations */
    int64_t stagnation_origin; /* the stagnation count is the iteration less this */
    int64_t reheats, accepted, tabu_hits, best_iteration;
    int64_t next_review, next_matching, next_pricing, last_report;
    double initial_fitness;
    double began, phase15_began;
    int64_t phase15_start; /* the iteration */
    double phase_seconds[3];
    attempt attempt;
    feasibility_record feasibility;
    intensification_record intensification;
} search_progress;

/* The plot of a run, thinned out whenever it is full. */
typedef struct trace {
    trace_point points[TRACE_CAPACITY];
    int32_t count;
    double interval;
} trace;

/* A constraint, generator or index that keeps caches of the current state. */
typedef struct state_cache {
    lehr_commit commit;
    void *self;
    call_site committing, resetting;
    lehr_reset reset;
} state_cache;

typedef struct worker {
    _Alignas(64) lehr_search view; /* first, so that a generator's pointer leads here; it holds T */
    lehr_move move;
    lehr_random random;
    uint64_t choice_key, draw_key;
    _Atomic int64_t stretch_end; /* the loop runs to this iteration; 0 makes it hand back at once */
    double coldest;              /* and while the temperature is above this */
    quality current, best;
    const lehr_domain *domains;
    int32_t variable_count;
    operator_set operators;
    search_totals totals;
    search_progress progress;

    lehr_value *values;
    /* The best state differs from the current one only in the variables of the journal. */
    lehr_value *best_values;
    int32_t *journal;
    bool *journalled;
    int32_t journal_size;

    state_cache *caches;
    int32_t cache_count;
    blame_list blamed;
    bool uses_tabu; /* tabu is on in this phase */
    tabu_memory tabu;
    signature_tracker signatures;
    moved_items tracker;
    const live_operator *last_mover;
    bool reheated; /* and this is not yet logged */

    double now;                     /* when the clock was last read */
    int64_t clocked, next_clocking; /* at which iteration, and the latest for the next time */
    double busy_before; /* the processor time that the thread had used when its loop began */
    int64_t resumed_at; /* and the iteration then */
    trace trace;
    shared_search *shared;
    thread_state thread;
} worker;

/* Makes the instances. The worker must start zeroed, and be closed whatever this gives. */
lehr_status worker_open(worker *self, shared_search *shared, int32_t number);
void worker_close(worker *self);

/* Jumps to a state within the domains, rebuilding every cache. The best state stays as it is. */
void worker_jump(worker *self, const lehr_value *values);
void worker_return_to_best(worker *self);
/* Makes the current state the best one. */
void worker_keep_best(worker *self);
/* The same, and counts it as found at `iteration`. */
void worker_found_best(worker *self, int64_t iteration);

/* Makes the move, about which every term has just been asked. */
void worker_commit(worker *self, const live_operator *mover, total_cost cost);

/* Blames the mover for its first change that is outside the domains, and drops the move. */
void worker_refuse_move(worker *self, const part *mover);

LEHR_INLINE bool worker_allows(const worker *self, const lehr_change *change) {
    if ((uint32_t)change->variable >= (uint32_t)self->variable_count) {
        return false;
    }
    const lehr_domain *domain = &self->domains[change->variable];
    return (uint32_t)change->to + 1 <= (uint32_t)domain->limit &&
           lehr_domain_has(domain, change->to);
}

/* No constraint sees a move before it has passed this. */
LEHR_INLINE bool worker_check_move(worker *self, const lehr_move *move, const part *mover) {
    for (int32_t i = 0; i < move->count; i++) {
        if (__builtin_expect(!worker_allows(self, &move->changes[i]), 0)) {
            worker_refuse_move(self, mover);
            return false;
        }
    }
    return true;
}

/* Has the loop hand back after this iteration. From any thread. */
LEHR_INLINE void worker_interrupt(worker *self) {
    atomic_store_explicit(&self->stretch_end, 0, memory_order_relaxed);
}

LEHR_INLINE bool is_lower(double a, double b) {
    return a < b - b * TOTALS_ROUNDING;
}

/* E3, with the moved items of a repair between hard violations and fitness. */
LEHR_INLINE bool is_better(const shared_search *shared, quality a, quality b) {
    if (a.cost.hard != b.cost.hard) {
        return a.cost.hard < b.cost.hard;
    }
    if (a.moved == b.moved) {
        return is_lower(a.cost.fitness, b.cost.fitness);
    }
    return shared->fewest_moves ? a.moved < b.moved
                                : is_lower(a.cost.fitness + shared->move_price * a.moved,
                                           b.cost.fitness + shared->move_price * b.moved);
}

static inline double solve_seconds(const shared_search *shared) {
    return runtime_clock() - shared->run->environment.started;
}

/* The processor time of the calling thread, which a busy machine does not stretch. */
static inline double busy_seconds(void) {
    return runtime_seconds(CLOCK_THREAD_CPUTIME_ID);
}

/* After an error or a cancellation. */
static inline bool solve_is_halted(const shared_search *shared) {
    const runtime_environment *environment = &shared->run->environment;
    return fault_status(environment->error) != LEHR_OK || atomic_load(environment->cancelled);
}

static inline int64_t earlier(int64_t a, int64_t b) {
    return a < b ? a : b;
}

/* Adds two counts of iterations, either of which may be unlimited. */
static inline int64_t later_by(int64_t iteration, int64_t count) {
    return count > SEARCH_UNLIMITED - iteration ? SEARCH_UNLIMITED : iteration + count;
}

#endif
