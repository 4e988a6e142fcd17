/* Judges a whole state from scratch: what results, reports and `lehr score` say about it. */
#ifndef LEHR_CORE_JUDGE_H
#define LEHR_CORE_JUDGE_H

#include "core/runtime/runtime.h"

typedef struct constraint_result {
    const part *part; /* has the name, `hard` and the soft weight */
    double weight;    /* as applied: the hard weight if it is hard */
    double penalty;   /* before the weight */
    int64_t violations;
    bool has_score;
    double score;
} constraint_result;

/* A line among the violations that stands for all of a rule's that are over the limit. */
typedef struct omission {
    int32_t position;
    int64_t count;
    const struct omission *next;
} omission;

/* Starts zeroed. Names point into the plan; all else is its own. */
typedef struct judgement {
    double fitness;
    double cost; /* the weighted soft penalty */
    int64_t hard_violations, soft_violations;
    constraint_result *constraints; /* one for each name and type */
    int32_t constraint_count;
    lehr_violation *violations; /* by constraint; one that lists none gets a single line */
    int32_t violation_count;
    const omission *omissions;
    lehr_indices moved; /* the items that differ from the given solution, if there is one */
    arena memory;
} judgement;

/* Both make instances of their own, so they may run beside a search, with the calling thread's
 * `doing`. Errors go to the runtime's fault, and they fail if it holds one already. Clear the
 * judgement afterwards in either case. */
lehr_status judge_state(runtime *run, activity *doing, double hard_weight, const lehr_value *values,
                        judgement *found);
/* Runs the `check` callbacks of the model and the hard constraints. Fills in `violations` and
 * `hard_violations` only: each is a proof that the problem cannot be solved. */
lehr_status judge_problem(runtime *run, activity *doing, judgement *found);

void judgement_clear(judgement *found);

#endif
