#include "classmates.h"

/* Marks the classes of every course that a student of this one requests. Returns how many. */
static int32_t find_reach(const instance *in, const itc_course *course, marks *seen,
                          reach_word *reach) {
    marks_clear(seen);
    FOR_RANGE(i, course->requests) {
        const int32_t student = in->requests.at[in->course_requests[i]].student;
        FOR_RANGE(r, in->students.at[student].requests) {
            if (marks_add(seen, in->requests.at[r].course)) {
                FOR_RANGE(c, in->courses.at[in->requests.at[r].course].classes) {
                    reach[c / 64].classes |= lehr_bit(c);
                }
            }
        }
    }
    int32_t count = 0;
    for (size_t word = 0; word < lehr_words_for(in->classes.count); word++) {
        reach[word].before = count;
        count += lehr_bit_count(reach[word].classes);
    }
    return count;
}

static lehr_status prepare(lehr_context *context, void **shared) {
    const instance *in = instance_of(context);
    const size_t words = lehr_words_for(in->classes.count);
    pair_layout *layout = LEHR_NEW(context, pair_layout, 1);
    reach_word *reach = LEHR_NEW(context, reach_word, words * (size_t)in->courses.count);
    marks seen;
    if (!layout || !reach || !marks_open(context, &seen, in->courses.count)) {
        return LEHR_NO_MEMORY;
    }
    *layout = (pair_layout){in, LEHR_NEW(context, const reach_word *, in->classes.count),
                            LEHR_NEW(context, int32_t, in->classes.count + 1)};
    if (!layout->reach_of || !layout->first_pair) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t i = 0; i < in->courses.count; i++, reach += words) {
        const int32_t count = find_reach(in, &in->courses.at[i], &seen, reach);
        FOR_RANGE(c, in->courses.at[i].classes) {
            layout->reach_of[c] = reach;
            if (__builtin_add_overflow(layout->first_pair[c], count, &layout->first_pair[c + 1])) {
                return context->host->fail(context, LEHR_NO_MEMORY,
                                           "too many pairs of classes share students");
            }
        }
    }
    *shared = layout;
    return LEHR_OK;
}

static lehr_status create(lehr_context *context, void **self) {
    const pair_layout *layout = context->shared;
    const instance *in = layout->in;
    const int32_t pair_count = layout->first_pair[in->classes.count];
    classmates *mates = LEHR_NEW(context, classmates, 1);
    if (!mates) {
        return LEHR_NO_MEMORY;
    }
    *mates = (classmates){.in = in,
                          .layout = layout,
                          .neighbours_of = LEHR_NEW(context, range, in->classes.count),
                          .neighbours = LEHR_NEW(context, neighbour, pair_count),
                          .positions = LEHR_NEW(context, int32_t, pair_count),
                          .conflicts = LEHR_NEW(context, int32_t, in->classes.count)};
    *self = mates;
    return mates->neighbours_of && mates->neighbours && mates->positions && mates->conflicts
               ? LEHR_OK
               : LEHR_NO_MEMORY;
}

LEHR_INLINE void count_neighbour(classmates *mates, int32_t c, int32_t other, int32_t step) {
    range *list = &mates->neighbours_of[c];
    int32_t *position = &mates->positions[pair_number(mates->layout, c, other)];
    if (*position == 0) {
        *position = list->first + ++list->count;
        mates->neighbours[*position - 1] = (neighbour){other, 0};
    }
    neighbour *entry = &mates->neighbours[*position - 1];
    entry->students += step;
    if (entry->students == 0) {
        *entry = mates->neighbours[list->first + --list->count];
        mates->positions[pair_number(mates->layout, c, entry->other)] = *position;
        *position = 0;
    }
}

/* One student more, or fewer, in both classes, which are placed as in `values`. */
LEHR_INLINE void count_pair(classmates *mates, const lehr_value *values, lehr_value a, lehr_value b,
                            int32_t step) {
    if (a != LEHR_UNASSIGNED && b != LEHR_UNASSIGNED) {
        const int32_t conflicts = step * classes_clash(mates->in, values, a, b);
        count_neighbour(mates, a, b, step);
        count_neighbour(mates, b, a, step);
        mates->conflicts[a] += conflicts;
        mates->conflicts[b] += conflicts;
    }
}

LEHR_HOT static void reset(void *self, const lehr_value *values) {
    classmates *mates = self;
    const instance *in = mates->in;
    for (int32_t c = 0; c < in->classes.count; c++) {
        FOR_RANGE(i, mates->neighbours_of[c]) {
            mates->positions[pair_number(mates->layout, c, mates->neighbours[i].other)] = 0;
        }
        mates->neighbours_of[c] = (range){mates->layout->first_pair[c], 0};
        mates->conflicts[c] = 0;
    }
    for (int32_t s = 0; s < in->students.count; s++) {
        const range seats = in->students.at[s].seats;
        FOR_RANGE(seat, seats) {
            for (int32_t earlier = seats.first; earlier < seat; earlier++) {
                count_pair(mates, values, values[seat], values[earlier], 1);
            }
        }
    }
}

LEHR_INLINE void commit_place(classmates *mates, const lehr_move *move, int32_t c) {
    int32_t total = 0;
    FOR_RANGE(i, mates->neighbours_of[c]) {
        const neighbour next = mates->neighbours[i];
        const int32_t change = classes_clash(mates->in, move->after, c, next.other) -
                               classes_clash(mates->in, move->before, c, next.other);
        total += change * next.students;
        if (change != 0 && !may_change_clashes(mates->in, move, next.other)) {
            mates->conflicts[next.other] += change * next.students;
        }
    }
    mates->conflicts[c] += total;
}

LEHR_INLINE void commit_seat(classmates *mates, const lehr_move *move, int32_t seat) {
    FOR_RANGE(other, mates->in->students.at[request_of(mates->in, seat)->student].seats) {
        if (pairs_with_changed_seat(move, seat, other)) {
            count_pair(mates, move->after, move->after[seat], move->after[other], 1);
            count_pair(mates, move->after, move->before[seat], move->before[other], -1);
        }
    }
}

/* First the classes move with the students that they had, then the students change. */
LEHR_HOT static void commit(void *self, const lehr_move *move) {
    classmates *mates = self;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t c = lehr_moved_event(move, i, mates->in->classes.count);
        if (c != NONE && may_change_clashes(mates->in, move, c)) {
            commit_place(mates, move, c);
        }
    }
    for (int32_t i = 0; i < move->count; i++) {
        if (is_seat(mates->in, move->changes[i].variable)) {
            commit_seat(mates, move, move->changes[i].variable);
        }
    }
}

int32_t class_conflicts(const classmates *mates, const lehr_value *values, int32_t c) {
    int32_t conflicts = 0;
    FOR_RANGE(i, mates->neighbours_of[c]) {
        const neighbour next = mates->neighbours[i];
        conflicts += next.students * classes_clash(mates->in, values, c, next.other);
    }
    return conflicts;
}

const lehr_index classmates_index = {.size = sizeof(lehr_index),
                                     .name = ITC_CLASSMATES,
                                     .prepare = prepare,
                                     .create = create,
                                     .reset = reset,
                                     .commit = commit};
