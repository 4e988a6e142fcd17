#include "guided.h"

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const int32_t event = pick_event(self, search);
    const lehr_chain_plan plan = plan_new_time(search, &event);
    propose_chain(self, search, &plan, move);
}

const lehr_generator move_class = {
    GUIDED(prepare_retimable),
    .name = "Move Class",
    .help = "Moves a class to one of its best other times with a free room",
    .flags = LEHR_YIELDS_NAME,
    .weight = 15,
    .propose = propose,
};
