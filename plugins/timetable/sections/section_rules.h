/* The rules on enrolments/1, and what their files share. They are idle on a model without it. */
#ifndef LEHR_TIMETABLE_SECTION_RULES_H
#define LEHR_TIMETABLE_SECTION_RULES_H

#include "shared_students.h"

#include <lehr/constraint.h>
#include <lehr/timetable_text.h>

extern const lehr_constraint enrolment, parent_class, class_limit, student_conflicts,
    no_student_clash;

/* A `prepare` that shares the enrolments, and lets the chains see how the rule is configured. */
lehr_status section_rule_prepare(lehr_context *context, void **shared);
/* NULL if the rule is off. */
const lehr_context *section_rule_as_configured(lehr_context *context, const lehr_constraint *rule);

LEHR_INLINE lehr_tally tally_of_violations(int64_t violations) {
    return (lehr_tally){.sum = violations, .violations = (int32_t)violations};
}

/* What a violation names: the first event of a section, or none for NONE. */
static inline lehr_indices section_items(const lehr_enrolments *all, int32_t section) {
    return section == NONE ? (lehr_indices){0}
                           : (lehr_indices){all->sections[section].events.at, 1};
}

static inline lehr_phrase student_text(const lehr_student *student) {
    lehr_phrase phrase = {{0}};
    lehr_phrase_add(&phrase, "student %s", student->id);
    return phrase;
}

/* Whether a move's change `i` is to the first of a request's seats that it changes. */
LEHR_INLINE bool opens_request(const lehr_enrolments *all, const lehr_move *move, int32_t i) {
    const int32_t seat = move->changes[i].variable;
    if (!is_seat(all, seat)) {
        return false;
    }
    int32_t first = lehr_request_of(all, seat)->first_seat;
    while (move->before[first] == move->after[first]) {
        first++;
    }
    return first == seat;
}

/* Whether its seats hold one section of each component of one configuration, and no other. */
static inline bool fills_one_configuration(const lehr_enrolments *all, const lehr_value *values,
                                           const lehr_request *request) {
    int32_t configuration = NONE;
    int32_t filled = 0;
    FOR_RANGE(seat, lehr_seats_of(all, request)) {
        if (values[seat] != LEHR_UNASSIGNED) {
            const int32_t own =
                all->components[all->sections[values[seat]].component].configuration;
            if (filled++ > 0 && own != configuration) {
                return false;
            }
            configuration = own;
        }
    }
    return filled > 0 && filled == all->configurations[configuration].components.count;
}

/* How many of the sections in its seats lack their parent. */
static inline int32_t orphans_of(const lehr_enrolments *all, const lehr_value *values,
                                 const lehr_request *request) {
    int32_t orphans = 0;
    FOR_RANGE(seat, lehr_seats_of(all, request)) {
        const int32_t parent =
            values[seat] == LEHR_UNASSIGNED ? NONE : all->sections[values[seat]].parent;
        orphans += parent != NONE && values[lehr_seat_for(all, request, parent)] != parent;
    }
    return orphans;
}

#endif
