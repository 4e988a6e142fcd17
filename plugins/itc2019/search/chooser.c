/* A page of times is judged at once, as far as rooms play no part. Then its times are tried from
 * the cheapest, each with its rooms from the cheapest, while they can still beat the best. */
#include "chooser.h"

#include "eviction.h"

/* Another class whose effect on some times depends on the room. */
typedef struct room_matter {
    uint64_t times;
    cost charge;
    int32_t other;
    uint8_t type;
    bool hard;
    lehr_value room; /* the other's, and the slots between the two: once the time is known */
    int32_t slack;
} room_matter;

typedef struct marked_times {
    uint64_t times;
    cost charge;
} marked_times;

typedef struct survey {
    chooser *finder;
    const instance *in;
    const lehr_value *values;
    const wish *wanted;
    int32_t class_index;
    const class_menu *own;
    const time_page *page;
    const uint64_t *open; /* by room option */
    uint64_t live;
    int32_t matter_count;
    cost soft[PAGE_TIMES], prices[PAGE_TIMES];
    choice *best;
} survey;

bool chooser_open(lehr_context *context, chooser *finder, board *table, const classmates *mates) {
    const instance *in = table->in;
    int32_t most_ties = 0;
    for (int32_t c = 0; c < in->classes.count; c++) {
        const int32_t ties = in->required.ties_of[c].count + in->preferred.ties_of[c].count;
        most_ties = ties > most_ties ? ties : most_ties;
    }
    const int32_t most = most_ties + in->classes.count + 1;
    *finder = (chooser){.in = in,
                        .offers = table->offers,
                        .table = table,
                        .mates = mates,
                        .resistance = LEHR_NEW(context, int32_t, in->classes.count),
                        .matters = LEHR_NEW(context, room_matter, most),
                        .live_matters = LEHR_NEW(context, room_matter, most),
                        .marked = LEHR_NEW(context, marked_times, most),
                        .scratch = LEHR_NEW(context, const itc_time *, in->largest_distribution)};
    for (int32_t c = 0; finder->resistance && c < in->classes.count; c++) {
        finder->resistance[c] = table->offers->classes[c].movable;
    }
    return finder->resistance && finder->matters && finder->live_matters && finder->marked &&
           finder->scratch;
}

wish wish_for_free_place(const menu *offers) {
    return (wish){.bound = COST_NEVER,
                  .eject_price = COST_NEVER,
                  .tow_price = COST_NEVER,
                  .soft_cap = COST_NEVER,
                  .per_movable_conflict = offers->per_conflict,
                  .only_time = NONE,
                  .not_time = NONE,
                  .only_room = NONE};
}

/* Never 0, so that any price shows that a class gives way. */
LEHR_INLINE cost price_of(const survey *look, cost price, int32_t other) {
    const int32_t resistance = look->finder->resistance[other];
    return resistance == 0 || price == COST_NEVER ? COST_NEVER : price * resistance + 1;
}

LEHR_INLINE cost tie_price(const survey *look, const tie *bond) {
    const uint32_t towing = 1U << SAME_START | 1U << SAME_TIME | 1U << SAME_DAYS |
                            1U << SAME_WEEKS | 1U << SAME_ROOM | 1U << OVERLAP;
    const bool tows = (towing >> bond->type) & 1U;
    return price_of(look, tows ? look->wanted->tow_price : look->wanted->eject_price, bond->other);
}

LEHR_INLINE cost capped(const survey *look, cost charge, int32_t other) {
    const cost cap = look->wanted->soft_cap;
    return charge > cap && look->finder->resistance[other] != 0 ? cap : charge;
}

/* The times that some room would put too near the other class, or that rooms decide alone. */
LEHR_INLINE uint64_t room_dependent(const survey *look, uint8_t type, int32_t other) {
    if (type == SAME_ATTENDEES && look->finder->offers->has_travel) {
        return page_crowding(look->page, time_of(look->in, look->values, other),
                             look->in->reach[lehr_room_of(look->values, other)]);
    }
    return is_about_rooms(type) ? UINT64_MAX : 0;
}

/* Written whether or not it has times, which spares an unpredictable branch. */
LEHR_INLINE void note_matter(survey *look, uint64_t times, int32_t other, uint8_t type, bool hard,
                             cost charge) {
    room_matter *matter = &look->finder->matters[look->matter_count];
    matter->times = times;
    matter->charge = charge;
    matter->other = other;
    matter->type = type;
    matter->hard = hard;
    look->matter_count += times != 0;
}

LEHR_INLINE void spread(const survey *look, int32_t count, cost *by_time) {
    for (int32_t i = 0; i < count; i++) {
        const marked_times marked = look->finder->marked[i];
        FOR_BITS(bit, marked.times & look->live) {
            by_time[bit] += marked.charge;
        }
    }
}

LEHR_INLINE void survey_required(survey *look) {
    const distribution_net *net = &look->in->required;
    int32_t count = 0;
    int32_t previous = NONE;
    uint64_t ousting = 0; /* the times at which `previous` gives way already */
    FOR_RANGE(i, net->ties_of[look->class_index]) {
        const tie *bond = &net->ties[i];
        if (!is_placed(look->values, bond->other)) {
            continue;
        }
        ousting = bond->other == previous ? ousting : 0;
        previous = bond->other;
        const uint64_t failing = page_failing(look->in, look->page, look->live & ~ousting, bond,
                                              time_of(look->in, look->values, bond->other));
        const cost price = tie_price(look, bond);
        ousting |= failing;
        look->live &= price == COST_NEVER ? ~failing : UINT64_MAX;
        look->finder->marked[count] = (marked_times){failing, price};
        count += (failing & look->live) != 0;
        note_matter(look, room_dependent(look, bond->type, bond->other) & look->live & ~ousting,
                    bond->other, bond->type, true, price);
    }
    spread(look, count, look->prices);
}

LEHR_INLINE void survey_preferred(survey *look) {
    const distribution_net *net = &look->in->preferred;
    int32_t count = 0;
    FOR_RANGE(i, net->ties_of[look->class_index]) {
        const tie *bond = &net->ties[i];
        if (!is_placed(look->values, bond->other)) {
            continue;
        }
        const uint64_t failing = page_failing(look->in, look->page, look->live, bond,
                                              time_of(look->in, look->values, bond->other));
        const cost charge =
            capped(look, bond->penalty * look->finder->offers->per_penalty, bond->other);
        look->finder->marked[count] = (marked_times){failing, charge};
        count += failing != 0;
        note_matter(look, room_dependent(look, bond->type, bond->other) & look->live & ~failing,
                    bond->other, bond->type, false, charge);
    }
    spread(look, count, look->soft);
}

LEHR_INLINE void survey_students(survey *look) {
    const classmates *mates = look->finder->mates;
    const menu *offers = look->finder->offers;
    const cost movable = look->wanted->per_movable_conflict;
    const cost otherwise =
        offers->has_alternative[look->class_index] ? movable : offers->per_conflict;
    int32_t count = 0;
    FOR_RANGE(i, mates->neighbours_of[look->class_index]) {
        const neighbour next = mates->neighbours[i];
        const uint64_t failing =
            look->live & page_crowding(look->page, time_of(look->in, look->values, next.other), 0);
        const cost each = offers->has_alternative[next.other] ? movable : otherwise;
        const cost charge = capped(look, next.students * each, next.other);
        look->finder->marked[count] = (marked_times){failing, charge};
        count += failing != 0;
        if (offers->has_travel) {
            note_matter(look,
                        room_dependent(look, SAME_ATTENDEES, next.other) & look->live & ~failing,
                        next.other, SAME_ATTENDEES, false, charge);
        }
    }
    spread(look, count, look->soft);
}

/* What the whole-set distributions add at a time: false if a required one forbids it. */
static bool weigh_sets(survey *look, lehr_value time, cost *soft, cost *prices) {
    const chooser *finder = look->finder;
    const instance *in = look->in;
    const int32_t c = look->class_index;
    lehr_value *own = &finder->table->values[lehr_time_variable(c)];
    const lehr_indices required = in->required.sets_of[c];
    *own = time;
    for (int32_t i = 0;
         finder->offers->keeps_required && i < required.count && *prices < COST_NEVER; i++) {
        const itc_distribution *rule = &in->distributions.at[required.at[i]];
        if (set_excess(in, look->values, rule, in->times[time].days, finder->scratch) > 0) {
            const int32_t weakest = weakest_in_set(finder, rule, c, NULL);
            *prices +=
                weakest == NONE ? COST_NEVER : price_of(look, look->wanted->eject_price, weakest);
        }
    }
    if (*prices < COST_NEVER && in->preferred.sets_of[c].count > 0) {
        *soft += sets_cost(finder, c);
    }
    *own = LEHR_UNASSIGNED;
    return *prices < COST_NEVER;
}

LEHR_INLINE int32_t gather_matters(const survey *look, uint64_t bit, const itc_time *time) {
    int32_t count = 0;
    for (int32_t i = 0; i < look->matter_count; i++) {
        if ((look->finder->matters[i].times >> bit) & 1U) {
            room_matter *matter = &look->finder->live_matters[count++];
            *matter = look->finder->matters[i];
            const itc_time *theirs = time_of(look->in, look->values, matter->other);
            const int32_t before = theirs->start - time->end;
            const int32_t after = time->start - theirs->end;
            matter->slack = before > after ? before : after;
            matter->room = lehr_room_of(look->values, matter->other);
        }
    }
    return count;
}

/* The prices of those who hold a room, or `limit` if they reach it. */
LEHR_INLINE cost holders_price(const survey *look, const itc_time *time, lehr_value room,
                               cost limit) {
    const board *table = look->finder->table;
    cost total = 0;
    FOR_BITS(day, time->days) {
        FOR_RANGE(i, board_day(table, room, day)) {
            const booking *booked = &table->bookings[i];
            if (booking_overlaps(booked, time) && booking_is_first(table, booked, time, day)) {
                total += price_of(look, look->wanted->eject_price, booked->holder);
                if (total >= limit) {
                    return limit;
                }
            }
        }
    }
    return total;
}

LEHR_INLINE void add_matters(const survey *look, int32_t count, choice *tried) {
    const int16_t *travel = travel_from(look->in, tried->room);
    for (int32_t i = 0; i < count && tried->score < look->best->score; i++) {
        const room_matter *matter = &look->finder->live_matters[i];
        const bool fails = matter->type == SAME_ATTENDEES
                               ? travel[matter->room] > matter->slack
                               : (tried->room == matter->room) != (matter->type == SAME_ROOM);
        tried->score += fails ? matter->charge : 0;
        tried->soft += fails & !matter->hard ? matter->charge : 0;
        tried->ejects |= fails & matter->hard;
    }
}

LEHR_INLINE void try_rooms(survey *look, uint64_t bit, choice timed) {
    const itc_time *time = &look->in->times[timed.time];
    const lehr_value only = look->wanted->only_room;
    const int32_t matter_count = gather_matters(look, bit, time);
    for (int32_t i = 0; i < look->own->room_count; i++) {
        const room_option *option = &look->own->rooms[i];
        choice tried = {timed.time, option->room, timed.score + option->price,
                        timed.soft + option->price, timed.ejects};
        if (tried.score >= look->best->score) {
            return;
        }
        if (!((look->open[i] >> bit) & 1U) || (only != NONE && only != option->room)) {
            continue;
        }
        add_matters(look, matter_count, &tried);
        if (tried.score < look->best->score && option->room != LEHR_UNASSIGNED &&
            look->finder->offers->keeps_rooms_apart) {
            const cost price =
                holders_price(look, time, option->room, look->best->score - tried.score);
            tried.score += price;
            tried.ejects |= price > 0;
        }
        if (tried.score < look->best->score) {
            *look->best = tried;
        }
    }
}

LEHR_INLINE void try_times(survey *look, lehr_random *random) {
    const int32_t c = look->class_index;
    const bool has_sets =
        look->in->required.sets_of[c].count + look->in->preferred.sets_of[c].count > 0;
    cost scores[PAGE_TIMES];
    FOR_BITS(bit, look->live) {
        const cost share = (cost)(lehr_random_bits(random) >> 54);
        scores[bit] = look->soft[bit] + look->prices[bit] + ((look->wanted->noise * share) >> 10);
    }
    for (;;) {
        const cost limit = look->best->score - look->own->rooms[0].price;
        cost lowest = limit;
        uint64_t next = 0;
        FOR_BITS(bit, look->live) {
            look->live &= ~((uint64_t)(scores[bit] >= limit) << bit);
            next = scores[bit] < lowest ? bit : next;
            lowest = scores[bit] < lowest ? scores[bit] : lowest;
        }
        if (!look->live) {
            return;
        }
        look->live ^= UINT64_C(1) << next;
        const lehr_value time = look->page->times[next];
        cost soft = 0;
        cost prices = 0;
        if (!has_sets || weigh_sets(look, time, &soft, &prices)) {
            try_rooms(look, next,
                      (choice){time, NONE, lowest + soft + prices, look->soft[next] + soft,
                               look->prices[next] + prices > 0});
        }
    }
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
    look->live = live;
    look->matter_count = 0;
}

LEHR_HOT static void survey_pages(survey *look, lehr_random *random) {
    const menu *offers = look->finder->offers;
    for (int32_t p = 0; p < look->own->pages.count; p++) {
        open_page(look, p, random);
        if (look->live && offers->keeps_required) {
            survey_required(look);
        }
        if (look->live) {
            survey_preferred(look);
            if (look->finder->mates) {
                survey_students(look);
            }
            try_times(look, random);
        }
    }
}

bool choose_place(chooser *finder, int32_t c, const wish *wanted, lehr_random *random,
                  choice *found) {
    survey look; /* not zeroed, for speed */
    look.finder = finder;
    look.in = finder->in;
    look.values = finder->table->values;
    look.wanted = wanted;
    look.class_index = c;
    look.own = &finder->offers->classes[c];
    look.best = found;
    *found = (choice){.time = NONE, .score = wanted->bound};
    survey_pages(&look, random);
    return found->time != NONE;
}
