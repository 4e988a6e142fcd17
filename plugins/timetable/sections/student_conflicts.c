/* Pairs of a student's meetings that cannot both be attended: one rule for the students who have a
 * cohort, and one for the others. */
#include "section_rules.h"

typedef struct conflict_counter {
    const shared_students *shared;
    const lehr_timetable *shown;
} conflict_counter;

static lehr_status prepare_for_others(lehr_context *context, void **shared) {
    const lehr_enrolments *all = lehr_enrolments_of(context);
    lehr_suggest_weight(context, all ? all->conflict_weight : 0);
    return section_rule_prepare(context, shared);
}

static lehr_status prepare_for_cohorts(lehr_context *context, void **shared) {
    context->idle = !has_students(lehr_enrolments_of(context), true);
    return section_rule_prepare(context, shared);
}

static lehr_status create(lehr_context *context, const char *index, void **self) {
    conflict_counter *counter = *self = LEHR_NEW(context, conflict_counter, 1);
    if (!counter) {
        return LEHR_NO_MEMORY;
    }
    *counter = (conflict_counter){context->host->index(context, index), lehr_timetable_of(context)};
    return counter->shared ? LEHR_OK : LEHR_NO_MEMORY;
}

static lehr_status create_for_others(lehr_context *context, void **self) {
    return create(context, SHARED_BY_OTHERS, self);
}

static lehr_status create_for_cohorts(lehr_context *context, void **self) {
    return create(context, SHARED_BY_COHORTS, self);
}

static void explain_pair(const conflict_counter *counter, const lehr_value *values,
                         const lehr_student *student, const int32_t pair[2], lehr_report *report) {
    if (report->items_only) {
        report->add(report, (lehr_indices){pair, 2}, NULL, "%s", "");
        return;
    }
    const lehr_timetable *shown = counter->shown;
    const time_index *times = counter->shared->times;
    const bool overlap =
        times_within(time_of(times, values, pair[0]), time_of(times, values, pair[1]), 0);
    const lehr_phrase subject =
        has_cohort(student) ? lehr_subject_text(LEHR_COHORT, shown->resources[student->cohort].id)
                            : student_text(student);
    report->add(report, (lehr_indices){pair, 2}, subject.text,
                "Student %s %s class %s (%s) and class %s (%s)", student->id,
                overlap ? "cannot attend both" : "has too little time to travel between",
                shown->events[pair[0]].id, lehr_place_text(shown, values, pair[0]).text,
                shown->events[pair[1]].id, lehr_place_text(shown, values, pair[1]).text);
}

/* For two of a student's sections, or within one. */
static void explain(const conflict_counter *counter, const lehr_value *values,
                    const lehr_student *student, const int32_t sections[2], lehr_report *report) {
    const lehr_indices own = counter->shared->all->sections[sections[0]].events;
    const lehr_indices other = counter->shared->all->sections[sections[1]].events;
    for (int32_t i = 0; i < own.count; i++) {
        for (int32_t j = sections[0] == sections[1] ? i + 1 : 0; j < other.count; j++) {
            if (student_conflict(&counter->shared->test, values, own.at[i], other.at[j])) {
                explain_pair(counter, values, student, (const int32_t[]){own.at[i], other.at[j]},
                             report);
            }
        }
    }
}

static int64_t conflicts_of(const conflict_counter *counter, const lehr_value *values,
                            const lehr_student *student, lehr_report *report) {
    const lehr_enrolments *all = counter->shared->all;
    const conflict_test *test = &counter->shared->test;
    int64_t total = 0;
    for (int32_t i = 0; i < lehr_taken_count(student); i++) {
        for (int32_t j = 0; j <= i; j++) {
            const int32_t pair[] = {lehr_section_taken(all, values, student, j),
                                    lehr_section_taken(all, values, student, i)};
            if (i != j && pair[0] == pair[1]) {
                continue;
            }
            const int32_t conflicts = i == j ? inner_conflicts(test, values, pair[0])
                                             : section_conflicts(test, values, pair[0], pair[1]);
            total += conflicts;
            if (conflicts > 0 && report) {
                explain(counter, values, student, pair, report);
            }
        }
    }
    return total;
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const conflict_counter *counter = self;
    const lehr_enrolments *all = counter->shared->all;
    int64_t conflicts = 0;
    for (int32_t s = 0; s < all->student_count; s++) {
        if (has_cohort(&all->students[s]) == counter->shared->layout.of_cohorts) {
            conflicts += conflicts_of(counter, values, &all->students[s], report);
        }
    }
    return tally_of_violations(conflicts);
}

/* A pair of moved events is in the figures of both, so the later one takes it out again. */
LEHR_INLINE int32_t place_delta(const shared_students *shared, const lehr_move *move, int32_t i,
                                int32_t event) {
    const time_index *times = shared->times;
    int32_t change = event_conflicts(shared, move->after, event) - shared->conflicts[event];
    for (int32_t j = 0; j < i && shared->neighbours_of[event].count > 0; j++) {
        const int32_t other = lehr_moved_event(move, j, times->timetable->event_count);
        if (other != NONE && may_change_conflicts(times, move, other)) {
            const int32_t twice = events_conflict(times, move->after, event, other) -
                                  events_conflict(times, move->before, event, other);
            change -= twice ? twice * students_in_both(shared, event, other) : 0;
        }
    }
    return change;
}

LEHR_INLINE int32_t seat_delta(const shared_students *shared, const lehr_move *move, int32_t seat) {
    const lehr_enrolments *all = shared->all;
    const lehr_student *student = student_of(all, seat);
    if (has_cohort(student) != shared->layout.of_cohorts) {
        return 0;
    }
    const lehr_value *after = move->after;
    int32_t change = inner_conflicts(&shared->test, after, after[seat]) -
                     inner_conflicts(&shared->test, after, move->before[seat]);
    FOR_RANGE(other, student->seats) {
        if (pairs_with_changed_seat(move, seat, other)) {
            change +=
                section_conflicts(&shared->test, after, after[seat], after[other]) -
                section_conflicts(&shared->test, after, move->before[seat], move->before[other]);
        }
    }
    return change;
}

/* As if the events moved first, with the students that they had, and then the students changed. */
static lehr_tally delta(void *self, const lehr_move *move) {
    const shared_students *shared = ((const conflict_counter *)self)->shared;
    int64_t change = 0;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, shared->times->timetable->event_count);
        if (event != NONE && may_change_conflicts(shared->times, move, event)) {
            change += place_delta(shared, move, i, event);
        } else if (is_seat(shared->all, move->changes[i].variable)) {
            change += seat_delta(shared, move, move->changes[i].variable);
        }
    }
    return tally_of_violations(change);
}

const lehr_constraint student_conflicts = {
    LEHR_SCORER(.prepare = prepare_for_others, .create = create_for_others, .evaluate = evaluate,
                .delta = delta),
    .name = "Student Conflicts",
    .help = "Each pair of an enrolled student's classes that overlap or lie too far apart costs 1",
    .flags = LEHR_INPUT_WEIGHT | LEHR_YIELDS_NAME,
};

const lehr_constraint no_student_clash = {
    LEHR_SCORER(.prepare = prepare_for_cohorts, .create = create_for_cohorts, .evaluate = evaluate,
                .delta = delta),
    .name = "No Student Clash",
    .help = "No student of a cohort is seated in two sections at once",
    .flags = LEHR_HARD | LEHR_YIELDS_NAME,
};
