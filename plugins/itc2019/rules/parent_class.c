#include "enrolment.h"
#include "rules.h"

static bool takes(const instance *in, const lehr_value *values, const itc_student *student,
                  int32_t c) {
    for (int32_t i = 0; i < taken_count(student); i++) {
        if (class_taken(in, values, student, i) == c) {
            return true;
        }
    }
    return false;
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const instance *in = self;
    int32_t violations = 0;
    for (int32_t s = 0; s < in->students.count; s++) {
        const itc_student *student = &in->students.at[s];
        for (int32_t i = 0; i < taken_count(student); i++) {
            const int32_t c = class_taken(in, values, student, i);
            const int32_t parent = c == LEHR_UNASSIGNED ? NONE : in->classes.at[c].parent;
            if (parent == NONE || takes(in, values, student, parent)) {
                continue;
            }
            violations++;
            if (report) {
                report->add(report, one_class(&c), student_text(student).text,
                            "Student %s is in class %s, but not in its parent, class %s",
                            student->id, in->classes.at[c].id, in->classes.at[parent].id);
            }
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
            change += orphans_of(in, move->after, request) - orphans_of(in, move->before, request);
        }
    }
    return tally_of(change);
}

const lehr_constraint parent_class = {
    LEHR_SCORER(.prepare = rule_prepare, .evaluate = evaluate, .delta = delta),
    .name = "Parent Class",
    .help = "A student in a class is also in its parent",
    .needs = ITC_INSTANCE,
    .flags = LEHR_HARD,
};
