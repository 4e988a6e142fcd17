/* Forward search with learnt weights. Each step places a waiting class where the classes that must
 * give way resist least, and those wait in turn. A class that finds no free place resists more from
 * then on, so the hard ones settle and the easy ones move around them. */
#include "first_state.h"

#include "../options.h"
#include "eviction.h"

#include <inttypes.h>
#include <math.h>

#define EJECT_PRICE (INT64_C(1) << 30) /* outweighs the soft costs */
#define TOLL (EJECT_PRICE / 5)

enum {
    MOST_RESISTANCE = 1 << 20,
    STEPS_BEFORE_KICK = 200, /* without progress, for each waiting class */
    PATIENCE = 5000,         /* steps without progress, for each class to be placed */
    STEPS_PER_LOOK_AT_CLOCK = 256
};

typedef struct forward_search {
    chooser finder;
    lehr_random *random;
    int32_t *waiting, waiting_count;
    int32_t *found;
    cost *tolls;      /* by time offer: it grows whenever that time is taken by force */
    lehr_value *best; /* the places of the state with the fewest waiting */
    int32_t fewest;
    int64_t steps;
    int32_t kicked;    /* or NONE */
    int64_t next_kick; /* the step at which to kick, unless there is progress */
} forward_search;

static void send_waiting(forward_search *work, int32_t c) {
    board_place(work->finder.table, c, LEHR_UNASSIGNED, LEHR_UNASSIGNED);
    work->waiting[work->waiting_count++] = c;
}

static void mend_sets(forward_search *work, int32_t c) {
    for (const itc_distribution *rule; (rule = broken_set(&work->finder, c));) {
        const int32_t weakest = weakest_in_set(&work->finder, rule, c, work->random);
        if (weakest == NONE) {
            return;
        }
        send_waiting(work, weakest);
    }
}

static wish wish_to_eject(const menu *offers) {
    wish wanted = wish_for_free_place(offers);
    wanted.eject_price = wanted.tow_price = EJECT_PRICE;
    wanted.noise = COST_UNIT;
    return wanted;
}

/* Without tolls, two classes could eject each other at the same times for ever. */
static void learn(forward_search *work, int32_t c, lehr_value forced) {
    const instance *in = work->finder.in;
    if (work->finder.resistance[c] < MOST_RESISTANCE) {
        work->finder.resistance[c]++;
        work->tolls[offer_of(in->time_offers.at, in->classes.at[c].times, forced)] += TOLL;
    }
}

static void postpone_kick(forward_search *work) {
    work->next_kick = work->steps + STEPS_BEFORE_KICK * (int64_t)(work->waiting_count + 1);
}

/* Sends a class to a random time or room, and holds it there until the next kick, so that those
 * which are tied to it have to follow. */
static bool kick(forward_search *work, int32_t c, wish wanted, choice *found) {
    int32_t *resistance = work->finder.resistance;
    const lehr_domain *domains = work->finder.offers->domains;
    if (work->kicked != NONE) {
        resistance[work->kicked] -= MOST_RESISTANCE;
    }
    work->kicked = c;
    resistance[c] += MOST_RESISTANCE;
    postpone_kick(work);
    if (lehr_random_below(work->random, 2)) {
        wanted.only_time = lehr_random_pick(work->random, domains[lehr_time_variable(c)].values);
    } else {
        wanted.only_room = lehr_random_pick(work->random, domains[lehr_room_variable(c)].values);
    }
    return choose_place(&work->finder, c, &wanted, work->random, found);
}

/* A class that has no place even by ejecting stays off the board. */
static void step(forward_search *work) {
    chooser *finder = &work->finder;

    int32_t *picked = &work->waiting[lehr_random_below(work->random, work->waiting_count)];
    const int32_t c = *picked;
    *picked = work->waiting[--work->waiting_count];

    wish wanted = wish_to_eject(finder->offers);
    if (finder->resistance[c] > 1) {
        wanted.noise = EJECT_PRICE;
    }
    wanted.tolls = work->tolls + finder->in->classes.at[c].times.first;
    choice found;
    const bool kicked = work->steps >= work->next_kick && kick(work, c, wanted, &found);
    if (!kicked && !choose_place(finder, c, &wanted, work->random, &found)) {
        return;
    }
    board_place(finder->table, c, found.time, found.room);
    if (!found.ejects) {
        return;
    }
    learn(work, c, found.time);
    const int32_t count = classes_in_the_way(finder, c, work->found);
    for (int32_t i = 0; i < count; i++) {
        send_waiting(work, work->found[i]);
    }
    mend_sets(work, c);
}

/* Lifting a class can split a block in two, and so break a set that held. */
static void mend_all_sets(forward_search *work) {
    for (int32_t c = 0; c < work->finder.in->classes.count; c++) {
        if (is_placed(work->finder.table->values, c)) {
            mend_sets(work, c);
        }
    }
}

static void keep_as_best(forward_search *work) {
    work->fewest = work->waiting_count;
    postpone_kick(work);
    memcpy(work->best, work->finder.table->values,
           2 * (size_t)work->finder.in->classes.count * sizeof *work->best);
}

static void search(lehr_context *context, forward_search *work) {
    const double share = context->plugin_options[OPTION_CONSTRUCTION_SHARE].number;
    const double seconds = context->host->seconds_left(context);
    const double seconds_to_leave = isfinite(seconds) ? seconds * (1 - share) : 0;
    const int64_t patience = (int64_t)PATIENCE * work->waiting_count;
    keep_as_best(work);
    for (int64_t stalled = 0; work->waiting_count > 0 && stalled < patience; stalled++) {
        if (work->steps++ % STEPS_PER_LOOK_AT_CLOCK == 0 &&
            context->host->seconds_left(context) <= seconds_to_leave) {
            return;
        }
        step(work);
        if (work->waiting_count == 0) {
            mend_all_sets(work);
        }
        if (work->waiting_count < work->fewest) {
            keep_as_best(work);
            stalled = 0;
        }
    }
}

/* Puts the classes that still wait where they break the fewest rules. */
static void complete(forward_search *work) {
    chooser *finder = &work->finder;
    const int32_t count = finder->in->classes.count;
    for (int32_t c = 0; c < count; c++) {
        board_place(finder->table, c, lehr_time_of(work->best, c), lehr_room_of(work->best, c));
        finder->resistance[c] = 1;
    }
    const wish wanted = wish_to_eject(finder->offers);
    for (int32_t c = 0; c < count; c++) {
        choice found;
        if (is_placed(finder->table->values, c)) {
            continue;
        }
        if (!choose_place(finder, c, &wanted, work->random, &found)) {
            found.time = finder->offers->domains[lehr_time_variable(c)].values.at[0];
            found.room = finder->offers->domains[lehr_room_variable(c)].values.at[0];
        }
        board_place(finder->table, c, found.time, found.room);
    }
}

/* Given classes never give way. One that has only half of a place waits like the others. */
static void line_up(forward_search *work) {
    chooser *finder = &work->finder;
    const lehr_value *values = finder->table->values;
    for (int32_t c = 0; c < finder->in->classes.count; c++) {
        const lehr_domain *rooms = &finder->offers->domains[lehr_room_variable(c)];
        if (is_placed(values, c) && lehr_domain_has(rooms, lehr_room_of(values, c))) {
            finder->resistance[c] = 0;
        } else {
            send_waiting(work, c);
        }
    }
}

/* Before any other class can take what they need. */
static void place_immovable(forward_search *work) {
    const menu *offers = work->finder.offers;
    int32_t kept = 0;
    for (int32_t i = 0; i < work->waiting_count; i++) {
        const int32_t c = work->waiting[i];
        if (offers->classes[c].movable) {
            work->waiting[kept++] = c;
        } else {
            board_place(work->finder.table, c, offers->domains[lehr_time_variable(c)].values.at[0],
                        offers->classes[c].rooms[0].room);
        }
    }
    work->waiting_count = kept;
}

lehr_status place_classes(lehr_context *context, board *table, lehr_random *random) {
    const int32_t count = table->in->classes.count;
    forward_search work = {.random = random,
                           .kicked = NONE,
                           .waiting = LEHR_NEW(context, int32_t, count),
                           .found = LEHR_NEW(context, int32_t, 2 * count),
                           .tolls = LEHR_NEW(context, cost, table->in->time_offers.count),
                           .best = LEHR_NEW(context, lehr_value, 2 * count)};
    if (!work.waiting || !work.found || !work.tolls || !work.best ||
        !chooser_open(context, &work.finder, table, NULL)) {
        return LEHR_NO_MEMORY;
    }
    line_up(&work);
    place_immovable(&work);
    search(context, &work);
    context->host->log(context, LEHR_LOG_DEBUG,
                       "the first timetable took %" PRId64 " steps; classes still waiting: %d",
                       work.steps, work.fewest);
    complete(&work);
    return LEHR_OK;
}
