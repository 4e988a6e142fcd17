#include "section_rules.h"

static bool has_extra_in(const lehr_enrolments *all, const lehr_student *student, int32_t course) {
    FOR_RANGE(i, student->extras) {
        if (all->sections[all->extras[i].section].course == course) {
            return true;
        }
    }
    return false;
}

/* A section of a course that the student does not request, or NONE. */
static int32_t unrequested_section(const lehr_enrolments *all, const lehr_student *student) {
    FOR_RANGE(i, student->extras) {
        const int32_t section = all->extras[i].section;
        bool requested = false;
        FOR_RANGE(r, student->requests) {
            requested |= all->requests[r].course == all->sections[section].course;
        }
        if (!requested) {
            return section;
        }
    }
    return NONE;
}

static void explain(const lehr_enrolments *all, const lehr_value *values,
                    const lehr_request *request, lehr_report *report) {
    const lehr_student *student = &all->students[request->student];
    lehr_phrase ids = {{0}};
    int32_t first = NONE;
    for (int32_t i = 0; i < lehr_taken_count(student); i++) {
        const int32_t section = lehr_section_taken(all, values, student, i);
        if (section != LEHR_UNASSIGNED && all->sections[section].course == request->course) {
            lehr_phrase_add(&ids, "%s%s", first == NONE ? "" : ", ", all->sections[section].id);
            first = first == NONE ? section : first;
        }
    }
    report->add(report, section_items(all, first), student_text(student).text,
                "Student %s needs one section of each component of course %s, and has %s",
                student->id, all->courses[request->course].id, first == NONE ? "none" : ids.text);
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const lehr_enrolments *all = self;
    int32_t violations = 0;
    for (int32_t s = 0; s < all->student_count; s++) {
        const lehr_student *student = &all->students[s];
        FOR_RANGE(r, student->requests) {
            const lehr_request *request = &all->requests[r];
            const bool wrong = !fills_one_configuration(all, values, request) ||
                               has_extra_in(all, student, request->course);
            violations += wrong;
            if (wrong && report) {
                explain(all, values, request, report);
            }
        }
        const int32_t section = unrequested_section(all, student);
        violations += section != NONE;
        if (section != NONE && report) {
            report->add(report, section_items(all, section), student_text(student).text,
                        "Student %s is in class %s, but does not request course %s", student->id,
                        all->sections[section].id, all->courses[all->sections[section].course].id);
        }
    }
    return tally_of_violations(violations);
}

static lehr_tally delta(void *self, const lehr_move *move) {
    const lehr_enrolments *all = self;
    int32_t change = 0;
    for (int32_t i = 0; i < move->count; i++) {
        if (opens_request(all, move, i)) {
            const lehr_request *request = lehr_request_of(all, move->changes[i].variable);
            change += fills_one_configuration(all, move->before, request) -
                      fills_one_configuration(all, move->after, request);
        }
    }
    return tally_of_violations(change);
}

const lehr_constraint enrolment = {
    LEHR_SCORER(.prepare = section_rule_prepare, .evaluate = evaluate, .delta = delta),
    .name = "Enrolment",
    .help = "For each requested course, a student has one section of each component of one "
            "configuration",
    .flags = LEHR_HARD | LEHR_YIELDS_NAME,
};
