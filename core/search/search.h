/* The search, as the rest of the core sees it. docs/algorithm.md describes what it does. */
#ifndef LEHR_CORE_SEARCH_H
#define LEHR_CORE_SEARCH_H

#include "core/runtime/runtime.h"
#include "core/search/identity.h"
#include "core/search/settings.h"

#include <lehr/progress.h>

typedef enum stop_reason {
    STOP_NOT_YET, /* in an outcome that is saved on the way */
    STOP_MAX_ITERATIONS,
    STOP_MIN_TEMPERATURE,
    STOP_TIME_LIMIT,
    STOP_TARGET_FITNESS,
    STOP_ZERO_FITNESS,
    STOP_NO_MOVES,
    STOP_NOTHING_TO_REPAIR,
    STOP_CANCELLED,
    STOP_FAILED
} stop_reason;

/* As result.json has it, such as "time_limit". */
const char *stop_reason_name(stop_reason reason);

typedef struct operator_result {
    const char *name;
    int64_t attempts, accepted, improvements;
    double success_rate; /* improvements / attempts, or 0 */
} operator_result;

/* In the next three, -1 stands for "never". */
typedef struct phase_timings {
    double phase1_ms, phase15_ms, phase2_ms, total_ms;
} phase_timings;

typedef struct feasibility_record {
    int64_t initial_hard, best_hard_after_phase1, best_hard_after_phase15, best_hard_final;
    double time_to_first_feasible_ms; /* since the solve began, reading included */
    int64_t iteration_to_first_feasible;
} feasibility_record;

typedef struct intensification_record {
    bool triggered, ended_by_budget, ended_by_early_stop;
    int64_t attempts, iterations;
    int64_t budget_limit, budget_used; /* iterations; the limit is -1 if only time bounds it */
    int64_t accepted, accepted_hard_improving, accepted_equal_hard, accepted_hard_worsening;
    int64_t tabu_skips, local_reheats, best_updates;
    int64_t start_hard, worst_current_hard, end_current_hard;
    int64_t best_hard_delta; /* how many hard violations it took from the best state */
} intensification_record;

typedef struct trace_point {
    double seconds; /* since the solve began */
    int64_t iteration;
    lehr_phase phase;
    double temperature, current, best;
    int64_t hard; /* of the best state */
} trace_point;

enum { TRACE_CAPACITY = 400 };

/* Starts zeroed. Iterations, reheats, operators and tabu hits are totals over the threads; the rest
 * is from the thread that found the best state. For fitness and violations, judge `best`. */
typedef struct search_outcome {
    lehr_value *best; /* NULL if the search failed before it had a state */
    uint64_t seed;
    int32_t threads;
    stop_reason stop;
    int64_t iterations, reheats;
    double initial_temperature, min_temperature; /* as used, so never "auto" */
    double final_temperature;
    double seconds; /* of the iterations alone: without reading, first state and sampling */
    operator_result *operators;
    int32_t operator_count;
    phase_timings timings;
    feasibility_record feasibility;
    intensification_record intensification;
    int64_t tabu_hits, tabu_size;
    trace_point *trace;
    int32_t trace_count;
    arena memory;
} search_outcome;

typedef struct best_so_far {
    const lehr_value *values;
    int64_t hard_violations;
    double fitness;
    int64_t iterations; /* of the thread that found it */
    uint64_t seed;
} best_so_far;

/* Each may be NULL. They run on a search thread, which waits, with that thread's `doing`; none runs
 * twice at once. Their arguments are valid during the call only. */
typedef struct search_hooks {
    void *data;
    /* False gives a warning. With `fire_and_forget` it runs on a thread of its own. */
    bool (*progress)(void *data, const lehr_progress *report);
    /* The best state of all threads: the first one, then better ones, at most every few
     * milliseconds. Just copy it; it is what remains if a plugin crashes. */
    void (*improved)(void *data, const best_so_far *best);
    /* First and last on every thread that the search starts; these do run at once. */
    void (*thread_begins)(void *data);
    void (*thread_ends)(void *data);
    /* Before the first iteration, every `save_seconds`, and at an end that is no error (`stop` then
     * says which). All threads wait. */
    void (*save)(void *data, activity *doing, const search_outcome *so_far, byte_span checkpoint);
    /* Before a resumed solve changes a saved best state that the domains rule out by now. A bad
     * status has been recorded, and ends the solve. */
    lehr_status (*keep_saved)(void *data);
} search_hooks;

typedef struct search_request {
    const search_settings *settings;
    search_hooks hooks;
    activity *activities; /* one for each of settings->threads; the first is the caller's thread */

    int64_t log_interval; /* iterations between reports; 0 is none */
    double log_seconds;   /* if above 0, it paces the reports instead */
    bool fire_and_forget;
    double save_seconds;

    solve_identity identity; /* besides input, given solution, seed and threads; may be empty */
    byte_span presets_1_0;   /* for identity_conflict_1_0 */
    byte_span resume;        /* a checkpoint, or empty */
    const char *resume_name; /* what messages call it */
} search_request;

/* The configured seed, or else a new one. */
uint64_t search_seed(const search_settings *settings);

/* Time limit and cancellation come from `run->environment`. A cancelled search gives LEHR_OK. After
 * an error the outcome still has the best state, if there was one. Clear it in either case. */
lehr_status search_run(runtime *run, const search_request *request, search_outcome *outcome);
void search_outcome_clear(search_outcome *outcome);

typedef struct checkpoint_summary {
    /* To resume with the time that is left, put `environment.started` and `environment.deadline`
     * this much earlier. */
    double seconds;
    int32_t threads;
} checkpoint_summary;

/* Refuses a damaged checkpoint. */
lehr_status checkpoint_summarise(byte_span checkpoint, const char *name,
                                 checkpoint_summary *summary, fault *error);

#endif
