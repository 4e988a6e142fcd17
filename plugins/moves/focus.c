#include "focus.h"

#include "moves.h"

#include <lehr/blamed.h>
#include <lehr/timetable.h>

struct focus {
    const lehr_timetable *timetable;
    const lehr_indices *cohorts; /* per event */
    double neighbour_share;
    const lehr_blamed *costly;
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
    focus *focused = *self = LEHR_NEW(context, focus, 1);
    if (!focused) {
        return LEHR_NO_MEMORY;
    }
    *focused = (focus){.timetable = lehr_timetable_of(context),
                       .cohorts = context->shared,
                       .neighbour_share = context->plugin_options[NEIGHBOUR_SHARE].number,
                       .costly = context->host->index(context, LEHR_BLAMED_BY_SOFT)};
    return focused->costly ? LEHR_OK : LEHR_NO_MEMORY;
}

int32_t focus_pick(const focus *focused, const lehr_search *search) {
    const lehr_timetable *timetable = focused->timetable;
    const int32_t event = focused->costly->pick(focused->costly, search);
    if (event < 0) {
        return lehr_random_below(search->random, timetable->event_count);
    }
    const lehr_indices cohorts = focused->cohorts[event];
    if (cohorts.count == 0 || lehr_random_unit(search->random) >= focused->neighbour_share) {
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
