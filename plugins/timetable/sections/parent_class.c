#include "section_rules.h"

static bool takes(const lehr_enrolments *all, const lehr_value *values, const lehr_student *student,
                  int32_t section) {
    for (int32_t i = 0; i < lehr_taken_count(student); i++) {
        if (lehr_section_taken(all, values, student, i) == section) {
            return true;
        }
    }
    return false;
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const lehr_enrolments *all = self;
    int32_t violations = 0;
    for (int32_t s = 0; s < all->student_count; s++) {
        const lehr_student *student = &all->students[s];
        for (int32_t i = 0; i < lehr_taken_count(student); i++) {
            const int32_t section = lehr_section_taken(all, values, student, i);
            const int32_t parent =
                section == LEHR_UNASSIGNED ? NONE : all->sections[section].parent;
            if (parent == NONE || takes(all, values, student, parent)) {
                continue;
            }
            violations++;
            if (report) {
                report->add(report, section_items(all, section), student_text(student).text,
                            "Student %s is in class %s, but not in its parent, class %s",
                            student->id, all->sections[section].id, all->sections[parent].id);
            }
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
            change +=
                orphans_of(all, move->after, request) - orphans_of(all, move->before, request);
        }
    }
    return tally_of_violations(change);
}

const lehr_constraint parent_class = {
    LEHR_SCORER(.prepare = section_rule_prepare, .evaluate = evaluate, .delta = delta),
    .name = "Parent Class",
    .help = "A student in a class is also in its parent",
    .flags = LEHR_HARD | LEHR_YIELDS_NAME,
};
