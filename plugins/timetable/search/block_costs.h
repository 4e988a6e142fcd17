/* What each time of one block would cost an event, as far as rooms play no part. */
#ifndef LEHR_TIMETABLE_BLOCK_COSTS_H
#define LEHR_TIMETABLE_BLOCK_COSTS_H

#include "place_finder.h"

enum { SPREAD_WIDTH = 8 };

/* Another event whose effect on some times depends on the room. */
typedef struct room_effect {
    uint64_t times;
    scaled_cost charge;
    int32_t other;
    uint8_t kind; /* of relation */
    bool hard;
    /* Once the time is known: the other's room, and the ticks between the two. */
    lehr_value room;
    int32_t slack;
    int32_t edge; /* where a judge decides: its position among the hard ones */
} room_effect;

/* The times that one edge or neighbour affects. */
typedef struct marked_times {
    uint64_t times;
    union {
        int32_t source; /* an edge or a neighbour, at first */
        scaled_cost charge;
    };
} marked_times;

typedef struct block_costs {
    place_finder *finder;
    const time_index *times;
    lehr_value *values;
    const place_request *wanted;
    int32_t event;
    const priced_domain *own;
    found_place *best;
    range options;      /* of its rooms: those in question */
    int32_t rooms_left; /* to try, once there is a free place */

    const time_block *block;
    pair_cell *pair_cells;           /* by room option, or NULL */
    const scaled_cost *time_weights; /* by bit, or NULL */
    uint64_t live;                   /* the times that are still in question */
    int32_t effect_count;
    scaled_cost soft[BLOCK_TIMES + SPREAD_WIDTH],
        prices[BLOCK_TIMES + SPREAD_WIDTH]; /* with a margin */
} block_costs;

/* Fills in all from `block` to `prices`, and the finder's `effects`. */
void block_costs_find(block_costs *costs, int32_t block, lehr_random *random);

/* Never 0, so that any price shows that an event gives way. */
LEHR_INLINE scaled_cost price_of(const block_costs *costs, scaled_cost price, int32_t other) {
    const int32_t weight = costs->finder->weights[other];
    return weight == 0 || price == COST_NEVER ? COST_NEVER : price * weight + 1;
}

#endif
