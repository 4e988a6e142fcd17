/* A block of times is priced at once, as far as rooms play no part. Then its times are tried from
 * the cheapest, each with its rooms from the cheapest, while they can still beat the best. */
#include "place_finder.h"

#include "block_costs.h"
#include "ejection.h"

enum { NOISE_BITS = 10 };

bool finder_open(lehr_context *context, place_finder *finder, working_solution *solution) {
    const priced_domains *domains = solution->domains;
    const int32_t events = domains->event_count;
    const size_t most = (size_t)domains->hard.most_edges + (size_t)domains->soft.most_edges +
                        2 * (size_t)events + 1;
    const int32_t longest = domains->hard_sets.longest > domains->soft_sets.longest
                                ? domains->hard_sets.longest
                                : domains->soft_sets.longest;
    *finder = (place_finder){.domains = domains,
                             .times = domains->times,
                             .solution = solution,
                             .other_students = solution->other_students,
                             .weights = LEHR_NEW(context, int32_t, events),
                             .effects = LEHR_NEW(context, room_effect, most),
                             .live_effects = LEHR_NEW(context, room_effect, most),
                             .marked = LEHR_NEW(context, marked_times, most),
                             .holders = LEHR_NEW(context, int32_t, events + 1)};
    for (int32_t event = 0; finder->weights && event < events; event++) {
        finder->weights[event] = domains->events[event].is_movable;
    }
    return finder->weights && finder->effects && finder->live_effects && finder->marked &&
           finder->holders && set_asker_open(context, solution->places, longest, &finder->sets);
}

place_request request_free_place(const priced_domains *domains) {
    return (place_request){.bound = COST_NEVER,
                           .eject_price = COST_NEVER,
                           .tow_price = COST_NEVER,
                           .soft_cap = COST_NEVER,
                           .per_movable_conflict = domains->sections.per_conflict,
                           .most_rooms_tried = INT32_MAX,
                           .only_time = LEHR_UNASSIGNED,
                           .not_time = LEHR_UNASSIGNED,
                           .only_room = LEHR_UNASSIGNED};
}

/* For a hard set that the event would break further. */
static scaled_cost set_price(const block_costs *costs, int32_t number) {
    const place_finder *finder = costs->finder;
    const set_rule *set = &finder->domains->hard_sets.at[number];
    const int32_t lightest = lightest_in_set(finder, set, costs->event);
    const scaled_cost price = set->ties ? costs->wanted->tow_price : costs->wanted->eject_price;
    const scaled_cost mending = lightest == NONE ? COST_NEVER : price_of(costs, price, lightest);
    const scaled_cost breaking = finder->set_weights && costs->wanted->eject_price != COST_NEVER
                                     ? costs->wanted->eject_price * finder->set_weights[number]
                                     : COST_NEVER;
    return lightest == NONE ? breaking : mending;
}

/* Adds what the sets that read rooms, or the others, make of a place. */
static void add_sets(const block_costs *costs, bool reading_rooms, found_place *tried) {
    const place_finder *finder = costs->finder;
    const set_rules *hard = &finder->domains->hard_sets;
    const int32_t event = costs->event;
    const lehr_indices own = hard->of_event[event];
    costs->values[lehr_time_variable(event)] = tried->time;
    costs->values[lehr_room_variable(event)] = tried->room;
    for (int32_t i = 0; i < own.count && tried->score < costs->best->score; i++) {
        const set_rule *set = &hard->at[own.at[i]];
        if (set->reads_rooms == reading_rooms &&
            set_share(&finder->sets, set, costs->values, event) > 0) {
            tried->score += set_price(costs, own.at[i]);
            tried->ejects = true;
        }
    }
    if (tried->score < costs->best->score) {
        const scaled_cost soft = soft_sets_cost(finder, event, reading_rooms);
        tried->score += soft;
        tried->soft += soft;
    }
    costs->values[lehr_time_variable(event)] = LEHR_UNASSIGNED;
    costs->values[lehr_room_variable(event)] = LEHR_UNASSIGNED;
}

LEHR_INLINE int32_t gather_effects(const block_costs *costs, uint64_t bit, const tick_time *time) {
    int32_t count = 0;
    for (int32_t i = 0; i < costs->effect_count; i++) {
        if ((costs->finder->effects[i].times >> bit) & 1U) {
            room_effect *effect = &costs->finder->live_effects[count++];
            *effect = costs->finder->effects[i];
            const tick_time *theirs = time_of(costs->times, costs->values, effect->other);
            const int32_t before = theirs->start - time->end;
            const int32_t after = time->start - theirs->end;
            effect->slack = before > after ? before : after;
            effect->room = lehr_room_of(costs->values, effect->other);
        }
    }
    return count;
}

static bool judge_refuses(const block_costs *costs, const room_effect *effect, lehr_value time,
                          lehr_value room) {
    const constraint_graph *graph = &costs->finder->domains->hard;
    const int32_t event = costs->event;
    costs->values[lehr_time_variable(event)] = time;
    costs->values[lehr_room_variable(event)] = room;
    const bool fails = edge_fails(graph, costs->values, event, &graph->edges[effect->edge],
                                  costs->finder->sets.meetings);
    costs->values[lehr_time_variable(event)] = LEHR_UNASSIGNED;
    costs->values[lehr_room_variable(event)] = LEHR_UNASSIGNED;
    return fails;
}

LEHR_INLINE void add_effects(const block_costs *costs, int32_t count, scaled_cost limit,
                             found_place *tried) {
    const int16_t *travel = travel_from(costs->times, tried->room);
    const room_effect *effects = costs->finder->live_effects;
    for (int32_t i = 0; i < count && tried->score < limit; i++) {
        const room_effect *effect = &effects[i];
        const bool fails = effect->kind == LEHR_ATTENDABLE ? travel[effect->room] > effect->slack
                           : effect->kind == JUDGED_BY_PLACES
                               ? judge_refuses(costs, effect, tried->time, tried->room)
                               : (tried->room == effect->room) != (effect->kind == LEHR_SAME_ROOM);
        tried->score += fails ? effect->charge : 0;
        tried->soft += (fails & !effect->hard) ? effect->charge : 0;
        tried->ejects |= fails & effect->hard;
    }
}

/* The prices of those who hold a room, or `limit` if they reach it. A holder that is also a rival
 * has been paid for with the time. */
static scaled_cost price_of_any_holders(const block_costs *costs, lehr_value time, lehr_value room,
                                        scaled_cost limit) {
    const place_finder *finder = costs->finder;
    const int32_t count = room_holders(finder->solution->places, time, room, finder->holders);
    scaled_cost total = 0;
    for (int32_t i = 0; i < count && total < limit; i++) {
        if (!are_joint(finder->domains, costs->event, finder->holders[i]) &&
            !lehr_event_set_has(finder->domains->rivals[costs->event], finder->holders[i])) {
            total += price_of(costs, costs->wanted->eject_price, finder->holders[i]);
        }
    }
    return total < limit ? total : limit;
}

/* The same, faster, from lists of bookings and where every holder must be paid for. */
LEHR_INLINE scaled_cost price_of_bookings(const block_costs *costs, const occupancy *index,
                                          const tick_time *time, lehr_value room,
                                          scaled_cost limit) {
    scaled_cost total = 0;
    FOR_BITS(day, time->days) {
        for (int32_t at = room_day_of(index, room, day)->first; at != NONE;
             at = index->bookings[at].next) {
            if (booking_first_overlaps(&index->bookings[at], time, day)) {
                total += price_of(costs, costs->wanted->eject_price, index->bookings[at].event);
                if (total >= limit) {
                    return limit;
                }
            }
        }
    }
    return total;
}

/* The hard placement rules are asked once about a place, and only when it would be the best. */
static bool is_barred(const block_costs *costs, uint64_t bit, int32_t option) {
    const lehr_placement_guide *guide = costs->finder->domains->guide;
    const bool barred = !guide->allows(guide, costs->event, costs->block->times[bit],
                                       costs->own->rooms[option].room);
    if (costs->pair_cells) {
        costs->pair_cells[option].asked |= UINT64_C(1) << bit;
        costs->pair_cells[option].barred |= (uint64_t)barred << bit;
    }
    return barred;
}

static void keep_unless_sets_object(const block_costs *costs, found_place tried) {
    add_sets(costs, true, &tried);
    if (tried.score < costs->best->score) {
        *costs->best = tried;
    }
}

LEHR_INLINE void try_rooms(block_costs *costs, uint64_t bit, found_place timed,
                           bool has_room_sets) {
    const priced_domains *domains = costs->finder->domains;
    const priced_domain *own = costs->own;
    const occupancy *index = costs->finder->solution->places;
    const tick_time *time = &costs->times->times[timed.time];
    const pair_cell *cells = costs->pair_cells;
    const scaled_cost eject_price = costs->wanted->eject_price;
    const int32_t effect_count = gather_effects(costs, bit, time);
    const bool pays_every_holder = (!domains->joint || domains->joint[costs->event] == NONE) &&
                                   !(timed.ejects && domains->rivals[costs->event].count > 0);
    scaled_cost limit = costs->best->score;
    for (int32_t i = costs->options.first; i < costs->options.first + costs->options.count; i++) {
        const room_option option = own->rooms[i];
        found_place tried = {timed.time, option.room, timed.score + option.price,
                             timed.soft + option.price, timed.ejects};
        if (tried.score >= limit) {
            return;
        }
        const bool contested = option.room != LEHR_UNASSIGNED && domains->rooms_exclusive;
        if ((cells && ((cells[i].barred >> bit) & 1U)) ||
            (contested && pays_every_holder && tried.score + eject_price >= limit &&
             room_surely_taken(index, timed.time, option.room))) {
            continue;
        }
        add_effects(costs, effect_count, limit, &tried);
        if (contested && tried.score < limit) {
            const scaled_cost price =
                pays_every_holder && index->room_days
                    ? price_of_bookings(costs, index, time, option.room, limit - tried.score)
                    : price_of_any_holders(costs, timed.time, option.room, limit - tried.score);
            tried.score += price;
            tried.ejects |= price > 0;
        }
        if (tried.score >= limit ||
            (own->has_barred_pairs && !(cells && ((cells[i].asked >> bit) & 1U)) &&
             is_barred(costs, bit, i))) {
            continue;
        }
        if (has_room_sets) {
            keep_unless_sets_object(costs, tried);
        } else {
            *costs->best = tried;
        }
        limit = costs->best->score;
    }
}

/* Bit 0 if the event has a set that reads no rooms, and bit 1 if it has one that does. */
LEHR_INLINE uint32_t kinds_of_sets(const set_rules *sets, int32_t event) {
    uint32_t kinds = 0;
    for (int32_t i = 0; i < sets->of_event[event].count; i++) {
        kinds |= 1U << sets->at[sets->of_event[event].at[i]].reads_rooms;
    }
    return kinds;
}

/* One draw gives the noise of several times. */
LEHR_INLINE void add_noise(const block_costs *costs, lehr_random *random, scaled_cost *scores) {
    const uint64_t noise = (uint64_t)costs->wanted->noise;
    const scaled_cost *time_weights = costs->time_weights;
    uint64_t bits = lehr_random_bits(random) | 1U;
    FOR_BITS(bit, costs->live) {
        bits *= UINT64_C(0xd1342543de82ef95);
        scores[bit] = costs->soft[bit] + costs->prices[bit] +
                      (scaled_cost)(noise * (bits >> (64 - NOISE_BITS)) >> NOISE_BITS) +
                      (time_weights ? time_weights[bit] : 0);
    }
}

LEHR_INLINE void try_times(block_costs *costs, uint32_t set_kinds, lehr_random *random) {
    scaled_cost scores[BLOCK_TIMES];
    add_noise(costs, random, scores);
    const scaled_cost cheapest_room = costs->own->rooms[costs->options.first].price;
    for (uint64_t live = costs->live; costs->rooms_left > 0;) {
        const scaled_cost limit = costs->best->score - cheapest_room;
        scaled_cost lowest = limit;
        uint64_t next = 0;
        FOR_BITS(bit, live) {
            live &= ~((uint64_t)(scores[bit] >= limit) << bit);
            next = scores[bit] < lowest ? bit : next;
            lowest = scores[bit] < lowest ? scores[bit] : lowest;
        }
        if (!live) {
            return;
        }
        live ^= UINT64_C(1) << next;
        found_place timed = {costs->block->times[next], LEHR_UNASSIGNED, lowest, costs->soft[next],
                             costs->prices[next] > 0};
        if (set_kinds & 1U) {
            found_place with_sets = timed;
            add_sets(costs, false, &with_sets);
            timed = with_sets;
        }
        try_rooms(costs, next, timed, set_kinds & 2U);
        const bool has_free_place = (costs->best->time != LEHR_UNASSIGNED) & !costs->best->ejects;
        costs->rooms_left -= has_free_place ? costs->options.count : 0;
    }
}

/* The room options that the request leaves open. */
static range options_for(const priced_domain *own, lehr_value only_room) {
    for (int32_t i = 0; only_room != LEHR_UNASSIGNED && i < own->room_count; i++) {
        if (own->rooms[i].room == only_room) {
            return (range){i, 1};
        }
    }
    return (range){0, only_room == LEHR_UNASSIGNED ? own->room_count : 0};
}

LEHR_HOT static void try_blocks(block_costs *costs, lehr_random *random) {
    const priced_domains *domains = costs->finder->domains;
    const uint32_t set_kinds = kinds_of_sets(&domains->hard_sets, costs->event) |
                               kinds_of_sets(&domains->soft_sets, costs->event);
    const int32_t count = costs->own->blocks.count;
    /* A search that may be cut short must not favour the first times. */
    const int32_t first =
        costs->rooms_left < INT32_MAX && count > 1 ? lehr_random_below(random, count) : 0;
    for (int32_t i = first; i < first + count && costs->rooms_left > 0; i++) {
        block_costs_find(costs, i < count ? i : i - count, random);
        try_times(costs, set_kinds, random);
    }
}

bool find_place(place_finder *finder, int32_t event, const place_request *wanted,
                lehr_random *random, found_place *found) {
    block_costs costs; /* not zeroed, for speed */
    costs.finder = finder;
    costs.times = finder->times;
    costs.values = finder->solution->values;
    costs.wanted = wanted;
    costs.event = event;
    costs.own = &finder->domains->events[event];
    costs.best = found;
    costs.rooms_left = wanted->most_rooms_tried;
    *found = (found_place){.time = LEHR_UNASSIGNED, .score = wanted->bound};
    costs.options = options_for(costs.own, wanted->only_room);
    if (costs.options.count > 0) {
        try_blocks(&costs, random);
    }
    return found->time != LEHR_UNASSIGNED;
}
