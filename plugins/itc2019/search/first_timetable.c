/* Forward search with learnt weights. Each step places a waiting class where the classes that must
 * give way resist least, and those wait in turn. A class that finds no free place resists more from
 * then on, so the hard ones settle and the easy ones move around them. */
#include "first_state.h"

#include "../files/files.h"
#include "eviction.h"

#include <inttypes.h>
#include <math.h>

/* An ejection outweighs the soft costs. Without progress, it gives up after PATIENCE steps a class.
 */
#define EJECT_PRICE (INT64_C(1) << 30)
enum { MOST_RESISTANCE = 1 << 20, PATIENCE = 5000, STEPS_PER_LOOK_AT_CLOCK = 256 };

typedef struct forward_search {
    chooser finder;
    lehr_random *random;
    int32_t *waiting, waiting_count;
    int32_t *found;
    lehr_value *best; /* the places of the state with the fewest waiting */
    int32_t fewest;
    int64_t steps;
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

/* A class that has no place even by ejecting stays off the board. */
static void step(forward_search *work) {
    chooser *finder = &work->finder;
    int32_t *last = &work->waiting[work->waiting_count - 1];
    int32_t *picked =
        0 ? last : &work->waiting[lehr_random_below(work->random, work->waiting_count)];
    const int32_t c = *picked;
    *picked = *last;
    work->waiting_count--;

    wish wanted = wish_to_eject(finder->offers);
    if (finder->resistance[c] > 1) {
        wanted.noise = (cost)(EJECT_PRICE * 1);
    }
    choice found;
    if (!choose_place(finder, c, &wanted, work->random, &found)) {
        return;
    }
    board_place(finder->table, c, found.time, found.room);
    if (!found.ejects) {
        return;
    }
    if (finder->resistance[c] != 0 && finder->resistance[c] < MOST_RESISTANCE) {
        finder->resistance[c]++;
    }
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
                           .waiting = LEHR_NEW(context, int32_t, count),
                           .found = LEHR_NEW(context, int32_t, 2 * count),
                           .best = LEHR_NEW(context, lehr_value, 2 * count)};
    if (!work.waiting || !work.found || !work.best ||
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
