/* Which moves each phase accepts. A phase sets a threshold before any constraint is asked. */
#ifndef LEHR_CORE_ACCEPTANCE_H
#define LEHR_CORE_ACCEPTANCE_H

#include "core/scoring/search_totals.h"

typedef struct threshold {
    total_cost limit;
    bool escapes; /* more hard violations pass too */
} threshold;

LEHR_INLINE bool threshold_passes(threshold bound, total_cost candidate) {
    if (candidate.hard == bound.limit.hard) {
        return candidate.fitness <= bound.limit.fitness;
    }
    return candidate.hard < bound.limit.hard || bound.escapes;
}

/* Nothing beyond these totals can pass. */
LEHR_INLINE total_cost threshold_ceiling(threshold bound) {
    return bound.escapes ? (total_cost){INT64_MAX, bound.limit.fitness} : bound.limit;
}

/* `draw` is -ln of a uniform draw, so it reaches x with probability exp(-x). A rise in fitness of
 * at most temperature * draw therefore has the Metropolis probability, exp(-rise / temperature). */
LEHR_INLINE double metropolis_limit(double fitness, double temperature, double draw) {
    return fitness + temperature * draw;
}

/* E8: against the current state's hard violations. */
LEHR_INLINE threshold phase1_threshold(total_cost current, double temperature, double draw) {
    return (threshold){{current.hard, metropolis_limit(current.fitness, temperature, draw)}, false};
}

/* E13: as Phase 1, but more hard violations pass with probability 0.02 * exp(-scale / T). */
LEHR_INLINE threshold phase15_threshold(total_cost current, double temperature, double draw,
                                        double escape_scale) {
    const double minus_log_of_2_percent = 3.912023005428146;
    threshold bound = phase1_threshold(current, temperature, draw);
    bound.escapes = draw >= minus_log_of_2_percent + escape_scale / temperature;
    return bound;
}

/* E9: against the best state's hard violations. */
LEHR_INLINE threshold phase2_threshold(total_cost current, total_cost best, double temperature,
                                       double draw) {
    return (threshold){{best.hard, metropolis_limit(current.fitness, temperature, draw)}, false};
}

#endif
