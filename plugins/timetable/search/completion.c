/* Completes a move that knew only of clashes, so that it keeps the links between events too. */
#include "chains.h"

/* In temperatures. */
#define SLACK 6
#define EJECT_PRICE 1
/* Pushing others aside seldom pays, so most moves that would need it are dropped at once. */
enum { PUSHING_ODDS = 16, MOST_ADDED_EVENTS = 12 };

typedef enum breach { KEEPS_LINKS, PUSHES, TOWS } breach;

static breach worse(breach a, breach b) {
    return a > b ? a : b;
}

static bool meets_cohort_students(const shared_students *shared, const lehr_move *move,
                                  int32_t event) {
    return shared && may_change_conflicts(shared->times, move, event) &&
           event_conflicts(shared, move->after, event) > shared->conflicts[event];
}

/* What the move does to the links of one event that held before. */
static breach breach_by(const place_finder *finder, const lehr_move *move, int32_t event) {
    const constraint_graph *graph = &finder->domains->hard;
    lehr_meeting *spare = finder->sets.meetings;
    breach found = KEEPS_LINKS;
    FOR_RANGE(i, graph->edges_of[event]) {
        const edge *link = &graph->edges[i];
        if (edge_fails(graph, move->after, event, link, spare) &&
            !edge_fails(graph, move->before, event, link, spare)) {
            found = worse(found, link->ties ? TOWS : PUSHES);
        }
    }
    for (int32_t i = 0; found != TOWS && i < graph->judged_of[event].count; i++) {
        const judged_part *judged = &graph->judged[graph->judged_of[event].at[i]];
        const int64_t after =
            judged->has_edges || !judged->ties
                ? 0
                : part_cost(judged->group, judged->part, move->after, UINT32_MAX, spare).sum;
        if (after > 0 &&
            after > part_cost(judged->group, judged->part, move->before, UINT32_MAX, spare).sum) {
            found = TOWS;
        }
    }
    return found == KEEPS_LINKS &&
                   meets_cohort_students(finder->solution->cohort_students, move, event)
               ? PUSHES
               : found;
}

static bool complete(chain *work, const lehr_search *search, lehr_move *move) {
    const scaled_cost heat = cost_of(search->temperature);
    chain_plan plan = {.later = request_free_place(work->finder.domains),
                       .slack = search->hard_violations > 0 ? COST_NEVER / 2 : SLACK * heat + 1,
                       .most_events = move->count + MOST_ADDED_EVENTS};
    plan.later.noise = heat + 1;
    plan.later.eject_price = EJECT_PRICE * heat;
    plan.later.tow_price = plan.later.eject_price / 4;
    const bool placed = chain_continue(work, search, move, &plan) && work->change <= plan.slack;
    chain_finish(work, placed ? move : NULL);
    return placed;
}

void chains_complete(lehr_chains *view, const lehr_search *search, lehr_move *move) {
    chains *self = (chains *)view;
    const place_finder *finder = &self->events.finder;
    breach found = KEEPS_LINKS;
    for (int32_t i = 0; self->linked && found != TOWS && i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, finder->domains->event_count);
        if (event != NONE && self->linked[event]) {
            found = worse(found, breach_by(finder, move, event));
        }
    }
    if (found == KEEPS_LINKS) {
        return;
    }
    const bool is_tried = found == TOWS || lehr_random_below(search->random, PUSHING_ODDS) == 0;
    if (!(is_tried && complete(&self->events, search, move)) && search->hard_violations == 0) {
        lehr_move_clear(move);
    }
}
