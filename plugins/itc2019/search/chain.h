/* An ejection chain: a class takes a new place, those in its way are lifted and take new places in
 * turn, and so on until all are placed. No class moves twice. It works on the board. */
#ifndef LEHR_ITC2019_CHAIN_H
#define LEHR_ITC2019_CHAIN_H

#include "chooser.h"

#include <lehr/generator.h>

typedef struct chain {
    chooser finder;
    const lehr_search *search;

    int32_t *found;
    cost change; /* in the soft cost so far, where a lifted class costs its cheapest place */
    cost hope;   /* how much of it students could save by changing class */
} chain;

typedef struct chain_plan {
    wish first, later; /* the chain sets their bounds */
    cost slack;        /* it is given up once it must cost more than this */
    int32_t most_classes;
    const tie *follow; /* what the other first classes keep with the very first if they can */
} chain_plan;

bool chain_open(lehr_context *context, chain *work);

/* Lifts `firsts`, which must differ, and places them in their order. True if every class has a
 * place again. Either way, end with chain_finish. */
bool chain_run(chain *work, const lehr_search *search, lehr_indices firsts, const chain_plan *plan);
/* Restores the board, after writing what it shows into `move` unless that is NULL. */
void chain_finish(chain *work, lehr_move *move);

#endif
