/* How a search is getting on. A progress callback receives this, and never the state. */
#ifndef LEHR_PROGRESS_H
#define LEHR_PROGRESS_H

#include <lehr/abi.h>

typedef enum lehr_phase {
    LEHR_PHASE_1 = 0,  /* clears hard violations */
    LEHR_PHASE_15 = 1, /* intensification: only while hard violations remain */
    LEHR_PHASE_2 = 2   /* lowers the cost */
} lehr_phase;

/* Costs are fitness values, so they include hard penalties. With several threads the figures are
 * those of the first. */
typedef struct lehr_progress {
    uint32_t size;
    lehr_phase phase;
    int64_t iteration;
    double current_cost, best_cost, initial_cost;
    double improvement_percent; /* of the best cost over the initial one */
    double temperature;
    int64_t hard_violations, soft_violations; /* of the best state */
    int64_t current_hard_violations;
    int64_t tabu_hits, tabu_size;
    int64_t reheats;
    int64_t accepted_moves, rejected_moves;
    int64_t stagnation; /* iterations without a new best */
    int64_t best_iteration;
    double percent_done;
    double seconds;       /* since the solve began */
    int64_t timestamp_ms; /* since 1970, UTC */
} lehr_progress;

/* "phase1", "phase15" or "phase2". */
static inline const char *lehr_phase_name(lehr_phase phase) {
    return phase == LEHR_PHASE_1 ? "phase1" : phase == LEHR_PHASE_15 ? "phase15" : "phase2";
}

#endif
