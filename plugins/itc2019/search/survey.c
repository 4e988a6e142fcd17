#include "survey.h"

LEHR_INLINE cost tie_price(const survey *look, const tie *bond) {
    const uint32_t towing = 1U << SAME_START | 1U << SAME_TIME | 1U << SAME_DAYS |
                            1U << SAME_WEEKS | 1U << SAME_ROOM | 1U << OVERLAP;
    const bool tows = (towing >> bond->type) & 1U;
    return price_of(look, tows ? look->wanted->tow_price : look->wanted->eject_price, bond->other);
}

LEHR_INLINE cost capped(const survey *look, cost charge, int32_t other) {
    const cost cap = look->wanted->soft_cap;
    return ((charge > cap) & (look->finder->resistance[other] != 0)) ? cap : charge;
}

/* Keeps the times at which some room could make two classes too near, if there are any. Most
 * pairs have none, so this is all that they cost. It stores either way, to spare a branch. */
LEHR_INLINE int32_t sift(marked_times *restrict kept, int32_t count, uint64_t times,
                         int32_t source) {
    kept[count].times = times;
    kept[count].source = source;
    return count + (times != 0);
}

LEHR_INLINE int32_t sift_ties(const survey *look, const distribution_net *net) {
    const time_page page = *look->page;
    const itc_time *times = look->in->times;
    const lehr_value *values = look->values;
    const tie *ties = net->ties;
    const int32_t gap = look->in->longest_travel;
    const uint64_t live = look->live;
    marked_times *kept = look->finder->marked;
    int32_t count = 0;
    FOR_RANGE(i, net->ties_of[look->class_index]) {
        const lehr_value time = lehr_time_of(values, ties[i].other);
        const uint64_t always =
            -(uint64_t)((ties[i].type > NOT_OVERLAP) & (time != LEHR_UNASSIGNED));
        count = sift(kept, count, live & (page_near(&page, &times[time], gap) | always), i);
    }
    return count;
}

LEHR_INLINE int32_t sift_neighbours(const survey *look) {
    const time_page page = *look->page;
    const itc_time *times = look->in->times;
    const lehr_value *values = look->values;
    const neighbour *neighbours = look->finder->mates->neighbours;
    const int32_t gap = look->in->longest_travel;
    const uint64_t live = look->live;
    marked_times *kept = look->finder->marked;
    int32_t count = 0;
    FOR_RANGE(i, look->finder->mates->neighbours_of[look->class_index]) {
        const itc_time *time = &times[lehr_time_of(values, neighbours[i].other)];
        count = sift(kept, count, live & page_near(&page, time, gap), i);
    }
    return count;
}

LEHR_INLINE int32_t note_matter(room_matter *restrict matters, int32_t count, uint64_t times,
                                int32_t other, uint8_t type, bool hard, cost charge) {
    matters[count].times = times;
    matters[count].charge = charge;
    matters[count].other = other;
    matters[count].type = type;
    matters[count].hard = hard;
    return count + (times != 0);
}

LEHR_INLINE bool depends_on_rooms(const tie *bond) {
    return bond->type == SAME_ATTENDEES || is_about_rooms(bond->type);
}

/* Adds each charge to its times, SPREAD_WIDTH times at once. */
LEHR_INLINE void spread(const survey *look, int32_t count, cost *by_time) {
    typedef uint64_t lanes __attribute__((vector_size(32)));
    const marked_times *marked = look->finder->marked;
    for (uint64_t left = count > 0 ? look->live : 0; left;) {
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

LEHR_INLINE void survey_required(survey *look) {
    const distribution_net *net = &look->in->required;
    const time_page page = *look->page;
    marked_times *marked = look->finder->marked;
    const int32_t sifted = sift_ties(look, net);
    uint64_t live = look->live;
    int32_t matters = look->matter_count;
    int32_t count = 0;
    int32_t previous = NONE;
    uint64_t ousting = 0; /* the times at which `previous` gives way already */
    for (int32_t i = 0; i < sifted; i++) {
        const tie *bond = &net->ties[marked[i].source];
        ousting = bond->other == previous ? ousting : 0;
        previous = bond->other;
        const uint64_t among = marked[i].times & ~ousting;
        const uint64_t failing = page_failing(look->in, &page, among, bond,
                                              time_of(look->in, look->values, bond->other));
        const cost price = tie_price(look, bond);
        ousting |= failing;
        live &= price == COST_NEVER ? ~failing : UINT64_MAX;
        marked[count].times = failing;
        marked[count].charge = price;
        count += (failing & live) != 0;
        matters = note_matter(look->finder->matters, matters,
                              depends_on_rooms(bond) ? among & live & ~failing : 0, bond->other,
                              bond->type, true, price);
    }
    look->live = live;
    look->matter_count = matters;
    spread(look, count, look->prices);
}

LEHR_INLINE void survey_preferred(survey *look) {
    const distribution_net *net = &look->in->preferred;
    const time_page page = *look->page;
    marked_times *marked = look->finder->marked;
    const int32_t count = sift_ties(look, net);
    int32_t matters = look->matter_count;
    for (int32_t i = 0; i < count; i++) {
        const tie *bond = &net->ties[marked[i].source];
        const uint64_t among = marked[i].times;
        const uint64_t failing = page_failing(look->in, &page, among, bond,
                                              time_of(look->in, look->values, bond->other));
        const cost charge =
            capped(look, bond->penalty * look->finder->offers->per_penalty, bond->other);
        marked[i].times = failing;
        marked[i].charge = charge;
        matters = note_matter(look->finder->matters, matters,
                              depends_on_rooms(bond) ? among & ~failing : 0, bond->other,
                              bond->type, false, charge);
    }
    look->matter_count = matters;
    spread(look, count, look->soft);
}

LEHR_INLINE void survey_students(survey *look) {
    const time_page page = *look->page;
    const neighbour *neighbours = look->finder->mates->neighbours;
    const bool *has_alternative = look->finder->offers->has_alternative;
    const cost movable = look->wanted->per_movable_conflict;
    const cost otherwise =
        has_alternative[look->class_index] ? movable : look->finder->offers->per_conflict;
    const bool travels = look->in->longest_travel > 0;
    marked_times *marked = look->finder->marked;
    const int32_t count = sift_neighbours(look);
    int32_t matters = look->matter_count;
    for (int32_t i = 0; i < count; i++) {
        const neighbour next = neighbours[marked[i].source];
        const cost each = has_alternative[next.other] ? movable : otherwise;
        const cost charge = capped(look, next.students * each, next.other);
        marked[i].charge = charge;
        if (travels) {
            const uint64_t near = marked[i].times;
            const uint64_t failing =
                page_near(&page, time_of(look->in, look->values, next.other), 0);
            marked[i].times = failing;
            matters = note_matter(look->finder->matters, matters, near & ~failing, next.other,
                                  SAME_ATTENDEES, false, charge);
        }
    }
    look->matter_count = matters;
    spread(look, count, look->soft);
}

/* The bit of a time on a page, or no bit. */
LEHR_INLINE uint64_t bit_of(const survey *look, int32_t p, lehr_value time) {
    const range times = look->in->classes.at[look->class_index].times;
    const int32_t position = offer_of(look->in->time_offers.at, times, time) - times.first;
    return position / PAGE_TIMES == p ? lehr_bit(position) : 0;
}

LEHR_INLINE void open_page(survey *look, int32_t p, lehr_random *random) {
    const wish *wanted = look->wanted;
    const cost *time_prices = look->own->time_prices + (ptrdiff_t)p * PAGE_TIMES;
    uint64_t live = look->own->allowed[p];
    live &= wanted->only_time == NONE ? UINT64_MAX : bit_of(look, p, wanted->only_time);
    live &= wanted->not_time == NONE ? UINT64_MAX : ~bit_of(look, p, wanted->not_time);
    if (wanted->follow) {
        live &= ~page_failing(look->in, &look->own->pages.at[p], live, wanted->follow,
                              time_of(look->in, look->values, wanted->follow->other));
    }
    const cost limit = look->best->score - look->own->rooms[0].price;
    FOR_BITS(bit, live) {
        look->soft[bit] = time_prices[bit];
        look->prices[bit] = 0;
        live &= ~((uint64_t)(time_prices[bit] >= limit) << bit);
    }
    for (int32_t i = 0; i < wanted->thinning; i++) {
        const uint64_t half = live & lehr_random_bits(random);
        live = half ? half : live;
    }
    look->page = &look->own->pages.at[p];
    look->open = look->own->open + (ptrdiff_t)p * look->own->room_count;
    look->tolls = wanted->tolls ? wanted->tolls + (ptrdiff_t)p * PAGE_TIMES : NULL;
    look->live = live;
    look->matter_count = 0;
}

LEHR_HOT static void survey_all(survey *look, int32_t p, lehr_random *random) {
    open_page(look, p, random);
    if (look->live && look->finder->offers->keeps_required) {
        survey_required(look);
    }
    if (look->live) {
        survey_preferred(look);
    }
    if (look->live && look->finder->mates) {
        survey_students(look);
    }
}

/* A function that is built twice would be exported unless it is static. */
void survey_page(survey *look, int32_t p, lehr_random *random) {
    survey_all(look, p, random);
}
