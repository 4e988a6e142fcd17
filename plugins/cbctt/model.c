/* The model: each lecture is an event that may take any period and any room. */
#include "parts.h"
#include "solution.h"

#include <lehr/guide.h>

/* A solution that is judged may have more lectures than a course needs; they become events too. */
static int32_t *count_events(lehr_context *context, const cbctt_instance *instance,
                             cbctt_solution solution, bool judging) {
    int32_t *counts = LEHR_NEW(context, int32_t, instance->course_count);
    for (int32_t i = 0; counts && judging && i < solution.count; i++) {
        counts[solution.lectures[i].course]++;
    }
    for (int32_t course = 0; counts && course < instance->course_count; course++) {
        if (counts[course] < instance->courses[course].lectures) {
            counts[course] = instance->courses[course].lectures;
        }
    }
    return counts;
}

/* The event of a lecture's own number if that is free, or else the course's first free one, or -1.
 */
static int32_t free_event(lehr_range events, const lehr_value *given,
                          const cbctt_lecture *lecture) {
    const int32_t own = lecture->number - 1;
    if (own >= 0 && own < events.count &&
        lehr_time_of(given, events.first + own) == LEHR_UNASSIGNED) {
        return events.first + own;
    }
    for (int32_t i = 0; i < events.count; i++) {
        if (lehr_time_of(given, events.first + i) == LEHR_UNASSIGNED) {
            return events.first + i;
        }
    }
    return -1;
}

static lehr_status place_given(lehr_context *context, cbctt_instance *instance,
                               const int32_t *event_counts, cbctt_solution solution) {
    lehr_range *events = LEHR_NEW(context, lehr_range, instance->course_count);
    if (!events || !timetable_open_solution(context, &instance->draft, true)) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t course = 0, first = 0; course < instance->course_count; course++) {
        events[course] = (lehr_range){first, event_counts[course]};
        first += event_counts[course];
    }
    lehr_value *given = instance->draft.given;
    bool *pinned = instance->draft.pinned;
    for (int32_t i = 0; i < solution.count; i++) {
        const cbctt_lecture *lecture = &solution.lectures[i];
        const int32_t event = free_event(events[lecture->course], given, lecture);
        if (event >= 0) {
            given[lehr_time_variable(event)] = lecture->time;
            given[lehr_room_variable(event)] = lecture->room;
            pinned[lehr_time_variable(event)] = pinned[lehr_room_variable(event)] = lecture->pinned;
        }
    }
    return LEHR_OK;
}

static lehr_status declare(lehr_context *context, const lehr_source *source,
                           cbctt_instance *instance, cbctt_solution solution,
                           lehr_problem *problem) {
    const int32_t *event_counts = count_events(context, instance, solution, source->judging);
    lehr_status status =
        event_counts ? cbctt_build_events(context, event_counts, instance) : LEHR_NO_MEMORY;
    if (status == LEHR_OK && source->solution) {
        status = place_given(context, instance, event_counts, solution);
    }
    if (status == LEHR_OK) {
        status = timetable_publish(context, &instance->draft, problem);
    }
    return status == LEHR_OK ? context->host->publish(context, CBCTT_INSTANCE, instance) : status;
}

static lehr_status load(lehr_context *context, const lehr_source *source, lehr_problem *problem,
                        void **shared) {
    if (!source->input) {
        return context->host->fail(context, LEHR_BAD_USAGE,
                                   "the model 'cbctt' needs an input: a .ctt or .ectt file");
    }
    cbctt_instance *instance = *shared = LEHR_NEW(context, cbctt_instance, 1);
    cbctt_solution solution = {0};
    lehr_status status =
        instance ? cbctt_read_instance(context, source->input, instance) : LEHR_NO_MEMORY;
    if (status == LEHR_OK) {
        status = cbctt_build_week(context, instance);
    }
    if (status == LEHR_OK && source->solution) {
        status = cbctt_read_solution(context, source, instance, &solution);
    }
    return status == LEHR_OK ? declare(context, source, instance, solution, problem) : status;
}

/* The validator skips a course's second lecture in one period, and misses it instead. A pinned
 * one counts as the first. */
static void settle(lehr_context *context, lehr_value *values) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const bool *pinned = context->problem->pinned;
    for (int32_t event = 0; event < timetable->event_count; event++) {
        const lehr_resource *course = &timetable->resources[timetable->events[event].course];
        for (int32_t earlier = course->events.at[0]; earlier < event; earlier++) {
            if (lehr_time_of(values, earlier) == lehr_time_of(values, event)) {
                const int32_t missed =
                    pinned && pinned[lehr_time_variable(event)] ? earlier : event;
                values[lehr_time_variable(missed)] = LEHR_UNASSIGNED;
                values[lehr_room_variable(missed)] = LEHR_UNASSIGNED;
            }
        }
    }
}

const lehr_model cbctt_model = {
    .size = sizeof(lehr_model),
    .name = "cbctt",
    .help = "Curriculum-based course timetabling, from .ctt and .ectt files",
    .solution_file = "solution.sol",
    .signature = "Placement",
    .load = load,
    .first_state = lehr_timetable_first_state,
    .write = cbctt_write_solution,
    .describe = lehr_timetable_describe,
    .settle = settle,
};
