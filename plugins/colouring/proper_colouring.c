/* A delta needs no cache here: it looks at the edges of the vertices that change. */
#include "graph.h"

static lehr_status prepare(lehr_context *context, void **shared) {
    *shared = (void *)context->host->find(context, COLOURING_GRAPH);
    return LEHR_OK;
}

static lehr_tally evaluate(void *self, const lehr_value *colours, lehr_report *report) {
    const graph *coloured = self;
    int32_t faults = 0;
    for (int32_t vertex = 0; vertex < coloured->vertex_count; vertex++) {
        if (colours[vertex] == LEHR_UNASSIGNED) {
            faults++;
            if (report) {
                report->add(report, (lehr_indices){&vertex, 1}, NULL, "vertex %d has no colour",
                            vertex + 1);
            }
            continue;
        }
        for (int32_t i = 0; i < coloured->neighbours[vertex].count; i++) {
            const int32_t ends[] = {vertex, coloured->neighbours[vertex].at[i]};
            const bool clash = ends[1] > vertex && colours[ends[1]] == colours[vertex];
            faults += clash;
            if (report && clash) {
                report->add(report, (lehr_indices){ends, 2}, NULL,
                            "the neighbours %d and %d both have colour %d", vertex + 1, ends[1] + 1,
                            colours[vertex] + 1);
            }
        }
    }
    return (lehr_tally){.sum = faults, .violations = faults};
}

static lehr_tally delta(void *self, const lehr_move *move) {
    const graph *coloured = self;
    int32_t faults = 0;
    for (int32_t i = 0; i < move->count; i++) {
        const lehr_change change = move->changes[i];
        const lehr_indices neighbours = coloured->neighbours[change.variable];
        for (int32_t j = 0; j < neighbours.count; j++) {
            const int32_t other = neighbours.at[j];
            /* If both ends change, the lower one accounts for the edge. */
            if (move->before[other] == move->after[other] || change.variable < other) {
                faults += (move->after[other] == change.to) - (move->before[other] == change.from);
            }
        }
    }
    return (lehr_tally){.sum = faults, .violations = faults};
}

const lehr_constraint proper_colouring = {
    LEHR_SCORER(.prepare = prepare, .evaluate = evaluate, .delta = delta),
    .name = "Proper Colouring",
    .help = "Every vertex has a colour, and none of its neighbours has the same",
    .needs = COLOURING_GRAPH,
    .flags = LEHR_HARD,
};
