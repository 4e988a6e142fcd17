#include "graph.h"

/* Without `prepare` and `create`, `self` is the context. */
static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const lehr_problem *problem = ((const lehr_context *)self)->problem;
    const int32_t vertex = lehr_random_below(search->random, problem->variable_count);
    lehr_move_set(move, vertex, lehr_random_pick(search->random, problem->domains[vertex].values));
}

const lehr_generator recolour = {
    .size = sizeof(lehr_generator),
    .name = "Recolour",
    .help = "Gives a random vertex a random colour",
    .needs = COLOURING_GRAPH,
    .propose = propose,
};
