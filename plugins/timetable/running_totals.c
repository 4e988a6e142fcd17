#include "running_totals.h"

#include <float.h>
#include <math.h>

/* With every rule's penalty at its limit, the fold's sum is below 2 to the TOTAL_BITS. */
enum { PENALTY_BITS = 24, TOTAL_BITS = 62 };

double running_totals_scale(rule_list rules) {
    double weights = 0;
    for (int32_t i = 0; i < rules.count; i++) {
        weights += rule_weight(rules.at[i]);
    }
    int weight_bits = 0;
    (void)frexp(fmax(weights, FLT_MIN), &weight_bits);
    return ldexp(1, TOTAL_BITS - PENALTY_BITS - weight_bits);
}

lehr_status running_totals_open(lehr_context *context, rule_list rules, running_totals *totals) {
    *totals = (running_totals){.rules = rules,
                               .scale = running_totals_scale(rules),
                               .at = LEHR_NEW(context, running_total, rules.count),
                               .touched = LEHR_NEW(context, int32_t, rules.count)};
    return totals->at && totals->touched ? LEHR_OK : LEHR_NO_MEMORY;
}

static int64_t cost_of(const running_totals *totals, int32_t rule, lehr_tally tally) {
    if (tally.sum == 0) {
        return 0;
    }
    const rule_basis *basis = totals->rules.at[rule];
    double penalty = (double)tally.sum / basis->scale;
    if (basis->combine == LEHR_MEAN) {
        penalty /= tally.count;
    } else if (basis->combine == LEHR_RECIPROCAL) {
        penalty = 1 - 1 / (1 + penalty);
    }
    if (penalty > 1 << PENALTY_BITS) {
        basis->context->host->fail(basis->context, LEHR_BAD_PLUGIN,
                                   "has a penalty of %g, but one of many rules may have %d at most",
                                   penalty, 1 << PENALTY_BITS);
        return 0;
    }
    return llround(penalty * rule_weight(basis) * totals->scale);
}

void running_totals_weigh(const running_totals *totals, int32_t rule, lehr_tally tally,
                          lehr_tally *total) {
    total->sum += cost_of(totals, rule, tally);
    total->violations += tally.violations;
}

void running_totals_reset(running_totals *totals, int32_t rule, lehr_tally tally) {
    totals->at[rule] = (running_total){.now = tally, .cost = cost_of(totals, rule, tally)};
}

void running_totals_begin(running_totals *totals) {
    while (totals->touched_count > 0) {
        totals->at[totals->touched[--totals->touched_count]].is_touched = false;
    }
}

lehr_tally running_totals_delta(running_totals *totals) {
    lehr_tally change = {0};
    for (int32_t i = 0; i < totals->touched_count; i++) {
        running_total *total = &totals->at[totals->touched[i]];
        total->cost_after = cost_of(totals, totals->touched[i], total->after);
        change.sum += total->cost_after - total->cost;
        change.violations += total->after.violations - total->now.violations;
    }
    return change;
}

void running_totals_commit(running_totals *totals) {
    for (int32_t i = 0; i < totals->touched_count; i++) {
        running_total *total = &totals->at[totals->touched[i]];
        total->now = total->after;
        total->cost = total->cost_after;
    }
}
