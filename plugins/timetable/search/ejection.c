#include "ejection.h"

/* Trying a member out costs a call of the judge. */
enum { MOST_MEMBERS_TRIED = 24 };

size_t most_in_the_way(const priced_domains *domains) {
    return 4 * (size_t)domains->event_count + 1;
}

/* The lists that these come from have an order that depends on past moves. They are too short for
 * qsort to pay. */
static int32_t sort_distinct(int32_t *events, int32_t count) {
    int32_t kept = 0;
    for (int32_t i = 0; i < count; i++) {
        const int32_t event = events[i];
        if (!sorted_has((lehr_indices){events, kept}, event)) {
            int32_t place = kept++;
            for (; place > 0 && events[place - 1] > event; place--) {
                events[place] = events[place - 1];
            }
            events[place] = event;
        }
    }
    return kept;
}

static int32_t add_conflicting(const shared_students *shared, const lehr_value *values,
                               int32_t event, int32_t *found) {
    int32_t count = 0;
    FOR_RANGE(i, shared->neighbours_of[event]) {
        found[count] = shared->neighbours[i].other;
        count += events_conflict(shared->times, values, event, found[count]);
    }
    return count;
}

int32_t events_in_the_way(const place_finder *finder, int32_t event, int32_t *found) {
    const priced_domains *domains = finder->domains;
    const working_solution *solution = finder->solution;
    const lehr_value *values = solution->values;
    const lehr_value time = lehr_time_of(values, event);
    const lehr_value room = lehr_room_of(values, event);
    int32_t count = 0;
    const whereabouts own = whereabouts_of(finder->times, values, event);
    FOR_RANGE(i, domains->hard.edges_of[event]) {
        const edge *link = &domains->hard.edges[i];
        const bool fails =
            is_judged(link) ? edge_fails(&domains->hard, values, event, link, finder->sets.meetings)
                            : fails_with(finder->times, &own, link->related, link->other);
        if (fails && (count == 0 || found[count - 1] != link->other) && link->other != event) {
            found[count++] = link->other;
        }
    }
    if (domains->rivals[event].count > 0) {
        count += lehr_clashing(&solution->places->view, event, time, found + count,
                               domains->event_count);
    }
    if (solution->cohort_students) {
        count += add_conflicting(solution->cohort_students, values, event, found + count);
    }
    const int32_t holders = domains->rooms_exclusive && room != LEHR_UNASSIGNED
                                ? room_holders(solution->places, time, room, finder->holders)
                                : 0;
    for (int32_t i = 0; i < holders; i++) {
        found[count] = finder->holders[i];
        count += found[count] != event && !are_joint(domains, event, found[count]);
    }
    return sort_distinct(found, count);
}

int32_t costly_neighbours(const place_finder *finder, int32_t event, scaled_cost cap,
                          int32_t *found) {
    const constraint_graph *graph = &finder->domains->soft;
    const shared_students *shared = finder->other_students;
    const lehr_value *values = finder->solution->values;
    int32_t count = 0;
    FOR_RANGE(i, graph->edges_of[event]) {
        const edge *link = &graph->edges[i];
        if (link->weight > cap && finder->weights[link->other] != 0 &&
            relation_fails(finder->times, values, link->related, event, link->other) &&
            (count == 0 || found[count - 1] != link->other)) {
            found[count++] = link->other;
        }
    }
    FOR_RANGE(i, shared ? shared->neighbours_of[event] : (range){0}) {
        const neighbour next = shared->neighbours[i];
        found[count] = next.other;
        count += (next.students * finder->domains->sections.per_conflict > cap) &
                 events_conflict(finder->times, values, event, next.other) &
                 (finder->weights[next.other] != 0);
    }
    return sort_distinct(found, count);
}

LEHR_INLINE bool may_give_way(const place_finder *finder, const set_rule *set, int32_t event,
                              int32_t other) {
    const lehr_value *values = finder->solution->values;
    return other != event && finder->weights[other] != 0 && is_placed(values, other) &&
           (!set->by_day || times_meet(time_of(finder->times, values, event),
                                       time_of(finder->times, values, other))) &&
           (!set->of_rooms || lehr_room_of(values, event) == lehr_room_of(values, other));
}

int32_t lightest_in_set(const place_finder *finder, const set_rule *set, int32_t event) {
    int32_t lightest = NONE;
    for (int32_t i = 0; i < set->events.count; i++) {
        const int32_t other = set->events.at[i];
        if (may_give_way(finder, set, event, other) &&
            (lightest == NONE || finder->weights[other] < finder->weights[lightest])) {
            lightest = other;
        }
    }
    return lightest;
}

static bool going_helps(const place_finder *finder, const set_rule *set, int32_t event,
                        int32_t other, int64_t present) {
    lehr_value *values = finder->solution->values;
    lehr_value *theirs = &values[lehr_time_variable(other)];
    const lehr_value time = *theirs;
    *theirs = LEHR_UNASSIGNED;
    const int64_t without =
        set_amount(&finder->sets, set, values, event, time_of(finder->times, values, event)->days,
                   lehr_room_of(values, event));
    *theirs = time;
    return without < present;
}

/* Where no one member helps, one on another day is likelier to be a start than one on the same. */
int32_t member_to_eject(const place_finder *finder, const set_rule *set, int32_t event,
                        lehr_random *random) {
    const lehr_value *values = finder->solution->values;
    const uint32_t days = time_of(finder->times, values, event)->days;
    const int64_t present =
        set_amount(&finder->sets, set, values, event, days, lehr_room_of(values, event));
    const int32_t first = lehr_random_below(random, set->events.count);
    int32_t chosen = NONE;
    int64_t lowest = INT64_MAX;
    for (int32_t i = first, tried = 0; i < first + set->events.count; i++) {
        const int32_t other = set->events.at[i % set->events.count];
        if (!may_give_way(finder, set, event, other) || finder->weights[other] >= lowest) {
            continue;
        }
        const bool is_elsewhere = (time_of(finder->times, values, other)->days & ~days) != 0;
        const bool helps =
            tried++ < MOST_MEMBERS_TRIED && going_helps(finder, set, event, other, present);
        const int64_t rank = (int64_t)(helps                         ? 0
                                       : set->by_day || is_elsewhere ? 1
                                                                     : 2)
                                 << 32 |
                             finder->weights[other];
        chosen = rank < lowest ? other : chosen;
        lowest = rank < lowest ? rank : lowest;
    }
    return chosen;
}

scaled_cost soft_sets_cost(const place_finder *finder, int32_t event, bool reading_rooms) {
    const set_rules *sets = &finder->domains->soft_sets;
    const lehr_indices own = sets->of_event[event];
    const double most = MOST_FITNESS * COST_UNIT;
    scaled_cost total = 0;
    for (int32_t i = 0; i < own.count; i++) {
        const set_rule *set = &sets->at[own.at[i]];
        if (set->reads_rooms == reading_rooms) {
            const double share =
                set->unit_cost *
                (double)set_share(&finder->sets, set, finder->solution->values, event);
            total += (scaled_cost)(share > most ? most : share < -most ? -most : share);
        }
    }
    return total;
}

scaled_cost soft_edges_cost(const place_finder *finder, int32_t event) {
    const constraint_graph *graph = &finder->domains->soft;
    scaled_cost total = 0;
    const whereabouts own = whereabouts_of(finder->times, finder->solution->values, event);
    FOR_RANGE(i, graph->edges_of[event]) {
        const edge *link = &graph->edges[i];
        const bool fails = fails_with(finder->times, &own, link->related, link->other);
        total += link->weight & -(int64_t)(fails & (link->other != event));
    }
    return total;
}
