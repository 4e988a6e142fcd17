/* The tally of each rule in a fold, on one thread. A move costs only the rules that it touches. */
#ifndef LEHR_TIMETABLE_RUNNING_TOTALS_H
#define LEHR_TIMETABLE_RUNNING_TOTALS_H

#include "rule_list.h"

typedef struct running_total {
    lehr_tally now, after;
    int64_t cost, cost_after; /* weighted, in the fold's units */
    bool is_touched;
} running_total;

typedef struct running_totals {
    rule_list rules;
    double scale;
    running_total *at; /* per rule */
    int32_t *touched;  /* the rules that the latest move touches */
    int32_t touched_count;
} running_totals;

/* The scale of a fold of these rules. */
double running_totals_scale(rule_list rules);

lehr_status running_totals_open(lehr_context *context, rule_list rules, running_totals *totals);

/* Adds a rule's tally to the fold's. A penalty that is too large for that ends the solve. */
void running_totals_weigh(const running_totals *totals, int32_t rule, lehr_tally tally,
                          lehr_tally *total);

void running_totals_reset(running_totals *totals, int32_t rule, lehr_tally tally);

/* Starts a move. */
void running_totals_begin(running_totals *totals);

/* True if the move had not touched the rule yet. */
LEHR_INLINE bool running_totals_touch(running_totals *totals, int32_t rule) {
    running_total *total = &totals->at[rule];
    if (total->is_touched) {
        return false;
    }
    total->is_touched = true;
    total->after = total->now;
    totals->touched[totals->touched_count++] = rule;
    return true;
}

/* Adds `sign` times a part to what a rule's tally would be after the move. */
LEHR_INLINE void running_totals_add(running_totals *totals, int32_t rule, lehr_tally part,
                                    int32_t sign) {
    running_totals_touch(totals, rule);
    lehr_tally *after = &totals->at[rule].after;
    after->sum += sign * part.sum;
    after->count += sign * part.count;
    after->violations += sign * part.violations;
}

/* The change of the fold's tally. */
lehr_tally running_totals_delta(running_totals *totals);

void running_totals_commit(running_totals *totals);

#endif
