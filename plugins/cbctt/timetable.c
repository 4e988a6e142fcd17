/* Presents an instance as timetable/1. The format has periods but no clock, so one is made up. */
#include "instance.h"

#include "plugins/collections/inverse.h"
#include "plugins/formats/event_facts.h"
#include "plugins/sheets/clock.h"

#include <lehr/timetable_text.h>

/* `auto` is an hour, or the longest multiple of five minutes with which the day ends in time. */
static int32_t period_minutes(const lehr_setting *options, int32_t periods) {
    if (options[CBCTT_PERIOD_MINUTES].word < 0) {
        return (int32_t)options[CBCTT_PERIOD_MINUTES].integer;
    }
    const int32_t longest = (DAY_MINUTES - 1 - (int32_t)options[CBCTT_DAY_START].integer) / periods;
    if (longest >= 60) {
        return 60;
    }
    return longest >= 5 ? longest - longest % 5 : longest;
}

static lehr_status build_times(lehr_context *context, cbctt_instance *instance) {
    const int32_t periods = instance->periods_per_day;
    const int32_t day_start = (int32_t)context->plugin_options[CBCTT_DAY_START].integer;
    const int32_t minutes = period_minutes(context->plugin_options, periods);
    if (minutes < 1 || day_start + periods * minutes > DAY_MINUTES) {
        return context->host->fail(context, LEHR_BAD_SETTINGS,
                                   "[plugin:cbctt]: %d periods from %s end after midnight; set an "
                                   "earlier day_start or fewer period_minutes",
                                   periods, lehr_clock_text(day_start).text);
    }
    lehr_time *times = LEHR_NEW(context, lehr_time, cbctt_time_count(instance));
    if (!times) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t time = 0; time < cbctt_time_count(instance); time++) {
        const int32_t start = day_start + time % periods * minutes;
        times[time] = (lehr_time){
            .weeks = 1, .days = 1U << (time / periods), .start = start, .end = start + minutes};
    }
    instance->draft.timetable.times = times;
    instance->draft.timetable.period_minutes = minutes;
    return timetable_list_starts(context, &instance->draft) ? LEHR_OK : LEHR_NO_MEMORY;
}

/* To a list that has room for it, unless memory ran out. */
static void append(lehr_indices *list, int32_t index) {
    if (list->at) {
        ((int32_t *)list->at)[list->count++] = index;
    }
}

static lehr_indices resources_of(lehr_context *context, const cbctt_instance *instance,
                                 int32_t number) {
    const cbctt_course *course = &instance->courses[number];
    lehr_indices resources = {LEHR_NEW(context, int32_t, course->curricula.count + 2), 0};
    append(&resources, number);
    for (int32_t i = 0; i < course->curricula.count; i++) {
        append(&resources, instance->course_count + course->curricula.at[i]);
    }
    append(&resources, instance->course_count + instance->curriculum_count + course->teacher);
    return resources;
}

static lehr_times barred_times(lehr_context *context, const cbctt_instance *instance,
                               const cbctt_course *course) {
    int32_t count = 0;
    for (size_t i = 0; i < lehr_words_for(cbctt_time_count(instance)); i++) {
        count += lehr_bit_count(course->barred_times[i]);
    }
    lehr_time *barred = LEHR_NEW(context, lehr_time, count);
    for (int32_t time = 0, i = 0; barred && i < count; time++) {
        if (lehr_bit_test(course->barred_times, time)) {
            barred[i++] = instance->draft.timetable.times[time];
        }
    }
    return (lehr_times){barred, count};
}

static lehr_indices suitable_rooms(lehr_context *context, const cbctt_instance *instance,
                                   const cbctt_course *course) {
    lehr_indices rooms = {LEHR_NEW(context, int32_t, instance->room_count), 0};
    for (int32_t room = 0; room < instance->room_count; room++) {
        if (!lehr_bit_test(course->unsuitable_rooms, room)) {
            append(&rooms, room);
        }
    }
    return rooms;
}

static lehr_status build_lectures(lehr_context *context, const cbctt_instance *instance,
                                  int32_t number, lehr_event *events, int32_t count) {
    const cbctt_course *course = &instance->courses[number];
    static const lehr_attribute NO_ROOM = {NO_ROOM_SUITS, "yes"};
    const lehr_indices rooms = suitable_rooms(context, instance, course);
    const lehr_event lecture = {
        .code = course->name,
        .name = "",
        .periods = 1,
        .students = course->students,
        .course = number,
        .resources = resources_of(context, instance, number),
        .unavailable = barred_times(context, instance, course),
        .allowed_rooms = {rooms.at, rooms.count < instance->room_count ? rooms.count : 0},
        .fixed_start = -1,
        .fixed_room = -1,
        .shift = "",
        .attributes = {&NO_ROOM, rooms.count == 0}};
    if (!lecture.resources.at || !lecture.unavailable.at || !lecture.allowed_rooms.at) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t i = 0; i < count; i++) {
        events[i] = lecture;
        events[i].id = context->host->format(context, "%s#%d", course->name, i + 1);
        if (!events[i].id) {
            return LEHR_NO_MEMORY;
        }
    }
    return LEHR_OK;
}

static lehr_status build_events(lehr_context *context, const int32_t *event_counts,
                                cbctt_instance *instance) {
    for (int32_t course = 0; course < instance->course_count; course++) {
        instance->draft.timetable.event_count += event_counts[course];
    }
    lehr_event *events = LEHR_NEW(context, lehr_event, instance->draft.timetable.event_count);
    instance->draft.timetable.events = events;
    lehr_status status =
        events && lists_invert(context,
                               LISTS_IN(instance->curricula, courses, instance->curriculum_count),
                               LISTS_IN(instance->courses, curricula, instance->course_count))
            ? LEHR_OK
            : LEHR_NO_MEMORY;
    for (int32_t course = 0; status == LEHR_OK && course < instance->course_count; course++) {
        status = build_lectures(context, instance, course, events, event_counts[course]);
        events += event_counts[course];
    }
    return status;
}

static lehr_resource named(lehr_kind kind, const char *id) {
    return (lehr_resource){.kind = kind, .id = id, .name = ""};
}

static lehr_status build_resources(lehr_context *context, cbctt_instance *instance) {
    lehr_resource *resources =
        LEHR_NEW(context, lehr_resource, instance->draft.timetable.resource_count);
    if (!resources) {
        return LEHR_NO_MEMORY;
    }
    int32_t count = 0;
    for (int32_t i = 0; i < instance->course_count; i++) {
        resources[count++] = named(LEHR_COURSE, instance->courses[i].name);
    }
    for (int32_t i = 0; i < instance->curriculum_count; i++) {
        resources[count++] = named(LEHR_COHORT, instance->curricula[i].name);
    }
    for (int32_t i = 0; i < instance->teacher_count; i++) {
        resources[count++] = named(LEHR_LECTURER, instance->teachers[i]);
    }
    instance->draft.resources = resources;
    return LEHR_OK;
}

lehr_status cbctt_build_week(lehr_context *context, cbctt_instance *instance) {
    instance->draft.timetable = (lehr_timetable){
        .name = instance->name,
        .rooms = instance->rooms,
        .time_count = cbctt_time_count(instance),
        .room_count = instance->room_count,
        .resource_count =
            instance->course_count + instance->curriculum_count + instance->teacher_count,
    };
    return timetable_name_days(context, &instance->draft, instance->days, true)
               ? build_times(context, instance)
               : LEHR_NO_MEMORY;
}

lehr_status cbctt_build_events(lehr_context *context, const int32_t *event_counts,
                               cbctt_instance *instance) {
    const lehr_status status = build_events(context, event_counts, instance);
    return status == LEHR_OK ? build_resources(context, instance) : status;
}
