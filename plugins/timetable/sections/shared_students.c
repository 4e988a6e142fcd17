#include "shared_students.h"

conflict_test conflict_test_of(lehr_context *context) {
    const lehr_enrolments *all = lehr_enrolments_of(context);
    bool alike = true;
    for (int32_t i = 0; i < all->section_count; i++) {
        alike &= all->sections[i].events.count == 1 && all->sections[i].events.at[0] == i;
    }
    return (conflict_test){all, time_index_of(context), joint_classes_of(context), alike};
}

bool has_students(const lehr_enrolments *all, bool of_cohorts) {
    for (int32_t i = 0; all && i < all->student_count; i++) {
        if (has_cohort(&all->students[i]) == of_cohorts) {
            return true;
        }
    }
    return false;
}

static const lehr_student *requester(const lehr_enrolments *all, int32_t position) {
    return &all->students[all->requests[all->requests_by_course[position]].student];
}

void mark_cohort_sections(const lehr_enrolments *all, bool *events) {
    for (int32_t course = 0; all && course < all->course_count; course++) {
        bool any = false;
        FOR_RANGE(i, all->courses[course].requests) {
            any |= has_cohort(requester(all, i));
        }
        FOR_RANGE(section, all->courses[course].sections) {
            for (int32_t i = 0; any && i < all->sections[section].events.count; i++) {
                events[all->sections[section].events.at[i]] = true;
            }
        }
    }
}

static void mark_course(const lehr_enrolments *all, int32_t course, reach_word *reach) {
    FOR_RANGE(section, all->courses[course].sections) {
        const lehr_indices events = all->sections[section].events;
        for (int32_t i = 0; i < events.count; i++) {
            reach[events.at[i] / 64].events |= lehr_bit(events.at[i]);
        }
    }
}

/* Marks the events of every course that a student of this one requests. */
static void find_reach(const lehr_enrolments *all, bool of_cohorts, const lehr_course *course,
                       marks *seen, reach_word *reach) {
    marks_clear(seen);
    FOR_RANGE(i, course->requests) {
        const lehr_student *student = requester(all, i);
        FOR_RANGE(r, has_cohort(student) == of_cohorts ? student->requests : (range){0}) {
            if (marks_add(seen, all->requests[r].course)) {
                mark_course(all, all->requests[r].course, reach);
            }
        }
    }
}

static lehr_status prepare(lehr_context *context, bool of_cohorts, void **shared) {
    const lehr_enrolments *all = lehr_enrolments_of(context);
    const int32_t event_count = lehr_timetable_of(context)->event_count;
    const size_t words = lehr_words_for(event_count);
    pair_layout *layout = *shared = LEHR_NEW(context, pair_layout, 1);
    /* The row after the courses' stays empty, for events in no section. */
    reach_word *reach = LEHR_NEW(context, reach_word, words * ((size_t)all->course_count + 1));
    int32_t *counts = LEHR_NEW(context, int32_t, all->course_count + 1);
    marks seen;
    if (!layout || !reach || !counts || !marks_open(context, &seen, all->course_count)) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t course = 0; course < all->course_count; course++) {
        reach_word *own = reach + words * (size_t)course;
        find_reach(all, of_cohorts, &all->courses[course], &seen, own);
        for (size_t word = 0; word < words; word++) {
            own[word].before = counts[course];
            counts[course] += lehr_bit_count(own[word].events);
        }
    }
    *layout = (pair_layout){LEHR_NEW(context, const reach_word *, event_count),
                            LEHR_NEW(context, int32_t, event_count + 1), of_cohorts};
    if (!layout->reach_of || !layout->first_pair) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t event = 0; event < event_count; event++) {
        const int32_t section = all->section_of[event];
        const int32_t course = section == NONE ? all->course_count : all->sections[section].course;
        layout->reach_of[event] = reach + words * (size_t)course;
        if (__builtin_add_overflow(layout->first_pair[event], counts[course],
                                   &layout->first_pair[event + 1])) {
            return context->host->fail(context, LEHR_NO_MEMORY,
                                       "too many pairs of classes share students");
        }
    }
    return LEHR_OK;
}

static lehr_status prepare_for_cohorts(lehr_context *context, void **shared) {
    return prepare(context, true, shared);
}

static lehr_status prepare_for_others(lehr_context *context, void **shared) {
    return prepare(context, false, shared);
}

static lehr_status create(lehr_context *context, void **self) {
    const pair_layout *layout = context->shared;
    const int32_t event_count = lehr_timetable_of(context)->event_count;
    const int32_t pair_count = layout->first_pair[event_count];
    shared_students *index = *self = LEHR_NEW(context, shared_students, 1);
    if (!index) {
        return LEHR_NO_MEMORY;
    }
    *index = (shared_students){.all = lehr_enrolments_of(context),
                               .times = time_index_of(context),
                               .test = conflict_test_of(context),
                               .layout = *layout,
                               .neighbours_of = LEHR_NEW(context, range, event_count),
                               .neighbours = LEHR_NEW(context, neighbour, pair_count),
                               .positions = LEHR_NEW(context, int32_t, pair_count),
                               .conflicts = LEHR_NEW(context, int32_t, event_count)};
    return index->times && index->neighbours_of && index->neighbours && index->positions &&
                   index->conflicts
               ? LEHR_OK
               : LEHR_NO_MEMORY;
}

LEHR_INLINE void count_neighbour(shared_students *index, int32_t event, int32_t other,
                                 int32_t step) {
    range *list = &index->neighbours_of[event];
    int32_t *position = &index->positions[pair_number(&index->layout, event, other)];
    if (*position == 0) {
        *position = list->first + ++list->count;
        index->neighbours[*position - 1] = (neighbour){other, 0};
    }
    neighbour *entry = &index->neighbours[*position - 1];
    entry->students += step;
    if (entry->students == 0) {
        *entry = index->neighbours[list->first + --list->count];
        index->positions[pair_number(&index->layout, event, entry->other)] = *position;
        *position = 0;
    }
}

LEHR_INLINE void count_pair(shared_students *index, const lehr_value *values, int32_t a, int32_t b,
                            int32_t step) {
    if (!are_one_meeting(&index->test, a, b)) {
        const int32_t conflicts = step * events_conflict(index->times, values, a, b);
        count_neighbour(index, a, b, step);
        count_neighbour(index, b, a, step);
        index->conflicts[a] += conflicts;
        index->conflicts[b] += conflicts;
    }
}

/* One student more, or fewer, in two sections, or within one. They are placed as in `values`. */
LEHR_INLINE void count_pairs(shared_students *index, const lehr_value *values, lehr_value first,
                             lehr_value second, int32_t step) {
    if ((first | second) < 0) {
        return;
    }
    if (index->test.sections_are_events) {
        if (first != second) {
            count_pair(index, values, first, second, step);
        }
        return;
    }
    const lehr_indices own = index->all->sections[first].events;
    const lehr_indices other = index->all->sections[second].events;
    for (int32_t i = 0; i < own.count; i++) {
        for (int32_t j = 0; j < (first == second ? i : other.count); j++) {
            count_pair(index, values, own.at[i], other.at[j], step);
        }
    }
}

LEHR_HOT static void reset(void *self, const lehr_value *values) {
    shared_students *index = self;
    for (int32_t event = 0; event < index->times->timetable->event_count; event++) {
        FOR_RANGE(i, index->neighbours_of[event]) {
            index->positions[pair_number(&index->layout, event, index->neighbours[i].other)] = 0;
        }
        index->neighbours_of[event] = (range){index->layout.first_pair[event], 0};
        index->conflicts[event] = 0;
    }
    for (int32_t s = 0; s < index->all->student_count; s++) {
        const lehr_student *student = &index->all->students[s];
        FOR_RANGE(seat,
                  has_cohort(student) == index->layout.of_cohorts ? student->seats : (range){0}) {
            for (int32_t earlier = student->seats.first; earlier <= seat; earlier++) {
                count_pairs(index, values, values[seat], values[earlier], 1);
            }
        }
    }
}

/* A function that is built twice would be exported unless it is static. */
void shared_students_reset(void *index, const lehr_value *values) {
    reset(index, values);
}

LEHR_INLINE void commit_place(shared_students *index, const lehr_move *move, int32_t event) {
    const whereabouts after = whereabouts_of(index->times, move->after, event);
    const whereabouts before = whereabouts_of(index->times, move->before, event);
    const neighbour *neighbours = index->neighbours;
    int32_t total = 0;
    FOR_RANGE(i, index->neighbours_of[event]) {
        const neighbour next = neighbours[i];
        const int32_t change =
            conflicts_with(&after, next.other) - conflicts_with(&before, next.other);
        total += change * next.students;
        if (change != 0 && !may_change_conflicts(index->times, move, next.other)) {
            index->conflicts[next.other] += change * next.students;
        }
    }
    index->conflicts[event] += total;
}

LEHR_INLINE void commit_seat(shared_students *index, const lehr_move *move, int32_t seat) {
    const lehr_student *student = student_of(index->all, seat);
    if (has_cohort(student) != index->layout.of_cohorts) {
        return;
    }
    FOR_RANGE(other, student->seats) {
        if (other == seat || pairs_with_changed_seat(move, seat, other)) {
            count_pairs(index, move->after, move->after[seat], move->after[other], 1);
            count_pairs(index, move->after, move->before[seat], move->before[other], -1);
        }
    }
}

/* First the events move with the students that they had, then the students change. */
LEHR_HOT static void commit(void *self, const lehr_move *move) {
    shared_students *index = self;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, index->times->timetable->event_count);
        if (event != NONE && may_change_conflicts(index->times, move, event)) {
            commit_place(index, move, event);
        }
    }
    for (int32_t i = 0; i < move->count; i++) {
        if (is_seat(index->all, move->changes[i].variable)) {
            commit_seat(index, move, move->changes[i].variable);
        }
    }
}

int32_t event_conflicts(const shared_students *index, const lehr_value *values, int32_t event) {
    const whereabouts own = whereabouts_of(index->times, values, event);
    int32_t conflicts = 0;
    FOR_RANGE(i, index->neighbours_of[event]) {
        const neighbour next = index->neighbours[i];
        conflicts += next.students * conflicts_with(&own, next.other);
    }
    return conflicts;
}

const lehr_index shared_by_cohorts_index = {.size = sizeof(lehr_index),
                                            .name = SHARED_BY_COHORTS,
                                            .prepare = prepare_for_cohorts,
                                            .create = create,
                                            .reset = reset,
                                            .commit = commit};

const lehr_index shared_by_others_index = {.size = sizeof(lehr_index),
                                           .name = SHARED_BY_OTHERS,
                                           .prepare = prepare_for_others,
                                           .create = create,
                                           .reset = reset,
                                           .commit = commit};
