/* An ejection chain on the working solution: an event takes a new place, those in its way are
 * lifted and take new places in turn, and so on until all are placed. No event moves twice. */
#ifndef LEHR_TIMETABLE_CHAIN_H
#define LEHR_TIMETABLE_CHAIN_H

#include "place_finder.h"

#include <lehr/generator.h>

typedef struct chain_plan {
    place_request first, later; /* the chain sets their bounds */
    scaled_cost slack;          /* it is given up once it must cost more than this */
    int32_t most_events;
    const edge *follow; /* what the other first events keep with the very first if they can */
} chain_plan;

/* A place with its price, which is asked for far more often than it changes. */
typedef struct priced_place {
    lehr_value time, room;
    scaled_cost price;
} priced_place;

typedef struct chain {
    place_finder finder;
    const lehr_search *search;
    priced_place *prices; /* per event */
    int32_t *found;
    scaled_cost change; /* in the soft cost so far, where a lifted event costs its cheapest place */
    scaled_cost hope;   /* how much of it students could save by changing section */
} chain;

/* False on failure. */
bool chain_open(lehr_context *context, chain *work);

/* What an event's place in the working solution costs by itself. */
scaled_cost chain_price(chain *work, int32_t event);

/* Both give true if every event has a place again. Either way, end with chain_finish. */

/* Lifts `firsts`, which must differ, and places them in their order. */
bool chain_run(chain *work, const lehr_search *search, lehr_indices firsts, const chain_plan *plan);
/* Makes a move of events, and goes on with those that it leaves in the way. */
bool chain_continue(chain *work, const lehr_search *search, const lehr_move *move,
                    const chain_plan *plan);

/* Restores the working solution, after writing it into `move` unless that is NULL. */
void chain_finish(chain *work, lehr_move *move);

#endif
