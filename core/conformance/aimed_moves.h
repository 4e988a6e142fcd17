/* Moves that change together the items that one violation names. Among hundreds of items, a random
 * move hardly ever does that, and it is where a delta most often counts twice. */
#ifndef LEHR_CORE_AIMED_MOVES_H
#define LEHR_CORE_AIMED_MOVES_H

#include "core/conformance/moves.h"
#include "core/scoring/tally.h"

enum { MOST_AIMED_ITEMS = 4 };

/* Items that a constraint ties together. Starts zeroed. */
typedef struct tied_items {
    int32_t at[MOST_AIMED_ITEMS];
    int32_t count;
} tied_items;

/* Takes those of a random violation in the state, or else some that an instance names. If there are
 * none, the items stay as they were. */
void tied_items_draw(test_run *work, const live_scorer *judge, const lehr_value *values,
                     lehr_random *random, tied_items *items);

/* Fills an empty move. If `searches`, it tries many values for one that mends a violation. */
void move_aim(test_run *work, const live_scorer *judge, const tied_items *items, bool searches,
              lehr_random *random, lehr_move *move);

#endif
