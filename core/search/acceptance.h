/* Which moves each phase accepts. A phase sets a bar before any constraint is asked. */
#ifndef LEHR_CORE_ACCEPTANCE_H
#define LEHR_CORE_ACCEPTANCE_H

#include "core/scoring/ledger.h"

typedef struct bar {
    totals limit;
    bool escapes; /* more hard violations pass too */
} bar;

LEHR_INLINE bool bar_passes(bar set, totals candidate) {
    if (candidate.hard == set.limit.hard) {
        return candidate.fitness <= set.limit.fitness;
    }
    return candidate.hard < set.limit.hard || set.escapes;
}

/* Nothing beyond these totals can pass. */
LEHR_INLINE totals bar_utmost(bar set) {
    return set.escapes ? (totals){INT64_MAX, set.limit.fitness} : set.limit;
}

/* `luck` is -ln of a uniform draw, so it reaches x with probability exp(-x). A rise in fitness of
 * at most temperature * luck therefore has the Metropolis probability, exp(-rise / temperature). */
LEHR_INLINE double metropolis_limit(double fitness, double temperature, double luck) {
    return fitness + temperature * luck;
}

/* E8: against the current state's hard violations. */
LEHR_INLINE bar phase1_bar(totals current, double temperature, double luck) {
    return (bar){{current.hard, metropolis_limit(current.fitness, temperature, luck)}, false};
}

/* E13: as Phase 1, but more hard violations pass with probability 0.02 * exp(-scale / T). */
LEHR_INLINE bar phase15_bar(totals current, double temperature, double luck, double escape_scale) {
    const double minus_log_of_2_percent = 3.912023005428146;
    bar set = phase1_bar(current, temperature, luck);
    set.escapes = luck >= minus_log_of_2_percent + escape_scale / temperature;
    return set;
}

/* E9: against the best state's hard violations. */
LEHR_INLINE bar phase2_bar(totals current, totals best, double temperature, double luck) {
    return (bar){{best.hard, metropolis_limit(current.fitness, temperature, luck)}, false};
}

#endif
