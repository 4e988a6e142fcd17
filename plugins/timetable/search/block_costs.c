#include "block_costs.h"

LEHR_INLINE scaled_cost capped(const block_costs *costs, scaled_cost charge, int32_t other) {
    const scaled_cost cap = costs->wanted->soft_cap;
    return ((charge > cap) & (costs->finder->weights[other] != 0)) ? cap : charge;
}

/* Keeps the times at which some room could make two events too near, if there are any. Most pairs
 * have none, so this is all that they cost. It stores either way, to spare a branch. */
LEHR_INLINE int32_t sift(marked_times *restrict kept, int32_t count, uint64_t times,
                         int32_t source) {
    kept[count].times = times;
    kept[count].source = source;
    return count + (times != 0);
}

LEHR_INLINE int32_t sift_edges(const block_costs *costs, const constraint_graph *graph) {
    const time_block block = *costs->block;
    const tick_time *times = costs->times->times;
    const lehr_value *values = costs->values;
    const edge *edges = graph->edges;
    const int32_t gap = costs->times->longest_travel;
    const uint64_t live = costs->live;
    marked_times *kept = costs->finder->marked;
    int32_t count = 0;
    FOR_RANGE(i, graph->edges_of[costs->event]) {
        const lehr_value time = lehr_time_of(values, edges[i].other);
        const uint64_t always =
            -(uint64_t)(!keeps_apart(edges[i].related) & (time != LEHR_UNASSIGNED));
        count = sift(kept, count, live & (block_near(&block, &times[time], gap) | always), i);
    }
    return count;
}

LEHR_INLINE int32_t sift_neighbours(const block_costs *costs, const shared_students *shared) {
    const time_block block = *costs->block;
    const tick_time *times = costs->times->times;
    const lehr_value *values = costs->values;
    const neighbour *neighbours = shared->neighbours;
    const int32_t gap = costs->times->longest_travel;
    const uint64_t live = costs->live;
    marked_times *kept = costs->finder->marked;
    int32_t count = 0;
    FOR_RANGE(i, shared->neighbours_of[costs->event]) {
        const tick_time *time = &times[lehr_time_of(values, neighbours[i].other)];
        count = sift(kept, count, live & block_near(&block, time, gap), i);
    }
    return count;
}

LEHR_INLINE int32_t note_effect(room_effect *restrict effects, int32_t count, uint64_t times,
                                int32_t other, uint8_t kind, bool hard, scaled_cost charge) {
    effects[count].times = times;
    effects[count].charge = charge;
    effects[count].other = other;
    effects[count].kind = kind;
    effects[count].hard = hard;
    return count + (times != 0);
}

LEHR_INLINE bool depends_on_rooms(relation asked) {
    const uint32_t kinds = 1U << LEHR_ATTENDABLE | 1U << LEHR_SAME_ROOM |
                           1U << LEHR_DIFFERENT_ROOMS | 1U << JUDGED_BY_PLACES;
    return (kinds >> asked.kind) & 1U;
}

/* Adds each charge to its times, SPREAD_WIDTH times at once. */
LEHR_INLINE void spread(const block_costs *costs, int32_t count, scaled_cost *by_time) {
    typedef uint64_t lanes __attribute__((vector_size(32)));
    const marked_times *marked = costs->finder->marked;
    for (uint64_t left = count > 0 ? costs->live : 0; left;) {
        const int32_t first = lehr_lowest_bit(left);
        const lanes low_bits = (lanes){1, 2, 4, 8} << first;
        const lanes high_bits = low_bits << 4;
        lanes low;
        lanes high;
        memcpy(&low, by_time + first, sizeof low);
        memcpy(&high, by_time + first + 4, sizeof high);
        for (int32_t i = 0; i < count; i++) {
            low += (lanes)((low_bits & marked[i].times) == low_bits) & (uint64_t)marked[i].charge;
            high +=
                (lanes)((high_bits & marked[i].times) == high_bits) & (uint64_t)marked[i].charge;
        }
        memcpy(by_time + first, &low, sizeof low);
        memcpy(by_time + first + 4, &high, sizeof high);
        left &= ~((lehr_bit(SPREAD_WIDTH) - 1) << first);
    }
}

/* Notes that an event must give way at some times, which are struck out if it cannot. */
LEHR_INLINE int32_t mark_ejection(marked_times *marked, int32_t count, uint64_t *live,
                                  uint64_t failing, scaled_cost price) {
    *live &= price == COST_NEVER ? ~failing : UINT64_MAX;
    marked[count].times = failing;
    marked[count].charge = price;
    return count + ((failing & *live) != 0);
}

LEHR_INLINE void price_rivals(block_costs *costs) {
    const lehr_event_set rivals = costs->finder->domains->rivals[costs->event];
    int32_t count = 0;
    for (const lehr_event_block *at = rivals.blocks; at < rivals.blocks + rivals.count; at++) {
        for (size_t word = 0; word < LEHR_BLOCK_WORDS; word++) {
            FOR_BITS(bit, at->words[word]) {
                const int32_t other = (int32_t)((at->first_word + word) * 64 + bit);
                const tick_time *time = time_of(costs->times, costs->values, other);
                count = mark_ejection(costs->finder->marked, count, &costs->live,
                                      block_near(costs->block, time, 0),
                                      price_of(costs, costs->wanted->eject_price, other));
            }
        }
    }
    spread(costs, count, costs->prices);
}

LEHR_INLINE void price_cohort_students(block_costs *costs, const shared_students *shared) {
    marked_times *marked = costs->finder->marked;
    const int32_t sifted = sift_neighbours(costs, shared);
    int32_t count = 0;
    for (int32_t i = 0; i < sifted; i++) {
        const int32_t other = shared->neighbours[marked[i].source].other;
        const uint64_t near = marked[i].times;
        const uint64_t failing =
            block_near(costs->block, time_of(costs->times, costs->values, other), 0);
        const scaled_cost price = price_of(costs, costs->wanted->eject_price, other);
        count = mark_ejection(marked, count, &costs->live, failing, price);
        costs->effect_count = note_effect(costs->finder->effects, costs->effect_count,
                                          near & ~failing, other, LEHR_ATTENDABLE, true, price);
    }
    spread(costs, count, costs->prices);
}

LEHR_INLINE void price_hard_edges(block_costs *costs) {
    const constraint_graph *graph = &costs->finder->domains->hard;
    const time_block block = *costs->block;
    marked_times *marked = costs->finder->marked;
    room_effect *effects = costs->finder->effects;
    const int32_t sifted = sift_edges(costs, graph);
    uint64_t live = costs->live;
    int32_t effect_count = costs->effect_count;
    int32_t count = 0;
    int32_t previous = NONE;
    uint64_t ousting = 0; /* the times at which `previous` gives way already */
    for (int32_t i = 0; i < sifted; i++) {
        const int32_t source = marked[i].source;
        const edge *link = &graph->edges[source];
        ousting = link->other == previous ? ousting : 0;
        previous = link->other;
        const uint64_t among = marked[i].times & ~ousting & live;
        const uint64_t failing =
            block_failing_edge(graph, &block, among, costs->values, costs->event, link);
        const scaled_cost price = price_of(
            costs, link->ties ? costs->wanted->tow_price : costs->wanted->eject_price, link->other);
        ousting |= failing;
        count = mark_ejection(marked, count, &live, failing, price);
        effects[effect_count].edge = source;
        effect_count = note_effect(effects, effect_count,
                                   depends_on_rooms(link->related) ? among & live & ~failing : 0,
                                   link->other, link->related.kind, true, price);
    }
    costs->live = live;
    costs->effect_count = effect_count;
    spread(costs, count, costs->prices);
}

LEHR_INLINE void price_soft_edges(block_costs *costs) {
    const constraint_graph *graph = &costs->finder->domains->soft;
    const time_block block = *costs->block;
    marked_times *marked = costs->finder->marked;
    const int32_t count = sift_edges(costs, graph);
    int32_t effect_count = costs->effect_count;
    for (int32_t i = 0; i < count; i++) {
        const edge *link = &graph->edges[marked[i].source];
        const uint64_t among = marked[i].times;
        const uint64_t failing = block_failing(costs->times, &block, among, link->related,
                                               time_of(costs->times, costs->values, link->other));
        const scaled_cost charge = capped(costs, link->weight, link->other);
        marked[i].times = failing;
        marked[i].charge = charge;
        effect_count = note_effect(costs->finder->effects, effect_count,
                                   depends_on_rooms(link->related) ? among & ~failing : 0,
                                   link->other, link->related.kind, false, charge);
    }
    costs->effect_count = effect_count;
    spread(costs, count, costs->soft);
}

LEHR_INLINE void price_other_students(block_costs *costs, const shared_students *shared) {
    const time_block block = *costs->block;
    const section_guide *guide = &costs->finder->domains->sections;
    const bool *has_alternative = guide->has_alternative;
    const scaled_cost movable = costs->wanted->per_movable_conflict;
    const scaled_cost otherwise = has_alternative[costs->event] ? movable : guide->per_conflict;
    const bool travels = costs->times->longest_travel > 0;
    marked_times *marked = costs->finder->marked;
    const int32_t count = sift_neighbours(costs, shared);
    int32_t effect_count = costs->effect_count;
    for (int32_t i = 0; i < count; i++) {
        const neighbour next = shared->neighbours[marked[i].source];
        const scaled_cost each = has_alternative[next.other] ? movable : otherwise;
        const scaled_cost charge = capped(costs, next.students * each, next.other);
        marked[i].charge = charge;
        if (travels) {
            const uint64_t near = marked[i].times;
            const uint64_t failing =
                block_near(&block, time_of(costs->times, costs->values, next.other), 0);
            marked[i].times = failing;
            effect_count = note_effect(costs->finder->effects, effect_count, near & ~failing,
                                       next.other, LEHR_ATTENDABLE, false, charge);
        }
    }
    costs->effect_count = effect_count;
    spread(costs, count, costs->soft);
}

/* The bit of a time in a block, or no bit. */
LEHR_INLINE uint64_t bit_of(const block_costs *costs, int32_t block, lehr_value time) {
    const int32_t position = sorted_find(costs->own->blocks.times, time);
    return position != NONE && position / BLOCK_TIMES == block ? lehr_bit(position) : 0;
}

LEHR_INLINE void open_block(block_costs *costs, int32_t block, lehr_random *random) {
    const place_request *wanted = costs->wanted;
    const priced_domain *own = costs->own;
    const ptrdiff_t first = (ptrdiff_t)block * BLOCK_TIMES;
    costs->block = &own->blocks.at[block];
    uint64_t live = own->allowed[block];
    live &= wanted->only_time == NONE ? UINT64_MAX : bit_of(costs, block, wanted->only_time);
    live &= wanted->not_time == NONE ? UINT64_MAX : ~bit_of(costs, block, wanted->not_time);
    if (wanted->follow) {
        live &= ~block_failing(costs->times, costs->block, live, wanted->follow->related,
                               time_of(costs->times, costs->values, wanted->follow->other));
    }
    const scaled_cost limit = costs->best->score - own->rooms[costs->options.first].price;
    const scaled_cost *time_prices = own->time_prices + first;
    FOR_BITS(bit, live) {
        costs->soft[bit] = time_prices[bit];
        costs->prices[bit] = 0;
        live &= ~((uint64_t)(time_prices[bit] >= limit) << bit);
    }
    for (int32_t i = 0; i < wanted->thinning; i++) {
        const uint64_t half = live & lehr_random_bits(random);
        live = half ? half : live;
    }
    costs->pair_cells = own->first_pair == NONE
                            ? NULL
                            : costs->finder->solution->pair_cells + own->first_pair +
                                  (ptrdiff_t)block * own->room_count;
    costs->time_weights = wanted->time_weights ? wanted->time_weights + first : NULL;
    costs->live = live;
    costs->effect_count = 0;
}

LEHR_HOT static void price_block(block_costs *costs, int32_t block, lehr_random *random) {
    const place_finder *finder = costs->finder;
    open_block(costs, block, random);
    if (costs->live && finder->domains->rivals[costs->event].count > 0) {
        price_rivals(costs);
    }
    if (costs->live && finder->solution->cohort_students) {
        price_cohort_students(costs, finder->solution->cohort_students);
    }
    if (costs->live) {
        price_hard_edges(costs);
    }
    if (costs->live) {
        price_soft_edges(costs);
    }
    if (costs->live && finder->other_students) {
        price_other_students(costs, finder->other_students);
    }
}

/* A function that is built twice would be exported unless it is static. */
void block_costs_find(block_costs *costs, int32_t block, lehr_random *random) {
    price_block(costs, block, random);
}
