/* How far a chain may go, in step with the temperature. */
#include "guided.h"

#include <math.h>

/* In temperatures. The search accepts a rise of SLACK about once in fifty times. */
#define SLACK 4
#define NOISE 1
#define LOWEST_PRICE 0.5
#define HIGHEST_PRICE 5.5

#define PRICE_ABOVE_ALL_COSTS 1e6
#define PROMISE_RATE 0.05F
enum { LONG_CHAIN_ODDS = 8, LONG_CHAIN_FACTOR = 4, MOST_DOUBLINGS = 5 };

lehr_chain_plan plan_new_time(const lehr_search *search, const int32_t *event) {
    const lehr_chain_step free_place = {.eject_price = INFINITY,
                                        .tow_price = INFINITY,
                                        .soft_cap = INFINITY,
                                        .noise = NOISE * search->temperature,
                                        .only_time = LEHR_UNASSIGNED,
                                        .not_time = LEHR_UNASSIGNED,
                                        .only_room = LEHR_UNASSIGNED};
    lehr_chain_plan plan = {.size = sizeof plan,
                            .events = {event, 1},
                            .first = free_place,
                            .later = free_place,
                            .slack = SLACK * search->temperature,
                            .most_events = 1,
                            .group = -1};
    plan.first.not_time = lehr_time_of(search->values, *event);
    return plan;
}

void allow_ejections(lehr_chain_plan *plan, const lehr_search *search, int32_t most_events) {
    const double price =
        search->temperature *
        (LOWEST_PRICE + (HIGHEST_PRICE - LOWEST_PRICE) * lehr_random_unit(search->random));
    plan->most_events =
        most_events * (lehr_random_below(search->random, LONG_CHAIN_ODDS) ? 1 : LONG_CHAIN_FACTOR);
    plan->later.eject_price = price;
    plan->later.tow_price = price / 4;
    plan->first.eject_price = price / 2;
    plan->first.tow_price = 0;
    plan->first.thinning = lehr_random_below(search->random, 5);
}

lehr_chain_plan plan_anywhere(const guided *self, const lehr_search *search, const int32_t *event) {
    lehr_random *random = search->random;
    lehr_chain_plan plan = plan_new_time(search, event);
    plan.slack = INFINITY;
    plan.most_events = 1 << lehr_random_below(random, MOST_DOUBLINGS + 1);
    plan.later.eject_price = plan.later.tow_price = PRICE_ABOVE_ALL_COSTS;
    plan.later.thinning = lehr_random_below(random, 2);
    plan.first = plan.later;
    plan.first.thinning = lehr_random_below(random, 8);
    if (lehr_random_below(random, 2)) {
        plan.first.only_room =
            lehr_random_pick(random, self->domains[lehr_room_variable(*event)].values);
    }
    if (lehr_random_below(random, 4) == 0) {
        plan.first.only_time = lehr_time_of(search->values, *event);
    } else if (self->domains[lehr_time_variable(*event)].values.count > 1) {
        plan.first.not_time = lehr_time_of(search->values, *event);
    }
    return plan;
}

void propose_chain(guided *self, const lehr_search *search, const lehr_chain_plan *plan,
                   lehr_move *move) {
    const double change = self->chains->run(self->chains, search, plan, move);
    const float gain = change >= 0              ? 0
                       : -change >= plan->slack ? 1
                                                : (float)(-change / plan->slack);
    float *promise = &self->promise[plan->events.at[0]];
    *promise += (gain - *promise) * PROMISE_RATE;
}
