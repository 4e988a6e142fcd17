/* A dozen classes that want the same day cannot leave the wrong day one by one. */
#include "guided.h"

enum { LARGEST_GROUP = 24 };

static lehr_status prepare(lehr_context *context, void **shared) {
    const lehr_chain_guide *guide = context->host->find(context, LEHR_CHAIN_GUIDE);
    const lehr_status status = prepare_movable(context, shared);
    context->idle |= !guide->has_soft_pairs;
    return status;
}

/* Its events that can move, in a random order; of a large one, only some. */
static int32_t draw_events(const guided *own, lehr_indices members, lehr_random *random,
                           int32_t drawn[LARGEST_GROUP]) {
    const int32_t start = lehr_random_below(random, members.count);
    int32_t count = 0;
    for (int32_t i = 0; i < members.count && count < LARGEST_GROUP; i++) {
        const int32_t event = members.at[(start + i) % members.count];
        if (is_movable(own->domains, event) &&
            !lehr_indices_have((lehr_indices){drawn, count}, event)) {
            const int32_t place = lehr_random_below(random, count + 1);
            drawn[count] = event;
            drawn[count++] = drawn[place];
            drawn[place] = event;
        }
    }
    return count;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    guided *own = self;
    lehr_indices members = {0};
    const int32_t group = own->chains->costly_group(own->chains, search, &members);
    int32_t events[LARGEST_GROUP];
    const int32_t count = group < 0 ? 0 : draw_events(own, members, search->random, events);
    if (count == 0) {
        return;
    }
    lehr_chain_plan plan = plan_new_time(search, events);
    allow_ejections(&plan, search, 3 * count + 6);
    plan.events.count = count;
    plan.first.not_time = LEHR_UNASSIGNED;
    plan.group = lehr_random_below(search->random, 2) ? group : -1;
    propose_chain(own, search, &plan, move);
}

const lehr_generator rebuild_group = {
    GUIDED(prepare),
    .name = "Rebuild Group",
    .help = "Lifts the classes of a soft rule between classes that costs something, and places "
            "them afresh",
    .flags = LEHR_YIELDS_NAME,
    .weight = 2,
    .propose = propose,
};
