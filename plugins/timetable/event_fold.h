/* A fold of rules whose tallies change by what each moved event brings and takes away: placement
 * rules that no table holds, and clash rules with a scope. A move asks only those that concern it.
 */
#ifndef LEHR_TIMETABLE_EVENT_FOLD_H
#define LEHR_TIMETABLE_EVENT_FOLD_H

#include "rule_list.h"

typedef struct event_judging {
    lehr_create create; /* optional: makes the `self` of the others, once for the fold */
    lehr_tally (*evaluate)(void *self, const rule_basis *basis, const lehr_value *values);
    /* A moved event's part of the tally, in the state before the move or after it. */
    lehr_tally (*part_of)(void *self, const rule_basis *basis, const lehr_move *move,
                          const lehr_value *values, int32_t event);
} event_judging;

/* Folds those of one type and heading, wherever there are several. None may be a LEHR_WORST. It
 * empties the list. */
lehr_status event_fold_rules(lehr_context *context, rule_list rules, const event_judging *judging);

#endif
