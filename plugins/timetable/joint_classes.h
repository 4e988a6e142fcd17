/* Classes that are taught together: one meeting under several codes. Events of different classes in
 * one joint group do not clash, their students add up, and a schedule shows them as one. */
#ifndef LEHR_TIMETABLE_JOINT_CLASSES_H
#define LEHR_TIMETABLE_JOINT_CLASSES_H

#include <lehr/rules.h>

/* Makes one joint group of these events and of the groups that they are in already. Call it in the
 * `prepare` of a constraint with LEHR_PREPARE_FIRST. A bad status has been recorded. */
lehr_status joint_classes_add(lehr_context *context, lehr_indices events);

/* Per event: the number of its joint group, which is below the number of events, or -1. NULL if
 * there is no group. */
const int32_t *joint_classes_of(lehr_context *context);

/* Per event: the students of all the classes in its group, or its own. NULL likewise. */
const int32_t *joint_classes_attendance(lehr_context *context);

/* `joint` is from joint_classes_of, and may be NULL. */
LEHR_INLINE bool taught_together(const lehr_timetable *timetable, const int32_t *joint, int32_t a,
                                 int32_t b) {
    return joint && joint[a] >= 0 && joint[a] == joint[b] &&
           timetable->events[a].course != timetable->events[b].course;
}

/* Whether any two of the events are taught together. */
bool any_taught_together(const lehr_timetable *timetable, const int32_t *joint,
                         lehr_indices events);

/* Takes those out of a schedule that start with a meeting that they are taught together with, and
 * lie within it. Of equal ones the first stays. Gives how many are left. */
int32_t joint_classes_show_once(const lehr_timetable *timetable, const int32_t *joint,
                                lehr_meeting *meetings, int32_t count);

#endif
