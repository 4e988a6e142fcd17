/* Forward search with learnt weights. Each step places a waiting event where those that must give
 * way weigh least, and they wait in turn. An event that finds no free place weighs more from then
 * on, so the hard ones settle and the easy ones move around them. */
#include "forward_search.h"

#include "ejection.h"

#include <inttypes.h>
#include <math.h>

#define EJECT_PRICE (INT64_C(1) << 34) /* outweighs the soft costs */
#define TIME_WEIGHT (EJECT_PRICE / 5)

enum {
    MOST_WEIGHT = 1 << 20,
    FIRST_SET_WEIGHT = 3,
    FIRST_MEMORY = 4, /* steps without progress, for each event, before weights are forgotten */
    STEPS_BEFORE_PERTURBING = 200, /* without progress, for each waiting event */
    STEPS_PER_LOOK_AT_CLOCK = 256,
    ROOMS_TRIED = 512
};

typedef struct forward_search {
    place_finder finder;
    occupancy *places;
    const lehr_value *given;
    lehr_random *random;
    int32_t *waiting, waiting_count;
    int32_t *found;
    /* Per event and time: it grows whenever that time is taken by force. Without it, two events
     * could eject each other at the same times for ever. */
    scaled_cost *time_weights;
    int64_t *first_time;
    int32_t *set_weights;
    lehr_value *best; /* the places of the state with the fewest waiting */
    int32_t fewest;
    int32_t *changed, changed_count; /* the events that have moved since */
    marks is_changed;
    int64_t steps, last_progress;
    int32_t held;              /* where the last perturbation sent it; or NONE */
    int64_t next_perturbation; /* the step at which, unless there is progress */
} forward_search;

static bool has_whole_place(const lehr_domain *domains, const lehr_value *values, int32_t event) {
    return lehr_domain_has(&domains[lehr_time_variable(event)], lehr_time_of(values, event)) &&
           lehr_domain_has(&domains[lehr_room_variable(event)], lehr_room_of(values, event));
}

static void put(forward_search *work, int32_t event, lehr_value time, lehr_value room) {
    if (marks_add(&work->is_changed, event)) {
        work->changed[work->changed_count++] = event;
    }
    occupancy_place(work->places, event, time, room);
}

static void send_waiting(forward_search *work, int32_t event) {
    put(work, event, LEHR_UNASSIGNED, LEHR_UNASSIGNED);
    work->waiting[work->waiting_count++] = event;
}

static void clear_the_way(forward_search *work, int32_t event) {
    const place_finder *finder = &work->finder;
    const set_rules *sets = &finder->domains->hard_sets;
    const int32_t count = events_in_the_way(finder, event, work->found);
    for (int32_t i = 0; i < count; i++) {
        send_waiting(work, work->found[i]);
    }
    for (int32_t i = 0; i < sets->of_event[event].count; i++) {
        const set_rule *set = &sets->at[sets->of_event[event].at[i]];
        while (set_share(&finder->sets, set, work->places->values, event) > 0) {
            const int32_t member = member_to_eject(finder, set, event, work->random);
            if (member == NONE) {
                break;
            }
            send_waiting(work, member);
        }
    }
}

static place_request request_to_eject(const priced_domains *domains) {
    place_request wanted = request_free_place(domains);
    wanted.eject_price = wanted.tow_price = EJECT_PRICE;
    wanted.noise = COST_UNIT;
    wanted.most_rooms_tried = ROOMS_TRIED;
    return wanted;
}

static void learn(forward_search *work, int32_t event, lehr_value forced) {
    const time_blocks *blocks = &work->finder.domains->events[event].blocks;
    if (work->finder.weights[event] < MOST_WEIGHT) {
        work->finder.weights[event]++;
        work->time_weights[work->first_time[event] + sorted_find(blocks->times, forced)] +=
            TIME_WEIGHT;
    }
}

static void postpone_perturbation(forward_search *work) {
    work->next_perturbation =
        work->steps + STEPS_BEFORE_PERTURBING * (int64_t)(work->waiting_count + 1);
}

/* Sends an event to a random time or room, and holds it there until the next perturbation, so that
 * those which are tied to it have to follow. */
static bool perturb(forward_search *work, int32_t event, place_request wanted, found_place *found) {
    int32_t *weights = work->finder.weights;
    const lehr_domain *domains = work->finder.domains->domains;
    if (work->held != NONE) {
        weights[work->held] -= MOST_WEIGHT;
    }
    work->held = event;
    weights[event] += MOST_WEIGHT;
    postpone_perturbation(work);
    if (lehr_random_below(work->random, 2)) {
        wanted.only_time =
            lehr_random_pick(work->random, domains[lehr_time_variable(event)].values);
    } else {
        wanted.only_room =
            lehr_random_pick(work->random, domains[lehr_room_variable(event)].values);
    }
    return find_place(&work->finder, event, &wanted, work->random, found);
}

/* Looks for a free place with the time or the room that an event was given. */
static bool keep_half(forward_search *work, int32_t event, found_place *found) {
    place_request wanted = request_free_place(work->finder.domains);
    wanted.only_time = lehr_time_of(work->given, event);
    wanted.only_room = lehr_room_of(work->given, event);
    wanted.noise = COST_UNIT;
    return (wanted.only_time != LEHR_UNASSIGNED || wanted.only_room != LEHR_UNASSIGNED) &&
           find_place(&work->finder, event, &wanted, work->random, found);
}

/* An event that has no place even by ejecting is left out. */
static void step(forward_search *work) {
    place_finder *finder = &work->finder;
    int32_t *picked = &work->waiting[lehr_random_below(work->random, work->waiting_count)];
    const int32_t event = *picked;
    *picked = work->waiting[--work->waiting_count];

    place_request wanted = request_to_eject(finder->domains);
    if (finder->weights[event] > 1) {
        wanted.noise = EJECT_PRICE;
    }
    wanted.time_weights = work->time_weights + work->first_time[event];
    found_place found;
    if (!(work->steps >= work->next_perturbation && perturb(work, event, wanted, &found)) &&
        !keep_half(work, event, &found) &&
        !find_place(finder, event, &wanted, work->random, &found)) {
        return;
    }
    put(work, event, found.time, found.room);
    if (found.ejects) {
        learn(work, event, found.time);
        clear_the_way(work, event);
    }
}

/* A set can be broken by what it lacks, as a day is by a gap. So when all are placed, the members
 * of those that are broken wait again, and such a set weighs more from then on. */
static void reopen_broken_sets(forward_search *work) {
    const place_finder *finder = &work->finder;
    const set_rules *sets = &finder->domains->hard_sets;
    const lehr_value *values = work->places->values;
    for (int32_t number = 0; number < sets->count; number++) {
        const set_rule *set = &sets->at[number];
        uint32_t sound_days = 0;
        for (int32_t i = 0; i < set->events.count; i++) {
            const int32_t event = set->events.at[i];
            const uint32_t days = time_of(finder->times, values, event)->days;
            if (!(days & ~sound_days) || finder->weights[event] == 0) {
                continue;
            }
            if (set_amount(&finder->sets, set, values, event, days, lehr_room_of(values, event)) ==
                0) {
                sound_days |= set->of_rooms || set->clash ? 0 : set->by_day ? days : UINT32_MAX;
                continue;
            }
            work->set_weights[number] += work->set_weights[number] < MOST_WEIGHT;
            send_waiting(work, event);
        }
    }
    work->steps += sets->count / 4;
}

static void keep_as_best(forward_search *work) {
    work->fewest = work->waiting_count;
    work->last_progress = work->steps;
    postpone_perturbation(work);
    for (int32_t i = 0; i < work->changed_count; i++) {
        const int32_t first = lehr_time_variable(work->changed[i]);
        memcpy(&work->best[first], &work->places->values[first], 2 * sizeof *work->best);
    }
    work->changed_count = 0;
    marks_clear(&work->is_changed);
}

/* Weights that were learnt in a dead end keep the search in it. */
static void forget_weights(forward_search *work) {
    const int32_t event_count = work->finder.domains->event_count;
    for (int32_t event = 0; event < event_count; event++) {
        work->finder.weights[event] = work->finder.weights[event] != 0;
    }
    work->held = NONE;
    memset(work->time_weights, 0,
           (size_t)work->first_time[event_count] * sizeof *work->time_weights);
}

static int64_t patience_of(lehr_effort effort, int32_t events) {
    const double earned = (double)effort.steps_per_event * events;
    return earned < (double)effort.most_steps ? (int64_t)earned : effort.most_steps;
}

static void search(lehr_context *context, forward_search *work, lehr_effort effort) {
    const double seconds = context->host->seconds_left(context);
    const double seconds_to_leave = isfinite(seconds) ? seconds * (1 - effort.time_share) : 0;
    const int64_t patience = patience_of(effort, work->waiting_count);
    bool has_been_whole = false;
    /* It grows, since a harder problem needs longer to learn. */
    int64_t memory = FIRST_MEMORY * (int64_t)work->waiting_count;
    int64_t last_forgotten = 0;
    keep_as_best(work);
    for (int64_t turn = 0; work->waiting_count > 0 && work->steps - work->last_progress < patience;
         turn++, work->steps++) {
        if (turn % STEPS_PER_LOOK_AT_CLOCK == 0 &&
            context->host->seconds_left(context) <= seconds_to_leave) {
            return;
        }
        if (work->steps - work->last_progress > memory && work->steps - last_forgotten > memory) {
            forget_weights(work);
            last_forgotten = work->steps;
            memory += memory / 4;
        }
        step(work);
        const bool is_first_whole = work->waiting_count == 0 && !has_been_whole;
        if (work->waiting_count == 0) {
            has_been_whole = true;
            reopen_broken_sets(work);
        }
        if (work->waiting_count < work->fewest || is_first_whole) {
            keep_as_best(work);
        }
    }
}

/* Puts the events that still wait where they break the fewest rules, or anywhere if time is up. */
static void complete(lehr_context *context, forward_search *work) {
    place_finder *finder = &work->finder;
    const priced_domains *all = finder->domains;
    occupancy_reset(work->places, work->best);
    for (int32_t event = 0; event < all->event_count; event++) {
        finder->weights[event] = 1;
    }
    const place_request wanted = request_to_eject(all);
    bool has_time = true;
    for (int32_t event = 0, placed = 0; event < all->event_count; event++) {
        if (is_placed(work->places->values, event) ||
            has_whole_place(all->domains, work->given, event)) {
            continue;
        }
        if (placed++ % STEPS_PER_LOOK_AT_CLOCK == 0) {
            has_time = context->host->seconds_left(context) > 0;
        }
        found_place found;
        if (!has_time || !(keep_half(work, event, &found) ||
                           find_place(finder, event, &wanted, work->random, &found))) {
            found.time =
                lehr_random_pick(work->random, all->domains[lehr_time_variable(event)].values);
            found.room =
                lehr_random_pick(work->random, all->domains[lehr_room_variable(event)].values);
        }
        occupancy_place(work->places, event, found.time, found.room);
    }
}

/* Given events never give way. Those that cannot move go before any other can take their place. */
static void line_up(forward_search *work) {
    const priced_domains *all = work->finder.domains;
    for (int32_t event = 0; event < all->event_count; event++) {
        if (has_whole_place(all->domains, work->given, event)) {
            work->finder.weights[event] = 0;
        } else if (all->events[event].is_movable) {
            send_waiting(work, event);
        } else {
            occupancy_place(work->places, event,
                            all->domains[lehr_time_variable(event)].values.at[0],
                            all->events[event].rooms[0].room);
        }
    }
}

static bool open_weights(lehr_context *context, forward_search *work) {
    const priced_domains *all = work->finder.domains;
    work->first_time = LEHR_NEW(context, int64_t, all->event_count + 1);
    work->set_weights = LEHR_NEW(context, int32_t, all->hard_sets.count);
    if (!work->first_time || !work->set_weights) {
        return false;
    }
    for (int32_t event = 0; event < all->event_count; event++) {
        work->first_time[event + 1] =
            work->first_time[event] + all->events[event].blocks.times.count;
    }
    for (int32_t i = 0; i < all->hard_sets.count; i++) {
        work->set_weights[i] = FIRST_SET_WEIGHT;
    }
    work->finder.set_weights = work->set_weights;
    work->time_weights = LEHR_NEW(context, scaled_cost, work->first_time[all->event_count]);
    return work->time_weights != NULL;
}

lehr_status place_events(lehr_context *context, working_solution *solution, const lehr_value *given,
                         lehr_random *random, lehr_effort effort) {
    const int32_t count = solution->domains->event_count;
    forward_search work = {.places = solution->places,
                           .given = given,
                           .random = random,
                           .held = NONE,
                           .waiting = LEHR_NEW(context, int32_t, count),
                           .found = LEHR_NEW(context, int32_t, most_in_the_way(solution->domains)),
                           .changed = LEHR_NEW(context, int32_t, count),
                           .best = LEHR_NEW(context, lehr_value, 2 * (size_t)count)};
    if (!work.waiting || !work.found || !work.best || !work.changed ||
        !marks_open(context, &work.is_changed, count) ||
        !finder_open(context, &work.finder, solution) || !open_weights(context, &work)) {
        return LEHR_NO_MEMORY;
    }
    work.finder.other_students = NULL;
    line_up(&work);
    memcpy(work.best, solution->values, 2 * (size_t)count * sizeof *work.best);
    search(context, &work, effort);
    context->host->log(context, LEHR_LOG_DEBUG,
                       "the first timetable took %" PRId64 " steps; classes still waiting: %d",
                       work.steps, work.fewest);
    complete(context, &work);
    return LEHR_OK;
}
