#include "guided.h"

enum { MOST_EVENTS = 4 };

static lehr_status prepare(lehr_context *context, void **shared) {
    const lehr_status status = prepare_sectioned(context, shared);
    return status != LEHR_OK || context->idle ? status : prepare_retimable(context, shared);
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const int32_t event = pick_event(self, search);
    lehr_chain_plan plan = plan_new_time(search, &event);
    allow_ejections(&plan, search, MOST_EVENTS);
    /* The chain bets that at most a quarter of the conflicts will outlast the resectioning. */
    plan.resection_halvings = 2 + lehr_random_below(search->random, 6);
    propose_chain(self, search, &plan, move);
}

const lehr_generator move_and_resection = {
    GUIDED(prepare),
    .name = "Move and Resection",
    .help = "Moves a class to another time, and students whom that hurts to other sections",
    .flags = LEHR_YIELDS_NAME,
    .weight = 8,
    .propose = propose,
};
