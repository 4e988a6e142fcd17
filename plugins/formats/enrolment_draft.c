#include "enrolment_draft.h"

#include <stdlib.h>

#define LAST(list) ((list).at[(list).count - 1])

bool enrolments_add_course(lehr_context *context, enrolment_draft *draft, const char *id) {
    return LIST_ADD(context, draft->courses,
                    (lehr_course){.id = id,
                                  .configurations = {draft->configurations.count, 0},
                                  .components = {draft->components.count, 0},
                                  .sections = {draft->sections.count, 0}});
}

bool enrolments_add_configuration(lehr_context *context, enrolment_draft *draft) {
    LAST(draft->courses).configurations.count++;
    return LIST_ADD(context, draft->configurations,
                    (lehr_configuration){.components = {draft->components.count, 0}});
}

bool enrolments_add_component(lehr_context *context, enrolment_draft *draft, const char *id) {
    LAST(draft->courses).components.count++;
    LAST(draft->configurations).components.count++;
    return LIST_ADD(context, draft->components,
                    (lehr_component){.id = id,
                                     .configuration = draft->configurations.count - 1,
                                     .sections = {draft->sections.count, 0}});
}

bool enrolments_add_section(lehr_context *context, enrolment_draft *draft, const char *id,
                            lehr_indices events, int32_t limit) {
    LAST(draft->courses).sections.count++;
    LAST(draft->components).sections.count++;
    return LIST_ADD(context, draft->sections,
                    (lehr_section){.id = id,
                                   .events = events,
                                   .course = draft->courses.count - 1,
                                   .component = draft->components.count - 1,
                                   .parent = NONE,
                                   .limit = limit});
}

bool enrolments_add_student(lehr_context *context, enrolment_draft *draft, const char *id,
                            int32_t cohort) {
    return LIST_ADD(
        context, draft->students,
        (lehr_student){.id = id, .cohort = cohort, .requests = {draft->requests.count, 0}});
}

bool enrolments_add_request(lehr_context *context, enrolment_draft *draft, int32_t course) {
    LAST(draft->students).requests.count++;
    return LIST_ADD(context, draft->requests,
                    (lehr_request){.student = draft->students.count - 1, .course = course});
}

static bool number_seats(lehr_context *context, enrolment_draft *draft, int32_t event_count) {
    const int32_t first = lehr_time_variable(event_count);
    int32_t next = first;
    for (int32_t s = 0; s < draft->students.count; s++) {
        lehr_student *student = &draft->students.at[s];
        student->seats.first = next;
        FOR_RANGE(r, student->requests) {
            lehr_request *request = &draft->requests.at[r];
            lehr_course *course = &draft->courses.at[request->course];
            if (course->components.count > INT32_MAX / 2 - next) {
                context->host->fail(context, LEHR_NO_MEMORY, "the problem has too many enrolments");
                return false;
            }
            request->first_seat = next;
            request->rank = course->requests.count++;
            next += course->components.count;
        }
        student->seats.count = next - student->seats.first;
    }
    draft->all.seats = (lehr_range){first, next - first};
    return true;
}

static bool index_requests(lehr_context *context, enrolment_draft *draft) {
    int32_t *by_course = LEHR_NEW(context, int32_t, draft->requests.count);
    int32_t *request_of = LEHR_NEW(context, int32_t, enrolments_variable_count(draft));
    if (!by_course || !request_of) {
        return false;
    }
    for (int32_t course = 0, first = 0; course < draft->courses.count; course++) {
        draft->courses.at[course].requests.first = first;
        first += draft->courses.at[course].requests.count;
    }
    for (int32_t variable = 0; variable < draft->all.seats.first; variable++) {
        request_of[variable] = NONE;
    }
    for (int32_t r = 0; r < draft->requests.count; r++) {
        const lehr_request *request = &draft->requests.at[r];
        by_course[draft->courses.at[request->course].requests.first + request->rank] = r;
        FOR_RANGE(seat, lehr_seats_of(&draft->all, request)) {
            request_of[seat] = r;
        }
    }
    draft->all.requests_by_course = by_course;
    draft->all.request_of = request_of;
    return true;
}

static bool index_sections(lehr_context *context, enrolment_draft *draft, int32_t event_count) {
    int32_t *section_of = LEHR_NEW(context, int32_t, event_count);
    if (!section_of) {
        return false;
    }
    for (int32_t event = 0; event < event_count; event++) {
        section_of[event] = NONE;
    }
    for (int32_t section = 0; section < draft->sections.count; section++) {
        const lehr_indices events = draft->sections.at[section].events;
        for (int32_t i = 0; i < events.count; i++) {
            section_of[events.at[i]] = section;
        }
    }
    draft->all.section_of = section_of;
    return true;
}

bool enrolments_lay_out(lehr_context *context, enrolment_draft *draft,
                        const lehr_timetable *timetable) {
    if (draft->all.size > 0) {
        return true;
    }
    draft->all = (lehr_enrolments){.size = sizeof draft->all,
                                   .courses = draft->courses.at,
                                   .configurations = draft->configurations.at,
                                   .components = draft->components.at,
                                   .sections = draft->sections.at,
                                   .students = draft->students.at,
                                   .requests = draft->requests.at,
                                   .course_count = draft->courses.count,
                                   .configuration_count = draft->configurations.count,
                                   .component_count = draft->components.count,
                                   .section_count = draft->sections.count,
                                   .student_count = draft->students.count,
                                   .request_count = draft->requests.count,
                                   .conflict_weight = draft->all.conflict_weight};
    return number_seats(context, draft, timetable->event_count) && index_requests(context, draft) &&
           index_sections(context, draft, timetable->event_count);
}

int32_t enrolments_seat_of(const enrolment_draft *draft, int32_t student, int32_t section) {
    FOR_RANGE(r, draft->students.at[student].requests) {
        if (draft->requests.at[r].course == draft->sections.at[section].course) {
            return lehr_seat_for(&draft->all, &draft->requests.at[r], section);
        }
    }
    return NONE;
}

bool enrolments_seat(lehr_context *context, enrolment_draft *draft, lehr_value *given,
                     int32_t student, int32_t section) {
    const int32_t seat = student == NONE ? NONE : enrolments_seat_of(draft, student, section);
    if (seat != NONE && (given[seat] == LEHR_UNASSIGNED || given[seat] == section)) {
        given[seat] = section;
        return true;
    }
    return LIST_ADD(context, draft->extras, (lehr_extra_seat){student, section});
}

static int by_student(const void *first, const void *second) {
    const lehr_extra_seat *a = first;
    const lehr_extra_seat *b = second;
    return a->student != b->student ? compare_numbers(a->student, b->student)
                                    : compare_numbers(a->section, b->section);
}

/* Repeats are dropped, but not those of unknown students, who may be different people. */
void enrolments_list_extras(enrolment_draft *draft) {
    lehr_extra_seat *extras = draft->extras.at;
    if (draft->extras.count > 1) {
        qsort(extras, (size_t)draft->extras.count, sizeof *extras, by_student);
    }
    int32_t kept = 0;
    for (int32_t i = 0; i < draft->extras.count; i++) {
        const lehr_extra_seat extra = extras[i];
        if (extra.student != NONE) {
            if (kept > 0 && by_student(&extras[kept - 1], &extra) == 0) {
                continue;
            }
            lehr_range *own = &draft->students.at[extra.student].extras;
            *own = (lehr_range){kept - own->count, own->count + 1};
        }
        extras[kept++] = extra;
    }
    draft->all.extras = extras;
    draft->all.extra_count = draft->extras.count = kept;
}
