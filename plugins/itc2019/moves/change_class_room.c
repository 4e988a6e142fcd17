#include "moves.h"

enum { MOST_CLASSES = 6 };

static bool applies(void *self, const lehr_search *search) {
    (void)search;
    return ((const mover *)self)->offers->with_rooms.count > 0;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    mover *own = self;
    const int32_t c = pick_class(own, search, own->offers->with_rooms);
    const class_menu *choices = &own->offers->classes[c];
    /* The second draw leans towards the cheap rooms. */
    const int32_t among = 1 + lehr_random_below(search->random, choices->room_count);
    const lehr_value room = choices->rooms[lehr_random_below(search->random, among)].room;
    if (room == lehr_room_of(search->values, c)) {
        return;
    }
    chain_plan plan = plan_new_time(own, search, c);
    allow_ejections(&plan, search, MOST_CLASSES);
    plan.first.only_time = plan.first.not_time;
    plan.first.not_time = NONE;
    plan.first.only_room = room;
    propose_chain(own, search, c, &plan, move);
}

const lehr_generator change_class_room = {
    .size = sizeof(lehr_generator),
    .name = "Change Class Room",
    .help = "Gives a class another room at its time; those in its way move on in a chain",
    .needs = ITC_INSTANCE,
    .weight = 15,
    .create = mover_create,
    .applies = applies,
    .propose = propose,
};
