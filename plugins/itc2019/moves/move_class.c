#include "moves.h"

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    mover *own = self;
    const int32_t c = pick_class(own, search, own->offers->retimable);
    const chain_plan plan = plan_new_time(own, search, c);
    propose_chain(own, search, c, &plan, move);
}

const lehr_generator move_class = {
    .size = sizeof(lehr_generator),
    .name = "Move Class",
    .help = "Moves a class to one of its best other times with a free room",
    .needs = ITC_INSTANCE,
    .weight = 15,
    .create = mover_create,
    .applies = has_retimable_class,
    .propose = propose,
};
