#include "timetable_draft.h"

#include "plugins/collections/inverse.h"
#include "variables.h"
#include "weekdays.h"

bool timetable_name_days(lehr_context *context, timetable_draft *draft, int32_t count,
                         bool number_first_week) {
    lehr_day *days = LEHR_NEW(context, lehr_day, count);
    for (int32_t day = 0; days && day < count; day++) {
        const char *name = weekday_name(day % WEEKDAYS);
        if (day >= WEEKDAYS || (number_first_week && count > WEEKDAYS)) {
            name = context->host->format(context, "%s %d", name, day / WEEKDAYS + 1);
        }
        if (!name) {
            return false;
        }
        days[day] = (lehr_day){name, day % WEEKDAYS};
    }
    draft->timetable.days = days;
    draft->timetable.day_count = count;
    return days != NULL;
}

bool timetable_open_solution(lehr_context *context, timetable_draft *draft, bool with_pins) {
    if (!enrolments_lay_out(context, &draft->enrolments, &draft->timetable)) {
        return false;
    }
    const int32_t count = enrolments_variable_count(&draft->enrolments);
    draft->given = LEHR_NEW(context, lehr_value, count);
    draft->pinned = with_pins ? LEHR_NEW(context, bool, count) : NULL;
    for (int32_t variable = 0; draft->given && variable < count; variable++) {
        draft->given[variable] = LEHR_UNASSIGNED;
    }
    return draft->given && (draft->pinned || !with_pins);
}

bool timetable_list_starts(lehr_context *context, timetable_draft *draft) {
    lehr_timetable *timetable = &draft->timetable;
    bool used[DAY_MINUTES + 1] = {[0] = timetable->time_count == 0};
    for (int32_t time = 0; time < timetable->time_count; time++) {
        const int32_t start = timetable->times[time].start;
        if (start < 0 || start > DAY_MINUTES) {
            context->host->fail(context, LEHR_BAD_PLUGIN, "time %d starts outside the day", time);
            return false;
        }
        used[start] = true;
    }
    int32_t *starts = LEHR_NEW(context, int32_t, DAY_MINUTES + 1);
    int32_t count = 0;
    for (int32_t minute = 0; starts && minute <= DAY_MINUTES; minute++) {
        if (used[minute]) {
            starts[count++] = minute;
        }
    }
    timetable->starts = (lehr_indices){starts, count};
    return starts != NULL;
}

static bool complete(lehr_context *context, timetable_draft *draft) {
    lehr_timetable *timetable = &draft->timetable;
    timetable->size = sizeof *timetable;
    timetable->resources = draft->resources;
    timetable->week_count = timetable->week_count ? timetable->week_count : 1;
    draft->preferences.size = sizeof draft->preferences;
    if (!enrolments_lay_out(context, &draft->enrolments, timetable)) {
        return false;
    }
    enrolments_list_extras(&draft->enrolments);
    return (timetable->starts.count > 0 || timetable_list_starts(context, draft)) &&
           lists_invert(context, LISTS_IN(timetable->events, resources, timetable->event_count),
                        LISTS_IN(draft->resources, events, timetable->resource_count));
}

static lehr_status publish_exact(lehr_context *context, const timetable_draft *draft) {
    lehr_timetable *exact = LEHR_NEW(context, lehr_timetable, 1);
    if (!exact) {
        return LEHR_NO_MEMORY;
    }
    *exact = draft->timetable;
    exact->times = draft->exact_times;
    exact->rooms = draft->exact_rooms ? draft->exact_rooms : exact->rooms;
    exact->travel = draft->exact_travel ? draft->exact_travel : exact->travel;
    return context->host->publish(context, LEHR_EXACT_TIMETABLE, exact);
}

lehr_status timetable_publish(lehr_context *context, timetable_draft *draft,
                              lehr_problem *problem) {
    if (!complete(context, draft) || !variables_declare(context, draft, problem)) {
        return LEHR_NO_MEMORY;
    }
    lehr_status status = context->host->publish(context, LEHR_TIMETABLE, &draft->timetable);
    if (status == LEHR_OK && draft->exact_times) {
        status = publish_exact(context, draft);
    }
    if (status == LEHR_OK && (draft->preferences.times || draft->preferences.rooms)) {
        status = context->host->publish(context, LEHR_PREFERENCES, &draft->preferences);
    }
    if (status == LEHR_OK && draft->enrolments.courses.count > 0) {
        status = context->host->publish(context, LEHR_ENROLMENTS, &draft->enrolments.all);
    }
    return status;
}
