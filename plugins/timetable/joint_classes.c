#include "joint_classes.h"

#include "plugins/collections/list.h"

#define JOINT_CLASSES "timetable.joint-classes"

/* Each array is per event. */
typedef struct joint_classes {
    int32_t *group;
    int32_t *next; /* round its group, in a ring */
    int32_t *attendance;
    marks classes; /* scratch, over the resources */
} joint_classes;

static joint_classes *find(lehr_context *context) {
    return (joint_classes *)context->host->find(context, JOINT_CLASSES);
}

static joint_classes *make(lehr_context *context, const lehr_timetable *timetable) {
    joint_classes *all = LEHR_NEW(context, joint_classes, 1);
    if (!all || !marks_open(context, &all->classes, timetable->resource_count)) {
        return NULL;
    }
    all->group = LEHR_NEW(context, int32_t, timetable->event_count);
    all->next = LEHR_NEW(context, int32_t, timetable->event_count);
    all->attendance = LEHR_NEW(context, int32_t, timetable->event_count);
    if (!all->group || !all->next || !all->attendance) {
        return NULL;
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        all->group[event] = NONE;
        all->next[event] = event;
        all->attendance[event] = timetable->events[event].students;
    }
    return context->host->publish(context, JOINT_CLASSES, all) == LEHR_OK ? all : NULL;
}

static void fill_ring(const joint_classes *all, int32_t first, int32_t *cells, int32_t value) {
    int32_t event = first;
    do {
        cells[event] = value;
        event = all->next[event];
    } while (event != first);
}

static int32_t students_in_ring(joint_classes *all, const lehr_event *events, int32_t first) {
    int64_t students = 0;
    int32_t event = first;
    marks_clear(&all->classes);
    do {
        students += marks_add(&all->classes, events[event].course) ? events[event].students : 0;
        event = all->next[event];
    } while (event != first);
    return students < INT32_MAX ? (int32_t)students : INT32_MAX;
}

static bool has_several_classes(const lehr_timetable *timetable, lehr_indices events) {
    for (int32_t i = 1; i < events.count; i++) {
        if (timetable->events[events.at[i]].course != timetable->events[events.at[0]].course) {
            return true;
        }
    }
    return false;
}

lehr_status joint_classes_add(lehr_context *context, lehr_indices events) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    if (!has_several_classes(timetable, events)) {
        return LEHR_OK;
    }
    joint_classes *all = find(context);
    all = all ? all : make(context, timetable);
    if (!all) {
        return LEHR_NO_MEMORY;
    }
    const int32_t first = events.at[0];
    all->group[first] = all->group[first] == NONE ? first : all->group[first];
    for (int32_t i = 1; i < events.count; i++) {
        const int32_t event = events.at[i];
        if (all->group[event] != all->group[first]) {
            fill_ring(all, event, all->group, all->group[first]);
            const int32_t after_first = all->next[first];
            all->next[first] = all->next[event];
            all->next[event] = after_first;
        }
    }
    fill_ring(all, first, all->attendance, students_in_ring(all, timetable->events, first));
    return LEHR_OK;
}

const int32_t *joint_classes_of(lehr_context *context) {
    const joint_classes *all = find(context);
    return all ? all->group : NULL;
}

const int32_t *joint_classes_attendance(lehr_context *context) {
    const joint_classes *all = find(context);
    return all ? all->attendance : NULL;
}

bool any_taught_together(const lehr_timetable *timetable, const int32_t *joint,
                         lehr_indices events) {
    for (int32_t i = 0; joint && i < events.count; i++) {
        for (int32_t j = 0; joint[events.at[i]] != NONE && j < i; j++) {
            if (taught_together(timetable, joint, events.at[i], events.at[j])) {
                return true;
            }
        }
    }
    return false;
}

static bool lies_within(const lehr_time *inner, const lehr_time *outer) {
    return inner->start == outer->start && inner->end <= outer->end &&
           !(inner->days & ~outer->days) && !(inner->weeks & ~outer->weeks);
}

static bool hides(const lehr_timetable *timetable, const int32_t *joint, const lehr_meeting *shown,
                  const lehr_meeting *hidden) {
    return lies_within(hidden->time, shown->time) &&
           (shown->event < hidden->event || !lies_within(shown->time, hidden->time)) &&
           taught_together(timetable, joint, (int32_t)(shown->event - timetable->events),
                           (int32_t)(hidden->event - timetable->events));
}

int32_t joint_classes_show_once(const lehr_timetable *timetable, const int32_t *joint,
                                lehr_meeting *meetings, int32_t count) {
    for (int32_t i = count - 1; i >= 0; i--) {
        const bool is_joint = joint[meetings[i].event - timetable->events] != NONE;
        for (int32_t j = 0; is_joint && j < count; j++) {
            if (hides(timetable, joint, &meetings[j], &meetings[i])) {
                count--;
                memmove(&meetings[i], &meetings[i + 1], (size_t)(count - i) * sizeof *meetings);
                break;
            }
        }
    }
    return count;
}
