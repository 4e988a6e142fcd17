#include "guided.h"

enum { MOST_EVENTS = 12 };

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const int32_t event = pick_event(self, search);
    lehr_chain_plan plan = plan_new_time(search, &event);
    allow_ejections(&plan, search, MOST_EVENTS);
    propose_chain(self, search, &plan, move);
}

const lehr_generator eject_classes = {
    GUIDED(prepare_retimable),
    .name = "Eject Classes",
    .help = "Moves a class to another time; those in its way or tied to it move on in a chain",
    .flags = LEHR_YIELDS_NAME,
    .weight = 30,
    .propose = propose,
};
