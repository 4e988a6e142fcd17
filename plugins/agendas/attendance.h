/* Who attends which meetings, once students are seated in sections. The events in these lists are
 * meetings: none only holds an extra room. All memory belongs to the context, and false means that
 * it ran out, which is already recorded. */
#ifndef LEHR_AGENDAS_ATTENDANCE_H
#define LEHR_AGENDAS_ATTENDANCE_H

#include <lehr/timetable_rows.h>

/* The students of one cohort, or of none, who sit in the same sections. */
typedef struct student_group {
    int32_t cohort; /* its resource, or -1 */
    /* From 1 within its cohort. 0 if it has none, or if the cohort's agenda is this group's. */
    int32_t number;
    lehr_indices students, sections; /* ascending */
    lehr_indices events;             /* of its cohort and its sections */
} student_group;

typedef struct attendance {
    lehr_meetings meetings;
    const lehr_enrolments *enrolments; /* or NULL, and then there are no groups */
    student_group *groups;             /* in the order of their first students */
    int32_t group_count;
    const int32_t *group_of; /* per student */
    /* Per resource. A cohort also has the sections that its students sit in, and all that its parts
     * have. */
    const lehr_indices *resource_events;
    const bool *has_parts;           /* per resource */
    const lehr_indices *room_events; /* per room */
} attendance;

bool attendance_find(lehr_context *context, const lehr_value *values, attendance *all);

/* Anyone or anything that has a week. */
typedef struct agenda {
    const char *id;
    const char *label; /* "L004 (Lecturer 4)" */
    lehr_indices events;
    bool has_parts;
} agenda;

typedef struct agenda_list {
    const agenda *at;
    int32_t count;
} agenda_list;

/* One for each room, or each resource of a kind, in the timetable's order. */
bool attendance_agendas(lehr_context *context, const attendance *all, lehr_kind kind,
                        agenda_list *agendas);

#endif
