/* The first timetable. Events are placed hardest first, each where it is cheapest; one that finds
 * no free place evicts others. An event that was evicted lately is dearer to evict, which breaks
 * cycles. When that stops helping, the rest are placed where they clash least. */
#include "builder.h"

#include "occupancy.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_EVICTED = 64, ROOMS_TRIED = 48, SIBLINGS_HEEDED = 16, STEPS_PER_CLOCK = 64 };
enum { STEPS_PER_FADING = 64 };
/* These count steps without progress. */
enum { STUCK_AFTER = 100, PATIENCE_PER_EVENT = 200, MOST_PATIENCE = 30000 };
static const double SHARE_OF_TIME = 0.25;
static const double PRICE_RISE = 0.2; /* with each eviction */
static const double PRICE_FADING = 0.8;
static const double RANDOM_SHARE = 0.01; /* of the placements, once it is stuck */
static const double PRICE_OF_SAME_DAY = 1e3;
static const double PRICE_OF_KEPT = 1e6;

typedef struct building {
    const lehr_domain *domains;
    const lehr_placement_guide *guide;
    lehr_random *random;
    occupancy *index;
    const lehr_value *given; /* times and rooms to keep */
    double *prices;          /* of evicting each event */
    int32_t *waiting;
    int32_t waiting_count;
} building;

typedef struct place {
    lehr_value time, room;
    double evictions; /* compared first */
    double time_cost, room_cost;
} place;

static bool is_better(const place *a, const place *b) {
    return a->evictions < b->evictions ||
           (a->evictions == b->evictions &&
            a->time_cost + a->room_cost < b->time_cost + b->room_cost);
}

static bool is_kept(const building *work, int32_t event) {
    return lehr_domain_has(&work->domains[lehr_time_variable(event)],
                           lehr_time_of(work->given, event)) &&
           lehr_domain_has(&work->domains[lehr_room_variable(event)],
                           lehr_room_of(work->given, event));
}

static double room_evictions(const building *work, int32_t event, const place *at,
                             lehr_indices evicted) {
    const lehr_occupancy *now = &work->index->view;
    const lehr_occupants there = lehr_room_blockers(now, event, at->time, at->room);
    double price = 0;
    if (there.count == 1) {
        price = lehr_indices_have(evicted, there.event) ? 0 : work->prices[there.event];
    }
    for (int32_t other = there.count > 1 ? now->first_in_room[at->room] : -1; other >= 0;
         other = now->next_in_room[other]) {
        price += lehr_event_overlaps(now, other, at->time) ? work->prices[other] : 0;
    }
    const lehr_placement_guide *guide = work->guide;
    if (guide->allows && !guide->allows(guide, event, at->time, at->room)) {
        price += PRICE_OF_KEPT;
    }
    return price;
}

/* Nearly every rule set wants the meetings of a course on different days. An event that was
 * evicted stops being choosy, which would only lead it round in circles. */
static double time_cost(const building *work, int32_t event, lehr_value time) {
    if (work->prices[event] > 1) {
        return lehr_random_unit(work->random) * PRICE_OF_SAME_DAY;
    }
    const lehr_timetable *timetable = work->index->view.timetable;
    const lehr_indices siblings = timetable->resources[timetable->events[event].course].events;
    double cost = work->guide->time_costs[event][time];
    for (int32_t i = 0; i < siblings.count && i < SIBLINGS_HEEDED; i++) {
        const lehr_value other = lehr_time_of(work->index->values, siblings.at[i]);
        if (other != LEHR_UNASSIGNED &&
            lehr_times_meet(&timetable->times[other], &timetable->times[time])) {
            cost += PRICE_OF_SAME_DAY;
        }
    }
    return time == lehr_time_of(work->given, event) ? cost - PRICE_OF_KEPT : cost;
}

static double room_cost(const building *work, int32_t event, lehr_value room) {
    const double cost = room == LEHR_UNASSIGNED ? 0 : work->guide->room_costs[event][room];
    return room == lehr_room_of(work->given, event) ? cost - PRICE_OF_KEPT : cost;
}

static void try_time(const building *work, int32_t event, place at, place *best) {
    int32_t found[MOST_EVICTED];
    const lehr_indices evicted = {
        found, lehr_clashing(&work->index->view, event, at.time, found, MOST_EVICTED)};
    double evictions = 0;
    for (int32_t i = 0; i < evicted.count; i++) {
        evictions += work->prices[found[i]];
    }
    const lehr_indices rooms = work->domains[lehr_room_variable(event)].values;
    const int32_t first = lehr_random_below(work->random, rooms.count);
    for (int32_t i = 0; i < rooms.count && evictions <= best->evictions; i++) {
        if (i >= ROOMS_TRIED && best->evictions == evictions) {
            break;
        }
        at.room = rooms.at[(first + i) % rooms.count];
        at.evictions = evictions + room_evictions(work, event, &at, evicted);
        at.room_cost = room_cost(work, event, at.room);
        *best = is_better(&at, best) ? at : *best;
    }
}

/* Ties go to the first that is tried, so the start is random. Once there is a free place, only
 * cheaper times are tried, unless there is a given room to look for. */
static place best_place(const building *work, int32_t event) {
    const lehr_indices times = work->domains[lehr_time_variable(event)].values;
    const bool has_given_room = lehr_room_of(work->given, event) != LEHR_UNASSIGNED;
    const int32_t first = lehr_random_below(work->random, times.count);
    place best = {.time = times.at[0],
                  .room = work->domains[lehr_room_variable(event)].values.at[0],
                  .evictions = INFINITY};
    for (int32_t i = 0; i < times.count; i++) {
        const lehr_value time = times.at[(first + i) % times.count];
        if (time != LEHR_UNASSIGNED) {
            const place at = {.time = time, .time_cost = time_cost(work, event, time)};
            if (best.evictions > 0 || has_given_room || at.time_cost < best.time_cost) {
                try_time(work, event, at, &best);
            }
        }
    }
    return best;
}

static void evict(building *work, int32_t event) {
    if (!is_kept(work, event)) {
        occupancy_lift(work->index, event);
        work->prices[event] += PRICE_RISE;
        work->waiting[work->waiting_count++] = event;
    }
}

static void clear_place(building *work, int32_t event, const place *at) {
    const lehr_occupancy *now = &work->index->view;
    int32_t found[MOST_EVICTED];
    const int32_t count = lehr_clashing(now, event, at->time, found, MOST_EVICTED);
    for (int32_t i = 0; i < count; i++) {
        evict(work, found[i]);
    }
    const bool has_room = at->room != LEHR_UNASSIGNED && now->rooms_exclusive;
    for (int32_t other = has_room ? now->first_in_room[at->room] : -1; other >= 0;) {
        const int32_t next = now->next_in_room[other];
        if (lehr_event_overlaps(now, other, at->time)) {
            evict(work, other);
        }
        other = next;
    }
}

/* Few places and many rivals make an event hard; the hardest ends up last, to be taken first. */
static int easier_first(const void *a, const void *b, void *ease) {
    const int32_t first = *(const int32_t *)a;
    const int32_t second = *(const int32_t *)b;
    const double difference = ((const double *)ease)[second] - ((const double *)ease)[first];
    return difference != 0 ? (difference > 0) - (difference < 0) : second - first;
}

static double ease_of(const building *work, int32_t event) {
    const lehr_occupancy *now = &work->index->view;
    double rivals = 1;
    for (int32_t i = 0; i < now->rivals[event].count; i++) {
        for (int32_t w = 0; w < LEHR_BLOCK_WORDS; w++) {
            rivals += lehr_bit_count(now->rivals[event].blocks[i].words[w]);
        }
    }
    return work->domains[lehr_time_variable(event)].values.count *
           sqrt(work->domains[lehr_room_variable(event)].values.count) /
           (rivals * (1 + now->timetable->events[event].periods));
}

static void queue_events(building *work) {
    const int32_t event_count = work->index->view.timetable->event_count;
    occupancy_clear(work->index);
    for (int32_t event = 0; event < event_count; event++) {
        if (is_kept(work, event)) {
            occupancy_place(work->index, event, lehr_time_of(work->given, event),
                            lehr_room_of(work->given, event));
        } else {
            work->waiting[work->waiting_count++] = event;
        }
        work->prices[event] = ease_of(work, event);
    }
    qsort_r(work->waiting, (size_t)work->waiting_count, sizeof *work->waiting, easier_first,
            work->prices);
    for (int32_t event = 0; event < event_count; event++) {
        work->prices[event] = is_kept(work, event) ? PRICE_OF_KEPT : 1;
    }
}

static place any_place(const building *work, int32_t event) {
    return (place){
        .time = lehr_random_pick(work->random, work->domains[lehr_time_variable(event)].values),
        .room = lehr_random_pick(work->random, work->domains[lehr_room_variable(event)].values)};
}

static void fade_prices(building *work, int32_t event_count) {
    for (int32_t event = 0; event < event_count; event++) {
        if (work->prices[event] < PRICE_OF_KEPT) {
            work->prices[event] = 1 + (work->prices[event] - 1) * PRICE_FADING;
        }
    }
}

static int32_t take_waiting(building *work, bool at_random) {
    const int32_t last = --work->waiting_count;
    const int32_t position = at_random ? lehr_random_below(work->random, last + 1) : last;
    const int32_t event = work->waiting[position];
    work->waiting[position] = work->waiting[last];
    return event;
}

static void place_all(building *work, lehr_context *context) {
    double left = context->host->seconds_left(context);
    const double evict_until = isinf(left) ? 0 : left * (1 - SHARE_OF_TIME);
    int32_t fewest_waiting = work->waiting_count;
    const int32_t event_count = work->index->view.timetable->event_count;
    const int64_t earned = (int64_t)PATIENCE_PER_EVENT * event_count;
    const int64_t full_patience = earned < MOST_PATIENCE ? earned : MOST_PATIENCE;
    int64_t patience = full_patience;
    for (int64_t step = 1; work->waiting_count > 0; step++) {
        const bool evicts = patience > 0 && left > evict_until;
        const bool is_stuck = evicts && patience < full_patience - STUCK_AFTER;
        const int32_t event = take_waiting(work, is_stuck);
        const bool anywhere =
            left <= 0 || (is_stuck && lehr_random_unit(work->random) < RANDOM_SHARE);
        const place at = anywhere ? any_place(work, event) : best_place(work, event);
        if (evicts && at.time != LEHR_UNASSIGNED) {
            clear_place(work, event, &at);
        }
        occupancy_place(work->index, event, at.time, at.room);
        if (--patience > 0 && work->waiting_count < fewest_waiting) {
            fewest_waiting = work->waiting_count;
            patience = full_patience;
        }
        if (step % (STEPS_PER_FADING + event_count / 16) == 0) {
            fade_prices(work, event_count);
        }
        if (step % STEPS_PER_CLOCK == 0) {
            left = context->host->seconds_left(context);
        }
    }
}

static lehr_status build(const lehr_builder *self, lehr_context *context, lehr_random *random,
                         lehr_value *values) {
    (void)self;
    const int32_t event_count = lehr_timetable_of(context)->event_count;
    building work = {.domains = context->problem->domains,
                     .guide = context->host->find(context, LEHR_PLACEMENT_GUIDE),
                     .random = random,
                     .index = context->host->index(context, LEHR_OCCUPANCY),
                     .given = values,
                     .prices = LEHR_NEW(context, double, event_count),
                     .waiting = LEHR_NEW(context, int32_t, event_count)};
    if (!work.index || !work.prices || !work.waiting) {
        return LEHR_NO_MEMORY;
    }
    queue_events(&work);
    place_all(&work, context);
    for (int32_t variable = 0; variable < 2 * event_count; variable++) {
        values[variable] = work.index->values[variable];
    }
    return LEHR_OK;
}

const lehr_builder builder = {.size = sizeof(lehr_builder), .build = build};
