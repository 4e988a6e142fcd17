/* How many students each pair of events shares, so that moving an event costs its neighbours and
 * not its students. Only pairs that some student could have are stored. */
#ifndef LEHR_TIMETABLE_SHARED_STUDENTS_H
#define LEHR_TIMETABLE_SHARED_STUDENTS_H

#include "../joint_classes.h"
#include "../times/time_index.h"
#include "rosters.h"

/* Two indexes, private to this plugin: one of the students who have a cohort, whose conflicts are
 * hard, and one of the others. They need enrolments/1. */
#define SHARED_BY_COHORTS "timetable.cohort-students"
#define SHARED_BY_OTHERS "timetable.other-students"
extern const lehr_index shared_by_cohorts_index, shared_by_others_index;

typedef struct neighbour {
    int32_t other, students;
} neighbour;

/* 64 events that may or may not share a student with a course, and how many before them may. */
typedef struct reach_word {
    uint64_t events;
    int32_t before;
} reach_word;

typedef struct pair_layout {
    const reach_word **reach_of; /* per event; those of a course have the same */
    int32_t *first_pair;         /* per event, and one more */
    bool of_cohorts;
} pair_layout;

/* What it takes to tell whether a student can attend two events. */
typedef struct conflict_test {
    const lehr_enrolments *all;
    const time_index *times;
    const int32_t *joint;     /* from joint_classes_of */
    bool sections_are_events; /* section i has event i alone, which spares looking it up */
} conflict_test;

/* Its `times` is NULL on failure. */
conflict_test conflict_test_of(lehr_context *context);

/* A student who has a meeting under two codes attends both at once. */
LEHR_INLINE bool are_one_meeting(const conflict_test *test, int32_t a, int32_t b) {
    return taught_together(test->times->timetable, test->joint, a, b);
}

LEHR_INLINE bool student_conflict(const conflict_test *test, const lehr_value *values, int32_t a,
                                  int32_t b) {
    return !are_one_meeting(test, a, b) && events_conflict(test->times, values, a, b);
}

typedef struct shared_students {
    const lehr_enrolments *all;
    const time_index *times;
    conflict_test test;
    pair_layout layout;
    range *neighbours_of;  /* per event, in no fixed order */
    neighbour *neighbours; /* each has at least one student */
    int32_t *positions;    /* per pair: its index in `neighbours` + 1, or 0 */
    int32_t *conflicts;    /* per event: those that it has a part in */
} shared_students;

void shared_students_reset(void *index, const lehr_value *values);

LEHR_INLINE bool has_cohort(const lehr_student *student) {
    return student->cohort != NONE;
}

bool has_students(const lehr_enrolments *all, bool of_cohorts);

/* Sets the flag of each event that a cohort's student may be seated in. `all` may be NULL. */
void mark_cohort_sections(const lehr_enrolments *all, bool *events);

/* For two events that one student could have. */
LEHR_INLINE int32_t pair_number(const pair_layout *layout, int32_t event, int32_t other) {
    const reach_word *word = &layout->reach_of[event][(uint32_t)other / 64];
    return layout->first_pair[event] + word->before +
           lehr_bit_count(word->events & (lehr_bit(other) - 1));
}

LEHR_INLINE int32_t students_in_both(const shared_students *index, int32_t event, int32_t other) {
    if (!(index->layout.reach_of[event][(uint32_t)other / 64].events & lehr_bit(other))) {
        return 0;
    }
    const int32_t position = index->positions[pair_number(&index->layout, event, other)];
    return position ? index->neighbours[position - 1].students : 0;
}

/* The conflicts that an event would have among `values`, if its students stayed. */
int32_t event_conflicts(const shared_students *index, const lehr_value *values, int32_t event);

/* The events of a section, which is read again when the list is. */
LEHR_INLINE lehr_indices section_events(const conflict_test *test, const lehr_value *section) {
    return test->sections_are_events ? (lehr_indices){section, 1}
                                     : test->all->sections[*section].events;
}

/* The pairs of their events that nobody can attend. Either section may be LEHR_UNASSIGNED. */
LEHR_INLINE int32_t section_conflicts(const conflict_test *test, const lehr_value *values,
                                      lehr_value a, lehr_value b) {
    if ((a | b) < 0) {
        return 0;
    }
    if (test->sections_are_events) {
        return student_conflict(test, values, a, b);
    }
    const lehr_indices own = test->all->sections[a].events;
    const lehr_indices other = test->all->sections[b].events;
    int32_t conflicts = 0;
    for (int32_t i = 0; i < own.count; i++) {
        for (int32_t j = 0; j < other.count; j++) {
            conflicts += student_conflict(test, values, own.at[i], other.at[j]);
        }
    }
    return conflicts;
}

/* The same among the events of one section. */
LEHR_INLINE int32_t inner_conflicts(const conflict_test *test, const lehr_value *values,
                                    lehr_value section) {
    const lehr_indices own = section < 0 || test->sections_are_events
                                 ? (lehr_indices){0}
                                 : test->all->sections[section].events;
    int32_t conflicts = 0;
    for (int32_t i = 1; i < own.count; i++) {
        for (int32_t j = 0; j < i; j++) {
            conflicts += student_conflict(test, values, own.at[i], own.at[j]);
        }
    }
    return conflicts;
}

LEHR_INLINE const lehr_student *student_of(const lehr_enrolments *all, int32_t seat) {
    return &all->students[lehr_request_of(all, seat)->student];
}

/* Over the seats that a move changes and the other seats of their students, true once for each
 * pair. */
LEHR_INLINE bool pairs_with_changed_seat(const lehr_move *move, int32_t changed, int32_t other) {
    return other > changed || move->before[other] == move->after[other];
}

#endif
