/* A page of times is judged at once, as far as rooms play no part. Then its times are tried from
 * the cheapest, each with its rooms from the cheapest, while they can still beat the best. */
#include "chooser.h"

#include "eviction.h"
#include "survey.h"

enum { NOISE_STEPS = 1024 };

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

/* What the whole-set distributions add at a time: false if a required one forbids it. */
static bool weigh_sets(const survey *look, lehr_value time, cost *soft, cost *prices) {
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
        tried->soft += (fails & !matter->hard) ? matter->charge : 0;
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

        const bool contested =
            option->room != LEHR_UNASSIGNED && look->finder->offers->keeps_rooms_apart;
        if (contested && tried.score + look->wanted->eject_price >= look->best->score &&
            board_surely_taken(look->finder->table, time, option->room)) {
            continue;
        }
        add_matters(look, matter_count, &tried);
        if (contested && tried.score < look->best->score) {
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
        const cost share = lehr_random_below(random, NOISE_STEPS);
        scores[bit] =
            look->soft[bit] + look->prices[bit] + look->wanted->noise * share / NOISE_STEPS;
        scores[bit] += look->tolls ? look->tolls[bit] : 0;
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

LEHR_HOT static void try_pages(survey *look, lehr_random *random) {
    for (int32_t p = 0; p < look->own->pages.count; p++) {
        survey_page(look, p, random);
        try_times(look, random);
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
    try_pages(&look, random);
    return found->time != NONE;
}
