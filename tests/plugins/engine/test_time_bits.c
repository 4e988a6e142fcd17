/* The relations, in minutes as rules.h words them, against the time index and its bit sets. */
#include "plugins/timetable/times/time_bits.h"
#include "random_university.h"

#include <criterion/criterion.h>
#include <stdlib.h>

TestSuite(time_bits, .timeout = 120);

static bool are_apart(const lehr_time *a, const lehr_time *b, int32_t gap) {
    return a->end + gap <= b->start || b->end + gap <= a->start;
}

static bool is_within(const lehr_time *inner, const lehr_time *outer) {
    return outer->start <= inner->start && inner->end <= outer->end;
}

static int32_t fewest_days_between(const lehr_time *a, const lehr_time *b) {
    int32_t fewest = INT32_MAX;
    FOR_BITS(own, a->days) {
        FOR_BITS(other, b->days) {
            const int32_t days = abs((int32_t)own - (int32_t)other);
            fewest = days < fewest ? days : fewest;
        }
    }
    return fewest;
}

static bool holds(lehr_relation kind, int32_t number, const lehr_time *a, const lehr_time *b) {
    switch (kind) {
    case LEHR_ATTENDABLE:
    case LEHR_NO_OVERLAP:
        return !lehr_times_overlap(a, b);
    case LEHR_OVERLAP:
        return lehr_times_overlap(a, b);
    case LEHR_SAME_HOUR:
        return a->start == b->start;
    case LEHR_NESTED_HOURS:
        return is_within(a, b) || is_within(b, a);
    case LEHR_DIFFERENT_HOURS:
        return are_apart(a, b, 0);
    case LEHR_NESTED_DAYS:
        return !(a->days & ~b->days) || !(b->days & ~a->days);
    case LEHR_DAYS_APART:
        return fewest_days_between(a, b) >= number;
    case LEHR_NESTED_WEEKS:
        return !(a->weeks & ~b->weeks) || !(b->weeks & ~a->weeks);
    case LEHR_DIFFERENT_WEEKS:
        return !(a->weeks & b->weeks);
    case LEHR_TERM_ORDER:
        return lehr_lowest_bit(a->weeks) == lehr_lowest_bit(b->weeks)
                   ? lehr_time_precedes(a, b)
                   : lehr_lowest_bit(a->weeks) < lehr_lowest_bit(b->weeks);
    case LEHR_DAY_SPAN:
        return !lehr_times_meet(a, b) || (a->end > b->end ? a->end : b->end) - number <=
                                             (a->start < b->start ? a->start : b->start);
    case LEHR_MIN_GAP:
        return !lehr_times_meet(a, b) || are_apart(a, b, number);
    default:
        return true; /* those about rooms rule out no time */
    }
}

typedef struct time_sets {
    const time_index *index;
    const time_blocks *blocks;
} time_sets;

static lehr_status create(lehr_context *context, void **self) {
    time_sets *sets = *self = LEHR_NEW(context, time_sets, 1);
    cr_assert_not_null(sets);
    sets->index = time_index_of(context);
    cr_assert_not_null(sets->index);
    sets->blocks = time_blocks_build(context, sets->index);
    return sets->blocks ? LEHR_OK : LEHR_NO_MEMORY;
}

static void compare_block(const time_index *index, const time_block *block, lehr_relation kind,
                          lehr_random *random) {
    static const int32_t minutes[] = {0, 1, 10, 59, 60, 61, 95, 120, 245, 1440, INT32_MAX / 2};
    const int32_t number =
        kind == LEHR_DAYS_APART
            ? lehr_random_below(random, 5)
            : minutes[lehr_random_below(random, sizeof minutes / sizeof *minutes)];
    relation asked = relation_make(index, kind, number);
    asked.other_first = kind == LEHR_TERM_ORDER && lehr_random_below(random, 2);
    const lehr_time *times = index->timetable->times;
    const lehr_value other = lehr_random_below(random, index->timetable->time_count);
    const uint64_t among = block->all & (lehr_random_bits(random) | lehr_mix(random->state + 1));
    uint64_t expected = 0;
    uint64_t singly = 0;
    FOR_BITS(bit, among) {
        const lehr_value own = block->times[bit];
        const bool kept = asked.other_first ? holds(kind, number, &times[other], &times[own])
                                            : holds(kind, number, &times[own], &times[other]);
        expected |= (uint64_t)!kept << bit;
        singly |= (uint64_t)times_fail(index, asked, &index->times[own], &index->times[other])
                  << bit;
    }
    if (singly != expected ||
        block_failing(index, block, among, asked, &index->times[other]) != expected) {
        cr_assert_fail("relation %d with the number %d, against time %d", kind, number, other);
    }
}

static void inspect(void *self, const lehr_search *search, lehr_move *move) {
    (void)move;
    const time_sets *sets = self;
    const int32_t event = lehr_random_below(search->random, sets->index->timetable->event_count);
    for (int32_t i = 0; i < sets->blocks[event].count; i++) {
        for (lehr_relation kind = LEHR_ATTENDABLE; kind <= LEHR_DIFFERENT_ROOMS; kind++) {
            compare_block(sets->index, &sets->blocks[event].at[i], kind, search->random);
        }
    }
}

Test(time_bits, agree_with_every_relation_on_random_times) {
    for (int seed = 1; seed <= 8; seed++) {
        solve_and_inspect(university_solver(seed, LEHR_WORDS("")), (inspector){create, inspect});
    }
}
