#include "priced_domains.h"

#include "../placement.h"
#include "../rivals.h"
#include "plugins/collections/catalogue.h"

#include <lehr/signature.h>

#include <stdlib.h>

/* Longer lists of rooms are shared by the events that have the same prices. */
enum { LONGEST_OWN_LIST = 96 };
/* Beyond these, asking rules about each place, or caching their answers, does not pay. */
enum { MOST_PLACES_ASKED = 4 << 20, MOST_PAIR_CELLS = 1 << 20 };

typedef struct domain_pricer {
    lehr_context *context;
    priced_domains *all;
    priced_domain *events;
    catalogue time_lists, room_lists; /* their meaning is the first event that has them */
} domain_pricer;

static scaled_cost time_price(const priced_domains *all, int32_t event, lehr_value time) {
    const double more = all->asks_about_times
                            ? placement_unfolded_cost(all->guide, event, LEHR_TIME_ONLY, time)
                            : 0;
    return cost_of(all->guide->time_costs[event][time] + more);
}

static scaled_cost room_price(const priced_domains *all, int32_t event, lehr_value room) {
    if (room == LEHR_UNASSIGNED) {
        return 0;
    }
    const double more = all->asks_about_rooms
                            ? placement_unfolded_cost(all->guide, event, LEHR_ROOM_ONLY, room)
                            : 0;
    return cost_of(all->guide->room_costs[event][room] + more);
}

scaled_cost place_price(const priced_domains *all, int32_t event, lehr_value time,
                        lehr_value room) {
    return time == LEHR_UNASSIGNED ? 0
                                   : time_price(all, event, time) + room_price(all, event, room);
}

/* The first event with the same key, which may be this one; NONE on failure. */
static int32_t first_alike(lehr_context *context, catalogue *known, const void *const key[3],
                           int32_t event) {
    const int32_t number = catalogue_add(context, known, key, 3 * sizeof *key);
    if (number == NONE) {
        return NONE;
    }
    int32_t *first = &known->entries.at[number].meaning;
    return *first = *first == NONE ? event : *first;
}

/* Rooms of one price come in another order for each event, lest all try the same one first. */
static int by_price(const void *first, const void *second) {
    const room_option *a = first;
    const room_option *b = second;
    return a->price != b->price       ? compare_numbers(a->price, b->price)
           : a->shuffle != b->shuffle ? compare_numbers(a->shuffle, b->shuffle)
                                      : compare_numbers(a->room, b->room);
}

static bool list_rooms(domain_pricer *work, int32_t event) {
    const priced_domains *all = work->all;
    const lehr_indices allowed = all->domains[lehr_room_variable(event)].values;
    priced_domain *own = &work->events[event];
    own->room_count = allowed.count;
    if (allowed.count > LONGEST_OWN_LIST && !all->asks_about_rooms) {
        const void *const key[3] = {allowed.at, all->guide->room_costs[event]};
        const int32_t first = first_alike(work->context, &work->room_lists, key, event);
        if (first != event) {
            own->rooms = first == NONE ? NULL : work->events[first].rooms;
            return first != NONE;
        }
    }
    room_option *rooms = LEHR_NEW(work->context, room_option, allowed.count);
    if (!rooms) {
        return false;
    }
    for (int32_t i = 0; i < allowed.count; i++) {
        rooms[i] = (room_option){allowed.at[i], (uint32_t)lehr_hash_pair(event, allowed.at[i]),
                                 room_price(all, event, allowed.at[i])};
    }
    qsort(rooms, (size_t)allowed.count, sizeof *rooms, by_price);
    own->rooms = rooms;
    return true;
}

/* Leaves the price of the cheapest time in `cheapest`. */
static bool list_times(domain_pricer *work, int32_t event) {
    const priced_domains *all = work->all;
    const lehr_domain *domain = &all->domains[lehr_time_variable(event)];
    priced_domain *own = &work->events[event];
    const void *const key[3] = {domain->values.at, all->guide->time_costs[event], own->blocks.at};
    const int32_t first =
        all->asks_about_times ? event : first_alike(work->context, &work->time_lists, key, event);
    if (first != event) {
        if (first != NONE) {
            own->allowed = work->events[first].allowed;
            own->time_prices = work->events[first].time_prices;
            own->cheapest = work->events[first].cheapest - work->events[first].rooms[0].price;
        }
        return first != NONE;
    }
    uint64_t *allowed = LEHR_NEW(work->context, uint64_t, own->blocks.count);
    scaled_cost *prices = LEHR_NEW(work->context, scaled_cost, own->blocks.times.count);
    if (!allowed || !prices) {
        return false;
    }
    own->cheapest = own->blocks.count > 0 ? COST_NEVER : 0;
    for (int32_t k = 0; k < own->blocks.count; k++) {
        allowed[k] = block_within(&own->blocks.at[k], domain);
        FOR_BITS(bit, allowed[k]) {
            const scaled_cost price = time_price(all, event, own->blocks.at[k].times[bit]);
            prices[(size_t)k * BLOCK_TIMES + bit] = price;
            own->cheapest = price < own->cheapest ? price : own->cheapest;
        }
    }
    own->allowed = allowed;
    own->time_prices = prices;
    return true;
}

/* Every other variable is a time, from the first, or a room, from the second. */
static bool is_worth_asking(const priced_domains *all, lehr_reads reads) {
    int64_t asked = 0;
    for (int32_t event = 0; event < all->event_count; event++) {
        asked += all->domains[lehr_time_variable(event) + (reads == LEHR_ROOM_ONLY)].values.count;
    }
    return placement_has_unfolded(all->guide, reads) && asked <= MOST_PLACES_ASKED;
}

static bool price_events(domain_pricer *work, const time_blocks *blocks) {
    priced_domains *all = work->all;
    const bool *pair_events = all->guide->allows ? placement_pair_events(all->guide) : NULL;
    all->asks_about_times = is_worth_asking(all, LEHR_TIME_ONLY);
    all->asks_about_rooms = is_worth_asking(all, LEHR_ROOM_ONLY);
    for (int32_t event = 0; event < all->event_count; event++) {
        priced_domain *own = &work->events[event];
        own->blocks = blocks[event];
        if (!list_rooms(work, event) || !list_times(work, event)) {
            return false;
        }
        own->cheapest += own->rooms[0].price;
        own->is_movable =
            own->blocks.count > 0 &&
            (all->domains[lehr_time_variable(event)].values.count > 1 || own->room_count > 1);
        own->has_barred_pairs = pair_events && pair_events[event];
        const int64_t cells = (int64_t)own->blocks.count * own->room_count;
        const bool is_cached =
            own->has_barred_pairs && all->pair_cell_count + cells <= MOST_PAIR_CELLS;
        own->first_pair = is_cached ? all->pair_cell_count : NONE;
        all->pair_cell_count += is_cached ? (int32_t)cells : 0;
    }
    return true;
}

const priced_domains *priced_domains_build(lehr_context *context) {
    const int32_t event_count = lehr_timetable_of(context)->event_count;
    const group_graphs *graphs = context->host->find(context, GROUP_GRAPHS);
    const hard_clashes *clashes = context->host->find(context, HARD_CLASHES);
    domain_pricer work = {.context = context,
                          .all = LEHR_NEW(context, priced_domains, 1),
                          .events = LEHR_NEW(context, priced_domain, event_count)};
    priced_domains *all = work.all;
    if (!all || !work.events) {
        return NULL;
    }
    *all = (priced_domains){.times = graphs->hard->times,
                            .domains = context->problem->domains,
                            .events = work.events,
                            .event_count = event_count,
                            .guide = context->host->find(context, LEHR_PLACEMENT_GUIDE),
                            .hard = *graphs->hard,
                            .soft = *graphs->soft,
                            .rivals = clashes->rivals,
                            .rooms_exclusive = clashes->rooms_exclusive,
                            .joint = joint_classes_of(context)};
    const time_blocks *blocks =
        graphs->blocks ? graphs->blocks : time_blocks_build(context, all->times);
    return blocks && price_events(&work, blocks) &&
                   set_rules_build(context, graphs->hard, true, &all->hard_sets) &&
                   set_rules_build(context, graphs->soft, false, &all->soft_sets) &&
                   section_guide_build(context, &all->sections)
               ? all
               : NULL;
}
