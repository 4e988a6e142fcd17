/* How many students each pair of classes shares, so that moving a class costs its neighbours and
 * not its students. Only pairs that some student could have are stored. */
#ifndef LEHR_ITC2019_CLASSMATES_H
#define LEHR_ITC2019_CLASSMATES_H

#include "../instance.h"

#include <lehr/rung.h>

#define ITC_CLASSMATES "itc2019-classmates/1"

typedef struct neighbour {
    int32_t other, students;
} neighbour;

/* 64 classes that may or may not share a student with a course, and how many before them may. */
typedef struct reach_word {
    uint64_t classes;
    int32_t before;
} reach_word;

typedef struct pair_layout {
    const instance *in;
    const reach_word **reach_of; /* by class; those of a course have the same */
    int32_t *first_pair;         /* by class, and one more */
} pair_layout;

typedef struct classmates {
    const instance *in;
    const pair_layout *layout;
    range *neighbours_of;  /* by class, in no particular order */
    neighbour *neighbours; /* each has at least one student */
    int32_t *positions;    /* by pair: its index in `neighbours` + 1, or 0 */
    int32_t *conflicts;    /* by class: those that it has a part in */
} classmates;

extern const lehr_index classmates_index;

/* For two classes that one student could have. */
LEHR_INLINE int32_t pair_number(const pair_layout *layout, int32_t c, int32_t other) {
    const reach_word *word = &layout->reach_of[c][(uint32_t)other / 64];
    return layout->first_pair[c] + word->before +
           lehr_bit_count(word->classes & (lehr_bit(other) - 1));
}

LEHR_INLINE int32_t shared_students(const classmates *mates, int32_t c, int32_t other) {
    if (!(mates->layout->reach_of[c][(uint32_t)other / 64].classes & lehr_bit(other))) {
        return 0;
    }
    const int32_t position = mates->positions[pair_number(mates->layout, c, other)];
    return position ? mates->neighbours[position - 1].students : 0;
}

/* The conflicts that a class would have among `values`, if its students stayed. */
int32_t class_conflicts(const classmates *mates, const lehr_value *values, int32_t c);

/* Over the seats that a move changes and all seats of their students, true once for each pair. */
LEHR_INLINE bool pairs_with_changed_seat(const lehr_move *move, int32_t changed, int32_t other) {
    return other > changed || move->before[other] == move->after[other];
}

#endif
