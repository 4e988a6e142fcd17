#include "enrolment.h"
#include "rules.h"

static bool has_stray_in(const instance *in, const itc_student *student, int32_t course) {
    FOR_RANGE(i, student->strays) {
        if (in->classes.at[in->strays.at[i].class_index].course == course) {
            return true;
        }
    }
    return false;
}

/* A class of a course that the student does not request, or NONE. */
static int32_t unrequested_class(const instance *in, const itc_student *student) {
    FOR_RANGE(i, student->strays) {
        const int32_t c = in->strays.at[i].class_index;
        bool requested = false;
        FOR_RANGE(r, student->requests) {
            requested |= in->requests.at[r].course == in->classes.at[c].course;
        }
        if (!requested) {
            return c;
        }
    }
    return NONE;
}

static void explain(const instance *in, const lehr_value *values, const itc_request *request,
                    lehr_report *report) {
    const itc_student *student = &in->students.at[request->student];
    lehr_phrase ids = {{0}};
    int32_t first = NONE;
    for (int32_t i = 0; i < taken_count(student); i++) {
        const int32_t c = class_taken(in, values, student, i);
        if (c != LEHR_UNASSIGNED && in->classes.at[c].course == request->course) {
            lehr_phrase_add(&ids, "%s%s", first == NONE ? "" : ", ", in->classes.at[c].id);
            first = first == NONE ? c : first;
        }
    }
    report->add(report, (lehr_indices){&first, first != NONE}, student_text(student).text,
                "Student %s needs one class of each subpart of one config of course %s, and has %s",
                student->id, in->courses.at[request->course].id, first == NONE ? "none" : ids.text);
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const instance *in = self;
    int32_t violations = 0;
    for (int32_t s = 0; s < in->students.count; s++) {
        const itc_student *student = &in->students.at[s];
        FOR_RANGE(r, student->requests) {
            const itc_request *request = &in->requests.at[r];
            const bool wrong = !fills_one_config(in, values, request) ||
                               has_stray_in(in, student, request->course);
            violations += wrong;
            if (wrong && report) {
                explain(in, values, request, report);
            }
        }
        const int32_t c = unrequested_class(in, student);
        violations += c != NONE;
        if (c != NONE && report) {
            report->add(report, one_class(&c), student_text(student).text,
                        "Student %s is in class %s, but does not request course %s", student->id,
                        in->classes.at[c].id, in->courses.at[in->classes.at[c].course].id);
        }
    }
    return tally_of(violations);
}

static lehr_tally delta(void *self, const lehr_move *move) {
    const instance *in = self;
    int32_t change = 0;
    for (int32_t i = 0; i < move->count; i++) {
        if (opens_request(in, move, i)) {
            const itc_request *request = request_of(in, move->changes[i].variable);
            change += fills_one_config(in, move->before, request) -
                      fills_one_config(in, move->after, request);
        }
    }
    return tally_of(change);
}

const lehr_constraint enrolment = {
    LEHR_SCORER(.prepare = rule_prepare, .evaluate = evaluate, .delta = delta),
    .name = "Enrolment",
    .help = "For each requested course, a student has one class of each subpart of one config",
    .needs = ITC_INSTANCE,
    .flags = LEHR_HARD,
};
