/* The rules of the format, and what their files share. Violations are counted as the format does.
 */
#ifndef LEHR_ITC2019_RULES_H
#define LEHR_ITC2019_RULES_H

#include "../words.h"

#include <lehr/constraint.h>

extern const lehr_constraint every_class_placed, room_unavailable, room_clash,
    required_distributions, enrolment, parent_class, class_limit;
extern const lehr_constraint time_penalty, room_penalty, distribution_penalty, student_conflicts;

/* A `prepare` that shares the instance, and lets the moves see how the rule is configured. */
lehr_status rule_prepare(lehr_context *context, void **shared);
/* NULL if the rule is off. */
const lehr_context *rule_as_configured(lehr_context *context, const lehr_constraint *rule);

LEHR_INLINE lehr_tally tally_of(int64_t violations) {
    return (lehr_tally){.sum = violations, .violations = (int32_t)violations};
}

/* Adds the change of one part, which is a violation while it is above 0. */
LEHR_INLINE void tally_change(lehr_tally *tally, int64_t before, int64_t after) {
    tally->sum += after - before;
    tally->violations += (after > 0) - (before > 0);
}

LEHR_INLINE lehr_indices one_class(const int32_t *c) {
    return (lehr_indices){c, 1};
}

static inline lehr_phrase student_text(const itc_student *student) {
    lehr_phrase phrase = {{0}};
    lehr_phrase_add(&phrase, "student %s", student->id);
    return phrase;
}

/* Whether a move's change `i` is to the first of a request's seats that it changes. */
LEHR_INLINE bool opens_request(const instance *in, const lehr_move *move, int32_t i) {
    const int32_t seat = move->changes[i].variable;
    if (!is_seat(in, seat)) {
        return false;
    }
    int32_t first = request_of(in, seat)->first_seat;
    while (move->before[first] == move->after[first]) {
        first++;
    }
    return first == seat;
}

#endif
