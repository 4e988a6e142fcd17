#include "chain.h"

#include "ejection.h"

bool chain_open(lehr_context *context, chain *work) {
    working_solution *solution = context->host->index(context, WORKING_SOLUTION);
    if (!solution) {
        return false;
    }
    work->found = LEHR_NEW(context, int32_t, most_in_the_way(solution->domains));
    work->prices = LEHR_NEW(context, priced_place, solution->domains->event_count);
    for (int32_t event = 0; work->prices && event < solution->domains->event_count; event++) {
        work->prices[event].time = LEHR_UNASSIGNED;
    }
    return work->found && work->prices && finder_open(context, &work->finder, solution);
}

scaled_cost chain_price(chain *work, int32_t event) {
    const lehr_value time = lehr_time_of(work->finder.solution->values, event);
    const lehr_value room = lehr_room_of(work->finder.solution->values, event);
    priced_place *known = &work->prices[event];
    if (known->time != time || known->room != room) {
        *known = (priced_place){time, room, place_price(work->finder.domains, event, time, room)};
    }
    return known->price;
}

/* For an event that has not moved: its conflicts in the search's state, put right for the chain. */
static int32_t standing_conflicts(const chain *work, int32_t event) {
    const working_solution *solution = work->finder.solution;
    const shared_students *shared = work->finder.other_students;
    if (!shared || shared->neighbours_of[event].count == 0) {
        return 0;
    }
    int32_t conflicts = shared->conflicts[event];
    for (int32_t i = 0; i < solution->touched_event_count; i++) {
        const int32_t other = solution->touched_events[i];
        const int32_t change = events_conflict(shared->times, solution->values, event, other) -
                               events_conflict(shared->times, work->search->values, event, other);
        conflicts += change ? change * students_in_both(shared, event, other) : 0;
    }
    return conflicts;
}

/* What a placed event costs beyond its cheapest place. */
static scaled_cost surplus(const chain *work, int32_t event, scaled_cost price, int32_t conflicts) {
    const place_finder *finder = &work->finder;
    const priced_domains *domains = finder->domains;
    const scaled_cost sets =
        domains->soft_sets.of_event[event].count == 0
            ? 0
            : soft_sets_cost(finder, event, false) + soft_sets_cost(finder, event, true);
    return price - domains->events[event].cheapest + soft_edges_cost(finder, event) + sets +
           conflicts * domains->sections.per_conflict;
}

/* The same for one that the chain has placed. */
static scaled_cost new_surplus(const chain *work, int32_t event) {
    const place_finder *finder = &work->finder;
    const lehr_value *values = finder->solution->values;
    const scaled_cost price = place_price(finder->domains, event, lehr_time_of(values, event),
                                          lehr_room_of(values, event));
    return surplus(work, event, price,
                   finder->other_students ? event_conflicts(finder->other_students, values, event)
                                          : 0);
}

static void lift(chain *work, int32_t event) {
    if (is_placed(work->finder.solution->values, event)) {
        work->change -=
            surplus(work, event, chain_price(work, event), standing_conflicts(work, event));
    }
    work->finder.weights[event] = 0;
    solution_place(work->finder.solution, event, LEHR_UNASSIGNED, LEHR_UNASSIGNED);
}

static bool lift_found(chain *work, int32_t count, int32_t most_events) {
    if (work->finder.solution->touched_event_count + count > most_events) {
        return false;
    }
    for (int32_t i = 0; i < count; i++) {
        if (work->finder.weights[work->found[i]] == 0) {
            return false;
        }
        lift(work, work->found[i]);
    }
    return true;
}

static bool clear_the_way(chain *work, int32_t event, int32_t most_events) {
    const place_finder *finder = &work->finder;
    const set_rules *sets = &finder->domains->hard_sets;
    bool cleared = lift_found(work, events_in_the_way(finder, event, work->found), most_events);
    for (int32_t i = 0; cleared && i < sets->of_event[event].count; i++) {
        const set_rule *set = &sets->at[sets->of_event[event].at[i]];
        while (cleared && set_share(&finder->sets, set, finder->solution->values, event) > 0) {
            work->found[0] = member_to_eject(finder, set, event, work->search->random);
            cleared = work->found[0] != NONE && lift_found(work, 1, most_events);
        }
    }
    return cleared;
}

static bool place(chain *work, int32_t event, place_request wanted, const chain_plan *plan) {
    place_finder *finder = &work->finder;
    const scaled_cost cheapest = finder->domains->events[event].cheapest;
    if (finder->solution->touched_event_count >= plan->most_events) {
        wanted.eject_price = wanted.tow_price = wanted.soft_cap = COST_NEVER;
    }
    wanted.bound = plan->slack - (work->change - work->hope) + cheapest + wanted.noise / 2 + 1;
    wanted.bound = wanted.bound < COST_NEVER ? wanted.bound : COST_NEVER;
    found_place found;
    while (!find_place(finder, event, &wanted, work->search->random, &found)) {
        if (!wanted.follow) {
            return false;
        }
        wanted.follow = NULL;
    }
    solution_place(finder->solution, event, found.time, found.room);
    const bool lenient = wanted.per_movable_conflict != finder->domains->sections.per_conflict;
    const scaled_cost added =
        lenient || wanted.soft_cap != COST_NEVER ? new_surplus(work, event) : found.soft - cheapest;
    const scaled_cost overlooked = added - (found.soft - cheapest);
    work->change += added;
    work->hope += lenient ? overlooked : 0;
    if (found.ejects && !clear_the_way(work, event, plan->most_events)) {
        return false;
    }
    return wanted.soft_cap == COST_NEVER || overlooked == 0 ||
           lift_found(work, costly_neighbours(finder, event, wanted.soft_cap, work->found),
                      plan->most_events);
}

/* The working solution lists the events in the order in which they were lifted. */
static bool place_from(chain *work, int32_t from, int32_t first_count, const chain_plan *plan) {
    const working_solution *solution = work->finder.solution;
    for (int32_t i = from; i < solution->touched_event_count; i++) {
        place_request wanted = i == 0 ? plan->first : plan->later;
        wanted.follow = i > 0 && i < first_count ? plan->follow : NULL;
        if (!place(work, solution->touched_events[i], wanted, plan)) {
            return false;
        }
    }
    return true;
}

static void begin(chain *work, const lehr_search *search) {
    work->search = search;
    work->finder.sets.hard_sets_held = search->hard_violations == 0;
    work->change = work->hope = 0;
}

bool chain_run(chain *work, const lehr_search *search, lehr_indices firsts,
               const chain_plan *plan) {
    begin(work, search);
    for (int32_t i = 0; i < firsts.count; i++) {
        lift(work, firsts.at[i]);
    }
    return place_from(work, 0, firsts.count, plan);
}

bool chain_continue(chain *work, const lehr_search *search, const lehr_move *move,
                    const chain_plan *plan) {
    working_solution *solution = work->finder.solution;
    begin(work, search);
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, solution->domains->event_count);
        if (event != NONE) {
            lift(work, event);
        }
    }
    const int32_t moved = solution->touched_event_count;
    for (int32_t i = 0; i < moved; i++) {
        const int32_t event = solution->touched_events[i];
        solution_place(solution, event, lehr_time_of(move->after, event),
                       lehr_room_of(move->after, event));
        if (is_placed(solution->values, event)) {
            work->change += new_surplus(work, event);
            if (!clear_the_way(work, event, plan->most_events)) {
                return false;
            }
        }
    }
    return place_from(work, moved, 0, plan);
}

void chain_finish(chain *work, lehr_move *move) {
    working_solution *solution = work->finder.solution;
    if (move) {
        solution_propose(solution, move);
    }
    for (int32_t i = 0; i < solution->touched_event_count; i++) {
        const int32_t event = solution->touched_events[i];
        work->finder.weights[event] = solution->domains->events[event].is_movable;
    }
    solution_restore(solution, work->search->values);
}
