/* What each time of one page would cost a class, as far as rooms play no part. */
#ifndef LEHR_ITC2019_SURVEY_H
#define LEHR_ITC2019_SURVEY_H

#include "chooser.h"

enum { SPREAD_WIDTH = 8 };

/* Another class whose effect on some times depends on the room. */
typedef struct room_matter {
    uint64_t times;
    cost charge;
    int32_t other;
    uint8_t type;
    bool hard;
    lehr_value room; /* the other's, and the slots between the two: once the time is known */
    int32_t slack;
} room_matter;

/* The times that one tie or neighbour affects. */
typedef struct marked_times {
    uint64_t times;
    union {
        int32_t source; /* a tie or a neighbour, at first */
        cost charge;
    };
} marked_times;

typedef struct survey {
    chooser *finder;
    const instance *in;
    const lehr_value *values;
    const wish *wanted;
    int32_t class_index;
    const class_menu *own;
    const time_page *page;
    const uint64_t *open; /* by room option */
    const cost *tolls;    /* by bit, or NULL */
    uint64_t live;        /* the times that are still in question */
    int32_t matter_count;
    cost soft[PAGE_TIMES + SPREAD_WIDTH],
        prices[PAGE_TIMES + SPREAD_WIDTH]; /* `spread` runs over the end */
    choice *best;
} survey;

/* Fills in all from `page` to `prices`, and the chooser's `matters`. */
void survey_page(survey *look, int32_t p, lehr_random *random);

/* Never 0, so that any price shows that a class gives way. */
LEHR_INLINE cost price_of(const survey *look, cost price, int32_t other) {
    const int32_t resistance = look->finder->resistance[other];
    return resistance == 0 || price == COST_NEVER ? COST_NEVER : price * resistance + 1;
}

#endif
