/* Gives the scope keys to constraints that have a scorer of their own. Such a constraint is shown a
 * state in which the events outside its scope are unassigned. */
#ifndef LEHR_TIMETABLE_SCOPED_SCORER_H
#define LEHR_TIMETABLE_SCOPED_SCORER_H

#include "judging.h"
#include "scratch.h"

extern const lehr_rung scoped_scorer_rung;

typedef struct scoped_rule {
    const lehr_constraint *constraint;
    void *shared; /* the constraint's own */
    scope limits;
    LIST(lehr_indices) groups; /* of events, ascending; one for each value of `per`, or just one */
    int32_t event_count, variable_count;
} scoped_rule;

/* A score, and what it depends on: the time and room of each event in scope as it is shown, and the
 * model's own variables. */
typedef struct known_score {
    double score; /* NAN if there is none yet */
    lehr_value *values;
} known_score;

typedef struct scoped_scorer {
    const scoped_rule *rule;
    const lehr_scorer *inner;
    void *self; /* the constraint's own */
    scratch_space *spare;
    /* If it stays incremental: the state and the latest move as it is shown them. */
    lehr_value *shown;
    lehr_move move;
    /* Otherwise, per group: its tally now, and after the latest move. */
    lehr_tally *now, *after;
    /* With `score` alone, Lehr does not tell which moves are accepted. The present state is most
     * likely one of the two that were last asked about; the latest comes first. */
    known_score known[2];
} scoped_scorer;

lehr_status scoped_scorer_prepare(lehr_context *context, void **shared);
lehr_status scoped_scorer_create(lehr_context *context, void **self);

#endif
