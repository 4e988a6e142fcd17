#include "guided.h"

enum { MOST_EVENTS = 6 };

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    guided *own = self;
    const int32_t event = pick_event(own, search);
    /* The second draw leans towards the cheap rooms. */
    const int32_t among =
        1 + lehr_random_below(search->random, own->domains[lehr_room_variable(event)].values.count);
    const lehr_value room =
        own->chains->room_by_price(own->chains, event, lehr_random_below(search->random, among));
    if (room == lehr_room_of(search->values, event)) {
        return;
    }
    lehr_chain_plan plan = plan_new_time(search, &event);
    allow_ejections(&plan, search, MOST_EVENTS);
    plan.first.only_time = plan.first.not_time;
    plan.first.not_time = LEHR_UNASSIGNED;
    plan.first.only_room = room;
    propose_chain(own, search, &plan, move);
}

const lehr_generator change_class_room = {
    GUIDED(prepare_with_rooms),
    .name = "Change Class Room",
    .help = "Gives a class another room at its time; those in its way move on in a chain",
    .flags = LEHR_YIELDS_NAME,
    .weight = 15,
    .propose = propose,
};
