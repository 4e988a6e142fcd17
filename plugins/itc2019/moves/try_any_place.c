#include "moves.h"

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    mover *own = self;
    const int32_t c = lehr_random_below(search->random, own->offers->in->classes.count);
    const chain_plan plan = plan_anywhere(own, search, c);
    propose_chain(own, search, c, &plan, move);
}

const lehr_generator try_any_place = {
    .size = sizeof(lehr_generator),
    .name = "Try Any Place",
    .help =
        "Moves a class anywhere whatever it seems to cost, for the sake of other plugins' rules",
    .needs = ITC_INSTANCE,
    .weight = 1,
    .create = mover_create,
    .propose = propose,
};
