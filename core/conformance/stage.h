/* What a generator sees of a search, without the search: a state and every constraint's totals. */
#ifndef LEHR_CORE_STAGE_H
#define LEHR_CORE_STAGE_H

#include "core/conformance/moves.h"
#include "core/scoring/blame.h"

typedef struct stage {
    lehr_search seen; /* first, so that a generator's pointer leads here */
    lehr_random random;
    trial *work;
    thread_state own;
    search_totals totals;
    blame_list blamed;
    total_cost now;
    const part *proposer;
} stage;

/* `values` is the current state, which the caller keeps. Close it in either case. */
bool stage_open(stage *scene, trial *work, const lehr_value *values);
void stage_close(stage *scene);
void stage_reset(stage *scene);
void stage_commit(stage *scene, const lehr_move *move);

/* Whether a generator applies, by its flag and its callback. */
bool stage_applies(stage *scene, const part *generator, void *self);
void stage_propose(stage *scene, const part *generator, void *self, lehr_move *move);

/* False, and the generator is blamed, unless the move is well formed and within the domains. */
bool stage_check_move(stage *scene, const part *generator, const lehr_move *move);

#endif
