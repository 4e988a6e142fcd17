/* A dozen classes that want the same day cannot leave the wrong day one by one. */
#include "moves.h"

enum { LARGEST_GROUP = 24, CLASSES_TRIED = 8 };

/* A distribution that costs something, found through a random class; or NULL. */
static const itc_distribution *costly_distribution(const mover *own, const lehr_search *search) {
    const instance *in = own->offers->in;
    const distribution_net *net = &in->preferred;
    for (int32_t tries = 0; tries < CLASSES_TRIED; tries++) {
        const int32_t c = lehr_random_below(search->random, in->classes.count);
        const range ties = net->ties_of[c];
        const int32_t start = lehr_random_below(search->random, ties.count + 1);
        for (int32_t i = start; i < start + ties.count; i++) {
            const tie *bond = &net->ties[ties.first + (i < ties.count ? i : i - ties.count)];
            if (tie_fails(in, search->values, c, bond)) {
                const int32_t source = lehr_random_below(search->random, bond->sources.count);
                return &in->distributions.at[net->sources[bond->sources.first + source]];
            }
        }
    }
    return NULL;
}

/* Its classes that can move, in a random order; of a large one, only some. */
static int32_t draw_group(const mover *own, const itc_distribution *rule, lehr_random *random,
                          int32_t group[LARGEST_GROUP]) {
    const int32_t *members = own->offers->in->members.at + rule->classes.first;
    const int32_t start = lehr_random_below(random, rule->classes.count);
    int32_t count = 0;
    for (int32_t i = 0; i < rule->classes.count && count < LARGEST_GROUP; i++) {
        const int32_t c = members[(start + i) % rule->classes.count];
        if (own->offers->classes[c].movable &&
            !lehr_indices_have((lehr_indices){group, count}, c)) {
            const int32_t place = lehr_random_below(random, count + 1);
            group[count] = c;
            group[count++] = group[place];
            group[place] = c;
        }
    }
    return count;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    mover *own = self;
    const itc_distribution *rule = costly_distribution(own, search);
    int32_t group[LARGEST_GROUP];
    const int32_t count = rule ? draw_group(own, rule, search->random, group) : 0;
    if (count == 0) {
        return;
    }
    chain_plan plan = plan_new_time(own, search, group[0]);
    allow_ejections(&plan, search, 3 * count + 6);
    plan.first.not_time = NONE;
    const tie bond = tie_to(rule, group[0]);
    plan.follow = lehr_random_below(search->random, 2) ? &bond : NULL;
    const bool placed = chain_run(&own->classes, search, (lehr_indices){group, count}, &plan);
    conclude_chain(own, placed, &plan, move);
}

const lehr_generator rebuild_group = {
    .size = sizeof(lehr_generator),
    .name = "Rebuild Group",
    .help = "Lifts the classes of a distribution that costs something, and places them afresh",
    .needs = ITC_INSTANCE,
    .weight = 2,
    .create = mover_create,
    .applies = has_retimable_class,
    .propose = propose,
};
