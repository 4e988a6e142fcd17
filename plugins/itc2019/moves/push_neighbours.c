#include "moves.h"

enum { MOST_CLASSES = 6 };

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    mover *own = self;
    const int32_t c = pick_class(own, search, own->offers->retimable);
    chain_plan plan = plan_new_time(own, search, c);
    allow_ejections(&plan, search, MOST_CLASSES);
    plan.first.soft_cap = plan.later.soft_cap = plan.later.eject_price;
    propose_chain(own, search, c, &plan, move);
}

const lehr_generator push_neighbours = {
    .size = sizeof(lehr_generator),
    .name = "Push Neighbours",
    .help = "A chain in which classes also give way to spare students and distributions",
    .needs = ITC_INSTANCE,
    .weight = 10,
    .create = mover_create,
    .applies = has_retimable_class,
    .propose = propose,
};
