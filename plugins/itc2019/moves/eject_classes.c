#include "moves.h"

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    mover *own = self;
    const int32_t c = lehr_random_pick(search->random, own->offers->retimable);
    chain_plan plan = plan_new_time(own, search, c);
    allow_ejections(&plan, search, 12);
    propose_chain(own, search, c, &plan, move);
}

const lehr_generator eject_classes = {
    .size = sizeof(lehr_generator),
    .name = "Eject Classes",
    .help = "Moves a class to another time; those in its way or tied to it move on in a chain",
    .needs = ITC_INSTANCE,
    .weight = 30,
    .create = mover_create,
    .applies = has_retimable_class,
    .propose = propose,
};
