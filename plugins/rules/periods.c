#include "periods.h"

#include "plugins/formats/event_facts.h"

#include <inttypes.h>

/* What holds for an event at all the times that it can have. */
typedef struct event_bounds {
    int32_t most_periods;
    uint64_t certain_weeks;
} event_bounds;

typedef struct period_counter {
    const lehr_timetable *exact; /* in which a period is always a whole number of minutes */
    const event_bounds *bounds;
} period_counter;

static void widen(event_bounds *bounds, const lehr_timetable *exact, int32_t event,
                  lehr_value time) {
    if (time != LEHR_UNASSIGNED) {
        const int32_t periods = periods_at(exact, &exact->events[event], &exact->times[time]);
        bounds->most_periods = periods > bounds->most_periods ? periods : bounds->most_periods;
        bounds->certain_weeks &= exact->times[time].weeks;
    }
}

lehr_status periods_prepare(lehr_context *context, void **shared) {
    const lehr_timetable *exact = lehr_exact_timetable_of(context);
    const lehr_problem *problem = context->problem;
    period_counter *counter = LEHR_NEW(context, period_counter, 1);
    event_bounds *bounds = LEHR_NEW(context, event_bounds, exact->event_count);
    if (!counter || !bounds) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t event = 0; event < exact->event_count; event++) {
        const lehr_indices times = problem->domains[lehr_time_variable(event)].values;
        bounds[event] = (event_bounds){exact->events[event].periods, UINT64_MAX};
        for (int32_t i = 0; i < times.count; i++) {
            widen(&bounds[event], exact, event, times.at[i]);
        }
        /* A solution that is judged may lie outside the domains. */
        if (problem->given) {
            widen(&bounds[event], exact, event, lehr_time_of(problem->given, event));
        }
    }
    *counter = (period_counter){exact, bounds};
    *shared = counter;
    return LEHR_OK;
}

int32_t periods_of(const lehr_rule *rule, const lehr_schedule *day) {
    const lehr_timetable *exact = ((const period_counter *)rule->data)->exact;
    int32_t periods = 0;
    for (int32_t i = 0; i < day->count; i++) {
        const lehr_meeting *meeting = &day->meetings[i];
        periods += periods_at(exact, meeting->event,
                              &exact->times[meeting->time - rule->timetable->times]);
    }
    return periods;
}

int64_t most_daily_periods(const lehr_rule *rule, const lehr_resource *resource) {
    const period_counter *counter = rule->data;
    int64_t periods = 0;
    for (int32_t i = 0; i < resource->events.count; i++) {
        periods += counter->bounds[resource->events.at[i]].most_periods;
    }
    return periods;
}

/* The periods that a resource's fullest week has in any timetable. */
static int64_t least_weekly_periods(const lehr_rule *rule, const lehr_resource *resource) {
    const period_counter *counter = rule->data;
    int64_t fullest = 0;
    for (int32_t week = 0; week < rule->timetable->week_count; week++) {
        int64_t periods = 0;
        for (int32_t i = 0; i < resource->events.count; i++) {
            const int32_t event = resource->events.at[i];
            if (counter->bounds[event].certain_weeks & lehr_bit(week)) {
                periods += rule->timetable->events[event].periods;
            }
        }
        fullest = periods > fullest ? periods : fullest;
    }
    return fullest;
}

void check_daily_limit(lehr_rule *rule, const lehr_resource *resource, uint32_t days,
                       int32_t limit) {
    for (int32_t i = 0; i < resource->events.count; i++) {
        const lehr_event *event = &rule->timetable->events[resource->events.at[i]];
        lehr_charge(rule, event->periods > limit,
                    "%s alone has %d periods, but the daily limit is %d",
                    lehr_event_text(event).text, event->periods, limit);
    }
    const int64_t periods = least_weekly_periods(rule, resource);
    lehr_charge(rule, periods > (int64_t)limit * lehr_bit_count(days),
                "%" PRId64 " periods do not fit into %d days with at most %d on each", periods,
                lehr_bit_count(days), limit);
}
