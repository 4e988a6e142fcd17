#include "guided.h"

enum { MOST_EVENTS = 6 };

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const int32_t event = pick_event(self, search);
    lehr_chain_plan plan = plan_new_time(search, &event);
    allow_ejections(&plan, search, MOST_EVENTS);
    plan.first.soft_cap = plan.later.soft_cap = plan.later.eject_price;
    propose_chain(self, search, &plan, move);
}

const lehr_generator push_neighbours = {
    GUIDED(prepare_retimable),
    .name = "Push Neighbours",
    .help =
        "A chain in which classes also give way to spare students and soft rules between classes",
    .flags = LEHR_YIELDS_NAME,
    .weight = 10,
    .propose = propose,
};
