/* Since 1.1. enrolments/1: who takes which course, and the variables that seat them in sections. A
 * model may publish it beside timetable/1. The model owns all of it, and nothing in it changes.
 *
 * A student takes one configuration of each requested course, and one section of each of its
 * components. For that, each request has a "seat" for every component of its course: a variable
 * that holds the index of a section, or LEHR_UNASSIGNED in the configurations that are not taken.
 * Seats come straight after the events' variables, by student, request and component. */
#ifndef LEHR_ENROLMENTS_H
#define LEHR_ENROLMENTS_H

#include <lehr/timetable.h>

#define LEHR_ENROLMENTS "enrolments/1"

typedef struct lehr_section {
    const char *id;
    lehr_indices events; /* never none; an event is in one section at most */
    int32_t course, component;
    int32_t parent; /* a section of another component that its students must take too, or -1 */
    int32_t limit;  /* of students; INT32_MAX for none */
} lehr_section;

/* Such as the lectures, or the labs. Its sections are alternatives. */
typedef struct lehr_component {
    const char *id;
    int32_t configuration;
    lehr_range sections; /* never none */
} lehr_component;

/* One way to take a course. Most courses have only one. */
typedef struct lehr_configuration {
    lehr_range components; /* never none */
} lehr_configuration;

typedef struct lehr_course {
    const char *id;
    lehr_range configurations, components, sections;
    lehr_range requests; /* in `requests_by_course` */
} lehr_course;

/* One student's wish for one course. */
typedef struct lehr_request {
    int32_t student, course;
    int32_t first_seat; /* a variable */
    int32_t rank;       /* its place among the course's requests */
} lehr_request;

typedef struct lehr_student {
    const char *id;
    /* The resource of the student's cohort, or -1. A cohort's student must never have two classes
     * at once, which for any other student only costs. */
    int32_t cohort;
    lehr_range requests;
    lehr_range seats;  /* variables */
    lehr_range extras; /* in `extras` */
} lehr_student;

/* What a solution that is being judged says, and no seat can hold. */
typedef struct lehr_extra_seat {
    int32_t student; /* -1 for one whom the problem lacks */
    int32_t section;
} lehr_extra_seat;

typedef struct lehr_enrolments {
    uint32_t size;
    const lehr_course *courses;
    const lehr_configuration *configurations;
    const lehr_component *components;
    const lehr_section *sections;
    const lehr_student *students;
    const lehr_request *requests;
    const lehr_extra_seat *extras; /* by student */
    int32_t course_count, configuration_count, component_count, section_count, student_count,
        request_count, extra_count;
    const int32_t *requests_by_course;
    const int32_t *request_of; /* per variable; only seats have one */
    const int32_t *section_of; /* per event, or -1 */
    lehr_range seats;          /* all of them */
    double conflict_weight;    /* for Student Conflicts, unless the configuration names another */
} lehr_enrolments;

/* NULL if the model has none. */
static inline const lehr_enrolments *lehr_enrolments_of(lehr_context *context) {
    return (const lehr_enrolments *)context->host->find(context, LEHR_ENROLMENTS);
}

LEHR_INLINE const lehr_request *lehr_request_of(const lehr_enrolments *all, int32_t seat) {
    return &all->requests[all->request_of[seat]];
}

LEHR_INLINE lehr_range lehr_seats_of(const lehr_enrolments *all, const lehr_request *request) {
    const lehr_range seats = {request->first_seat, all->courses[request->course].components.count};
    return seats;
}

/* The seat through which a request can have a section of its course. */
LEHR_INLINE int32_t lehr_seat_for(const lehr_enrolments *all, const lehr_request *request,
                                  int32_t section) {
    return request->first_seat + all->sections[section].component -
           all->courses[request->course].components.first;
}

/* Whether a section's students could be in another instead. False for -1. */
static inline bool lehr_has_alternative(const lehr_enrolments *all, int32_t section) {
    return section >= 0 && (all->courses[all->sections[section].course].configurations.count > 1 ||
                            all->components[all->sections[section].component].sections.count > 1);
}

/* A student's seats and then extras: lehr_section_taken gives a section, or LEHR_UNASSIGNED, for
 * each `i` below lehr_taken_count. */
LEHR_INLINE int32_t lehr_taken_count(const lehr_student *student) {
    return student->seats.count + student->extras.count;
}

LEHR_INLINE int32_t lehr_section_taken(const lehr_enrolments *all, const lehr_value *values,
                                       const lehr_student *student, int32_t i) {
    return i < student->seats.count
               ? values[student->seats.first + i]
               : all->extras[student->extras.first + i - student->seats.count].section;
}

#endif
