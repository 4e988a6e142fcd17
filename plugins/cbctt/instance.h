/* A curriculum-based timetabling problem, as its .ctt or .ectt file states it. */
#ifndef LEHR_CBCTT_INSTANCE_H
#define LEHR_CBCTT_INSTANCE_H

#include "plugins/formats/timetable_draft.h"
#include "plugins/sheets/names.h"

/* The interface by which this plugin's rules find the instance. It is not for other plugins. */
#define CBCTT_INSTANCE "cbctt-instance/1"

typedef struct cbctt_course {
    const char *name;
    int32_t teacher;
    int32_t lectures, min_days, students;
    bool double_lectures;
    uint64_t *barred_times, *unsuitable_rooms; /* bit sets */
    lehr_indices curricula;
} cbctt_course;

typedef struct cbctt_curriculum {
    const char *name;
    lehr_indices courses; /* in the file's order */
} cbctt_curriculum;

typedef struct cbctt_instance {
    const char *name, *path;
    bool extended; /* .ectt */
    int32_t days, periods_per_day;
    int32_t min_daily_lectures, max_daily_lectures;
    cbctt_course *courses;
    lehr_room *rooms;
    cbctt_curriculum *curricula;
    const char **teachers;
    int32_t course_count, room_count, curriculum_count, teacher_count;
    names course_names, room_names;

    /* Its resources are the courses, then the curricula, then the teachers. A course's lectures
     * are consecutive events, and a time's index is day * periods_per_day + period. */
    timetable_draft draft;
} cbctt_instance;

static inline int32_t cbctt_time_count(const cbctt_instance *instance) {
    return instance->days * instance->periods_per_day;
}

static inline lehr_indices cbctt_course_events(const cbctt_instance *instance, int32_t course) {
    return instance->draft.resources[course].events;
}

static inline const lehr_resource *cbctt_cohort(const cbctt_instance *instance,
                                                int32_t curriculum) {
    return &instance->draft.resources[instance->course_count + curriculum];
}

/* Fills in all but the draft. */
lehr_status cbctt_read_instance(lehr_context *context, const char *path, cbctt_instance *instance);

/* The timetable is drafted in two steps, for a solution needs the week and may add events: first
 * its days, times and rooms; then the rest, with `event_counts[c]` events for course c. */
lehr_status cbctt_build_week(lehr_context *context, cbctt_instance *instance);
lehr_status cbctt_build_events(lehr_context *context, const int32_t *event_counts,
                               cbctt_instance *instance);

enum { CBCTT_DAY_START, CBCTT_PERIOD_MINUTES }; /* the plugin's options */

#endif
