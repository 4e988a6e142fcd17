#include "focus.h"

#include "moves.h"

#include <lehr/timetable.h>

/* Asking costs time for each event and more for each violation; these keep that a small share. */
enum { LEAST_PICKS = 500, PICKS_PER_EVENT = 3, PICKS_PER_SUSPECT = 16 };

typedef struct suspects {
    int32_t count, picks_left;
} suspects;

struct focus {
    const lehr_timetable *timetable;
    const lehr_indices *cohorts; /* per event */
    double neighbour_share;
    int32_t capacity;
    suspects *known;
    int32_t *events;
};

static lehr_status prepare(lehr_context *context, void **shared) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    lehr_indices *cohorts = *shared = LEHR_NEW(context, lehr_indices, timetable->event_count);
    for (int32_t event = 0; cohorts && event < timetable->event_count; event++) {
        const lehr_indices resources = timetable->events[event].resources;
        int32_t *own = LEHR_NEW(context, int32_t, resources.count);
        if (!own) {
            return LEHR_NO_MEMORY;
        }
        cohorts[event].at = own;
        for (int32_t i = 0; i < resources.count; i++) {
            if (timetable->resources[resources.at[i]].kind == LEHR_COHORT) {
                own[cohorts[event].count++] = resources.at[i];
            }
        }
    }
    return cohorts ? LEHR_OK : LEHR_NO_MEMORY;
}

static lehr_status create(lehr_context *context, void **self) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const int32_t capacity = 4 * timetable->event_count;
    focus *aim = *self = LEHR_NEW(context, focus, 1);
    if (!aim) {
        return LEHR_NO_MEMORY;
    }
    *aim = (focus){.timetable = timetable,
                   .cohorts = context->shared,
                   .neighbour_share = context->plugin_options[NEIGHBOUR_SHARE].number,
                   .capacity = capacity,
                   .known = context->host->alloc_saved(context, 1, sizeof(suspects))};
    aim->events = context->host->alloc_saved(context, (size_t)capacity, sizeof(int32_t));
    return aim->known && aim->events ? LEHR_OK : LEHR_NO_MEMORY;
}

int32_t focus_pick(focus *aim, const lehr_search *search) {
    const lehr_timetable *timetable = aim->timetable;
    suspects *known = aim->known;
    if (known->picks_left <= 0) {
        known->count = search->blame_soft(search, aim->events, aim->capacity);
        known->picks_left = LEAST_PICKS + PICKS_PER_EVENT * timetable->event_count +
                            PICKS_PER_SUSPECT * known->count;
    }
    known->picks_left--;
    /* The bounds are checked because these numbers may come from a checkpoint. */
    const int32_t event = known->count > 0 && known->count <= aim->capacity
                              ? aim->events[lehr_random_below(search->random, known->count)]
                              : -1;
    if (event < 0 || event >= timetable->event_count) {
        return lehr_random_below(search->random, timetable->event_count);
    }
    const lehr_indices cohorts = aim->cohorts[event];
    if (cohorts.count == 0 || lehr_random_unit(search->random) >= aim->neighbour_share) {
        return event;
    }
    const int32_t cohort = lehr_random_pick(search->random, cohorts);
    return lehr_random_pick(search->random, timetable->resources[cohort].events);
}

const lehr_index focus_index = {
    .size = sizeof(lehr_index),
    .name = "moves.focus",
    .prepare = prepare,
    .create = create,
};
