/* Courses and students as a reader finds them, from which enrolments/1 is made. Whatever gives
 * false has recorded why. */
#ifndef LEHR_FORMATS_ENROLMENT_DRAFT_H
#define LEHR_FORMATS_ENROLMENT_DRAFT_H

#include "plugins/collections/list.h"

#include <lehr/enrolments.h>

/* All zero is empty. Until the seats are laid out, the reader may correct in these lists what it
 * learns late: a section's `parent`, `limit` and `events`, or a request's `course`. */
typedef struct enrolment_draft {
    LIST(lehr_course) courses;
    LIST(lehr_configuration) configurations;
    LIST(lehr_component) components;
    LIST(lehr_section) sections;
    LIST(lehr_student) students;
    LIST(lehr_request) requests;
    LIST(lehr_extra_seat) extras;
    lehr_enrolments all; /* the reader sets `conflict_weight` only */
} enrolment_draft;

/* Each adds to the latest course, configuration or component. None of those may stay empty. A new
 * section has no parent. */
bool enrolments_add_course(lehr_context *context, enrolment_draft *draft, const char *id);
bool enrolments_add_configuration(lehr_context *context, enrolment_draft *draft);
bool enrolments_add_component(lehr_context *context, enrolment_draft *draft, const char *id);
bool enrolments_add_section(lehr_context *context, enrolment_draft *draft, const char *id,
                            lehr_indices events, int32_t limit);

/* `cohort` is a resource, or -1. A request is the latest student's, for a course at most once. */
bool enrolments_add_student(lehr_context *context, enrolment_draft *draft, const char *id,
                            int32_t cohort);
bool enrolments_add_request(lehr_context *context, enrolment_draft *draft, int32_t course);

/* Gives the requests their seats, and fills in `all`. A second call does nothing. Opening a
 * solution and publishing both call it, so a reader needs it only to look at seats earlier. */
bool enrolments_lay_out(lehr_context *context, enrolment_draft *draft,
                        const lehr_timetable *timetable);

/* Those of the events and the seats, once these are laid out. */
static inline int32_t enrolments_variable_count(const enrolment_draft *draft) {
    return draft->all.seats.first + draft->all.seats.count;
}

/* The variable through which a student can have a section, or -1 if its course is not requested. */
int32_t enrolments_seat_of(const enrolment_draft *draft, int32_t student, int32_t section);

/* Seats a student, who is -1 if unknown, in a section of the solution `given`. If the student has
 * no free seat for it, it is noted in `extras`; to say the same again changes nothing. Where a
 * search starts from the solution, the reader empties `extras` before it publishes. */
bool enrolments_seat(lehr_context *context, enrolment_draft *draft, lehr_value *given,
                     int32_t student, int32_t section);

/* For timetable_publish: puts the extra seats in order, and tells each student its own. */
void enrolments_list_extras(enrolment_draft *draft);

#endif
