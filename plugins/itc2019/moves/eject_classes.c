#include "moves.h"

enum { MOST_CLASSES = 12 };

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    mover *own = self;
    const int32_t c = pick_class(own, search, own->offers->retimable);
    chain_plan plan = plan_new_time(own, search, c);
    allow_ejections(&plan, search, MOST_CLASSES);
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
