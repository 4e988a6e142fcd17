/* Since 1.1. preferences/1: the prices of one event's own times and rooms. A model may publish it
 * beside timetable/1, and the rules Time Penalty and Room Penalty then charge them. The model owns
 * all of it, and nothing in it changes. */
#ifndef LEHR_PREFERENCES_H
#define LEHR_PREFERENCES_H

#include <lehr/timetable.h>

#define LEHR_PREFERENCES "preferences/1"

typedef struct lehr_price {
    lehr_value value; /* a time or a room */
    int32_t price;    /* 0 or more */
} lehr_price;

typedef struct lehr_prices {
    const lehr_price *at; /* by ascending value */
    int32_t count;
    int32_t otherwise; /* the price of a value that is not listed */
} lehr_prices;

/* Which values an event may have at all is said by its domains. */
typedef struct lehr_preferences {
    uint32_t size;
    const lehr_prices *times, *rooms; /* per event; NULL if the input has none of that kind */
    double time_weight, room_weight;  /* for the rules, unless the configuration names others */
} lehr_preferences;

/* NULL if the model has none. */
static inline const lehr_preferences *lehr_preferences_of(lehr_context *context) {
    return (const lehr_preferences *)context->host->find(context, LEHR_PREFERENCES);
}

static inline int32_t lehr_price_of(const lehr_prices *prices, lehr_value value) {
    int32_t found = 0;
    for (int32_t count = prices->count; count > 1; count -= count / 2) {
        found += prices->at[found + count / 2].value <= value ? count / 2 : 0;
    }
    return prices->count > 0 && prices->at[found].value == value ? prices->at[found].price
                                                                 : prices->otherwise;
}

#endif
