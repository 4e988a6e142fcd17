#include "chains.h"

#include <math.h>

enum { EVENTS_TRIED = 8 };

static scaled_cost price_or_never(double price) {
    return price == INFINITY ? COST_NEVER : cost_of(price);
}

static place_request request_for(const priced_domains *domains, const lehr_chain_step *step,
                                 int32_t halvings) {
    return (place_request){.eject_price = price_or_never(step->eject_price),
                           .tow_price = price_or_never(step->tow_price),
                           .soft_cap = price_or_never(step->soft_cap),
                           .noise = cost_of(step->noise) + 1,
                           .per_movable_conflict = domains->sections.per_conflict >> halvings,
                           .thinning = step->thinning,
                           .most_rooms_tried = INT32_MAX,
                           .only_time = step->only_time,
                           .not_time = step->not_time,
                           .only_room = step->only_room};
}

static double run(lehr_chains *view, const lehr_search *search, const lehr_chain_plan *wanted,
                  lehr_move *move) {
    chains *self = (chains *)view;
    chain *work = &self->events;
    const priced_domains *domains = work->finder.domains;
    const int32_t halvings = wanted->resection_halvings > 0 ? wanted->resection_halvings % 64 : 0;
    chain_plan plan = {.first = request_for(domains, &wanted->first, halvings),
                       .later = request_for(domains, &wanted->later, halvings),
                       .slack =
                           wanted->slack == INFINITY ? COST_NEVER / 2 : cost_of(wanted->slack) + 1,
                       .most_events = wanted->most_events};
    edge follow = {.other = wanted->events.at[0]};
    if (wanted->group >= 0 && wanted->group < domains->soft.group_count) {
        follow.related = domains->soft.groups[wanted->group]->rule->related;
        follow.related.other_first = true;
        plan.follow = follow.related.kind == LEHR_NO_RELATION ? NULL : &follow;
    }
    const bool placed = chain_run(work, search, wanted->events, &plan) &&
                        (work->hope <= 0 || chains_relieve_students(self, plan.slack));
    const bool is_worth_it = placed && work->change <= plan.slack;
    chain_finish(work, is_worth_it ? move : NULL);
    return is_worth_it ? (double)work->change / COST_UNIT : INFINITY;
}

static bool has_conflicts(const lehr_chains *view, int32_t event) {
    const working_solution *solution = ((const chains *)view)->events.finder.solution;
    return (solution->other_students && solution->other_students->conflicts[event] > 0) ||
           (solution->cohort_students && solution->cohort_students->conflicts[event] > 0);
}

static bool is_costly(lehr_chains *view, int32_t event) {
    chain *work = &((chains *)view)->events;
    return chain_price(work, event) > work->finder.domains->events[event].cheapest ||
           has_conflicts(view, event);
}

static lehr_value room_by_price(const lehr_chains *view, int32_t event, int32_t rank) {
    return ((const chains *)view)->events.finder.domains->events[event].rooms[rank].room;
}

/* Looks through an event's soft edges from a random one, and then through its judged pairs. */
static int32_t costly_group_of(const place_finder *finder, const lehr_search *search,
                               int32_t event) {
    const constraint_graph *graph = &finder->domains->soft;
    const range edges = graph->edges_of[event];
    const int32_t start = lehr_random_below(search->random, edges.count + 1);
    for (int32_t i = start; i < start + edges.count; i++) {
        const edge *link = &graph->edges[edges.first + (i < edges.count ? i : i - edges.count)];
        if (relation_fails(finder->times, search->values, link->related, event, link->other)) {
            return graph->sources[link->sources.first +
                                  lehr_random_below(search->random, link->sources.count)];
        }
    }
    for (int32_t i = 0; i < graph->judged_of[event].count; i++) {
        const judged_part *judged = &graph->judged[graph->judged_of[event].at[i]];
        if (judged->part->second.count > 0 && part_cost(judged->group, judged->part, search->values,
                                                        UINT32_MAX, finder->sets.meetings)
                                                      .violations > 0) {
            return judged->group_number;
        }
    }
    return NONE;
}

static int32_t costly_group(lehr_chains *view, const lehr_search *search, lehr_indices *events) {
    const place_finder *finder = &((const chains *)view)->events.finder;
    const int32_t event_count = finder->domains->event_count;
    for (int32_t tries = 0; tries < EVENTS_TRIED && event_count > 0; tries++) {
        const int32_t number =
            costly_group_of(finder, search, lehr_random_below(search->random, event_count));
        if (number != NONE) {
            *events = finder->domains->soft.groups[number]->events;
            return number;
        }
    }
    return NONE;
}

static lehr_status create(lehr_context *context, void **self) {
    chains *made = *self = LEHR_NEW(context, chains, 1);
    if (!made || !chain_open(context, &made->events)) {
        return LEHR_NO_MEMORY;
    }
    const lehr_chain_guide *guide = context->host->find(context, LEHR_CHAIN_GUIDE);
    made->linked = guide->linked;
    made->view = (lehr_chains){.size = sizeof(lehr_chains),
                               .run = run,
                               .complete = chains_complete,
                               .resection = chains_resection,
                               .is_costly = is_costly,
                               .has_conflicts = has_conflicts,
                               .room_by_price = room_by_price,
                               .costly_group = costly_group};
    working_solution *solution = made->events.finder.solution;
    return !solution->seated || sectioner_open(context, &made->students, solution) ? LEHR_OK
                                                                                   : LEHR_NO_MEMORY;
}

const lehr_index chains_index = {.size = sizeof(lehr_index), .name = LEHR_CHAINS, .create = create};
