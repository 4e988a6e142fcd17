#include "guided.h"

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    guided *own = self;
    const int32_t event = lehr_random_pick(search->random, own->events);
    const lehr_chain_plan plan = plan_anywhere(own, search, &event);
    propose_chain(own, search, &plan, move);
}

const lehr_generator try_any_place = {
    GUIDED(prepare_movable),
    .name = "Try Any Place",
    .help = "Moves a class anywhere whatever it seems to cost, for the sake of the soft rules that "
            "chains do not see",
    .flags = LEHR_YIELDS_NAME,
    .weight = 1,
    .propose = propose,
};
