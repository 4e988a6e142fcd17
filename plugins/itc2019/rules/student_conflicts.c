#include "../search/classmates.h"
#include "rules.h"

static lehr_status prepare(lehr_context *context, void **shared) {
    lehr_suggest_weight(context, instance_of(context)->weights.student);
    return rule_prepare(context, shared);
}

static lehr_status create(lehr_context *context, void **self) {
    *self = context->host->index(context, ITC_CLASSMATES);
    return *self ? LEHR_OK : LEHR_NO_MEMORY;
}

LEHR_INLINE bool in_conflict(const instance *in, const lehr_value *values, lehr_value a,
                             lehr_value b) {
    return a != LEHR_UNASSIGNED && b != LEHR_UNASSIGNED && classes_clash(in, values, a, b);
}

static void explain(const instance *in, const lehr_value *values, const itc_student *student,
                    const int32_t pair[2], lehr_report *report) {
    const bool overlap = times_crowd(time_of(in, values, pair[0]), time_of(in, values, pair[1]), 0);
    report->add(
        report, (lehr_indices){pair, 2}, student_text(student).text, "Student %s %s %s and %s",
        student->id, overlap ? "cannot attend both" : "has too little time to travel between",
        placed_class_text(in, values, pair[0]).text, placed_class_text(in, values, pair[1]).text);
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const instance *in = ((const classmates *)self)->in;
    int64_t conflicts = 0;
    for (int32_t s = 0; s < in->students.count; s++) {
        const itc_student *student = &in->students.at[s];
        for (int32_t i = 0; i < taken_count(student); i++) {
            for (int32_t j = 0; j < i; j++) {
                const int32_t pair[] = {class_taken(in, values, student, j),
                                        class_taken(in, values, student, i)};
                const bool conflict = in_conflict(in, values, pair[0], pair[1]);
                conflicts += conflict;
                if (conflict && report) {
                    explain(in, values, student, pair, report);
                }
            }
        }
    }
    return tally_of(conflicts);
}

/* A pair of moved classes is in the figures of both, so the later one takes it out again. */
LEHR_INLINE int32_t place_delta(const classmates *mates, const lehr_move *move, int32_t i,
                                int32_t c) {
    const instance *in = mates->in;
    int32_t change = class_conflicts(mates, move->after, c) - mates->conflicts[c];
    for (int32_t j = 0; j < i; j++) {
        const int32_t other = lehr_moved_event(move, j, in->classes.count);
        if (other != NONE && may_change_clashes(in, move, other)) {
            const int32_t twice = classes_clash(in, move->after, c, other) -
                                  classes_clash(in, move->before, c, other);
            change -= twice ? twice * shared_students(mates, c, other) : 0;
        }
    }
    return change;
}

LEHR_INLINE int32_t seat_delta(const instance *in, const lehr_move *move, int32_t seat) {
    int32_t change = 0;
    FOR_RANGE(other, in->students.at[request_of(in, seat)->student].seats) {
        if (pairs_with_changed_seat(move, seat, other)) {
            change += in_conflict(in, move->after, move->after[seat], move->after[other]) -
                      in_conflict(in, move->after, move->before[seat], move->before[other]);
        }
    }
    return change;
}

/* As if the classes moved first, with the students that they had, and then the students changed. */
static lehr_tally delta(void *self, const lehr_move *move) {
    const classmates *mates = self;
    const instance *in = mates->in;
    int64_t change = 0;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t c = lehr_moved_event(move, i, in->classes.count);
        if (c != NONE && may_change_clashes(in, move, c)) {
            change += place_delta(mates, move, i, c);
        } else if (is_seat(in, move->changes[i].variable)) {
            change += seat_delta(in, move, move->changes[i].variable);
        }
    }
    return tally_of(change);
}

const lehr_constraint student_conflicts = {
    LEHR_SCORER(.prepare = prepare, .create = create, .evaluate = evaluate, .delta = delta),
    .name = "Student Conflicts",
    .help = "Pairs of a student's classes that overlap or lie too far apart",
    .needs = ITC_INSTANCE,
    .flags = LEHR_INPUT_WEIGHT,
};
