/* Growing lists, ranges within them, and marks, all in memory that the host owns. */
#ifndef LEHR_COLLECTIONS_LIST_H
#define LEHR_COLLECTIONS_LIST_H

#include <lehr/host.h>

#include <string.h>

typedef lehr_range range;

enum { NONE = -1 };

#define FOR_RANGE(i, span) \
    for (int32_t i = (span).first, i##_end = (i) + (span).count; (i) < i##_end; (i)++)

/* Visits the positions of a word's set bits, lowest first. */
#define FOR_BITS(bit, word)                                                   \
    for (uint64_t bit##_rest = (word), (bit) = 0;                             \
         bit##_rest && ((bit) = (uint64_t)lehr_lowest_bit(bit##_rest), true); \
         bit##_rest &= bit##_rest - 1)

LEHR_INLINE bool range_has(range span, int32_t index) {
    return index >= span.first && index < span.first + span.count;
}

/* Puts ranges whose counts say what they will need end to end, and empties them. */
static inline void ranges_lay_out(range *ranges, int32_t count) {
    for (int32_t i = 0, first = 0; i < count; i++) {
        const int32_t needed = ranges[i].count;
        ranges[i] = (range){first, 0};
        first += needed;
    }
}

#define LIST(type)               \
    struct {                     \
        type *at;                \
        int32_t count, capacity; \
    }

/* Makes room for one more item in the array whose pointer is at `array`. */
bool list_reserve(lehr_context *context, void *array, int32_t count, int32_t *capacity,
                  size_t item_size);

/* Appends an item. False means that memory ran out, which has been recorded. */
#define LIST_ADD(context, list, ...)                                                           \
    (list_reserve((context), &(list).at, (list).count, &(list).capacity, sizeof *(list).at) && \
     ((list).at[(list).count++] = __VA_ARGS__, true))

/* A set of indices that is emptied in constant time. */
typedef struct marks {
    uint64_t *rounds;
    uint64_t round;
} marks;

static inline bool marks_open(lehr_context *context, marks *set, int32_t count) {
    *set = (marks){LEHR_NEW(context, uint64_t, count), 1};
    return set->rounds != NULL;
}

LEHR_INLINE void marks_clear(marks *set) {
    set->round++;
}

LEHR_INLINE bool marks_have(const marks *set, int32_t index) {
    return set->rounds[index] == set->round;
}

/* True if it was not there yet. */
LEHR_INLINE bool marks_add(marks *set, int32_t index) {
    const bool added = !marks_have(set, index);
    set->rounds[index] = set->round;
    return added;
}

LEHR_INLINE int compare_numbers(int64_t a, int64_t b) {
    return (a > b) - (a < b);
}

#endif
