/* Finds the best place for a class that is off the board, where others may be made to give way. */
#ifndef LEHR_ITC2019_CHOOSER_H
#define LEHR_ITC2019_CHOOSER_H

#include "board.h"
#include "classmates.h"

/* What is asked for. A price is multiplied by the resistance of the class that gives way. */
typedef struct wish {
    cost bound;       /* the place's cost and prices must stay below this */
    cost eject_price; /* for a class in the way; COST_NEVER allows none */
    cost tow_price;   /* for one that must come along, as by SameDays or SameRoom */
    cost soft_cap;    /* a class that would cost more gives way for this; COST_NEVER is none */
    cost noise;       /* up to this is added to each time at random */
    cost per_movable_conflict; /* for students who have another class to go to */
    const cost *tolls;         /* added to the class's times, by offer; or NULL */
    const tie *follow;         /* a tie with a placed class that the time must keep, or NULL */
    int32_t thinning;          /* how often to drop a random half of the times */
    lehr_value only_time, not_time, only_room; /* or NONE */
} wish;

typedef struct choice {
    lehr_value time, room;
    cost score; /* with prices and noise */
    cost soft;  /* without them, but with `soft_cap` and `per_movable_conflict` */
    bool ejects;
} choice;

typedef struct chooser {
    const instance *in;
    const menu *offers;
    board *table;
    const classmates *mates; /* NULL ignores the students */
    int32_t *resistance;     /* by class; 0 never gives way */

    struct room_matter *matters, *live_matters;
    struct marked_times *marked;
    const itc_time **scratch;
} chooser;

/* Every class that can move starts with a resistance of 1. */
bool chooser_open(lehr_context *context, chooser *finder, board *table, const classmates *mates);

/* A wish for any time and room that is free. */
wish wish_for_free_place(const menu *offers);

bool choose_place(chooser *finder, int32_t c, const wish *wanted, lehr_random *random,
                  choice *found);

#endif
