/* Keeps the books of any number of group rules as one term of the search. */
#ifndef LEHR_TIMETABLE_GROUP_FOLD_H
#define LEHR_TIMETABLE_GROUP_FOLD_H

#include "constraint_graph.h"

/* Shared by all threads. */
typedef struct group_fold {
    const constraint_graph *graph;
    const double *factors; /* per group, from its rule's tally to the fold's; NULL if all are 1 */
    double scale;
    double most_per_group; /* so that no total overflows */
} group_fold;

/* The fold's sum is weighted if the rules are soft. NULL on failure. */
const group_fold *group_fold_make(lehr_context *context, const constraint_graph *graph);

/* One thread's running totals. All but the first serve as a scorer's callbacks. */
lehr_status group_totals_open(lehr_context *context, const group_fold *fold, void **totals);
lehr_tally group_totals_evaluate(void *totals, const lehr_value *values, lehr_report *report);
void group_totals_reset(void *totals, const lehr_value *values);
lehr_tally group_totals_delta(void *totals, const lehr_move *move);
void group_totals_commit(void *totals, const lehr_move *move);

#endif
