/* Time bit sets. An event's times come in blocks of 64, so that a set of them is one word. A
 * block's tables answer "which of these times fail a relation with that time?" in a few look-ups.
 */
#ifndef LEHR_TIMETABLE_TIME_BITS_H
#define LEHR_TIMETABLE_TIME_BITS_H

#include "../index_lists.h"
#include "relation.h"

enum { BLOCK_TIMES = 64 };

typedef struct tick_masks {
    uint64_t start_before, end_from;
} tick_masks;

typedef struct time_block {
    uint64_t all;
    const lehr_value *times;
    int32_t first_tick, last_tick; /* wide enough for any time and the longest journey */
    const tick_masks *ticks;       /* from `first_tick` to `last_tick` */
    const uint64_t *share_day;     /* by day set */
    const uint64_t *nest_days;     /* by day set */
    const uint64_t *share_week;    /* by week set */
    int32_t longest;
} time_block;

/* Bit b of block k stands for times.at[k * BLOCK_TIMES + b]. Events with the same times share it.
 */
typedef struct time_blocks {
    const time_block *at;
    int32_t count;
    lehr_indices times; /* the event's domain when they were built, less LEHR_UNASSIGNED */
} time_blocks;

/* For each event, from its present domain. NULL on failure. */
const time_blocks *time_blocks_build(lehr_context *context, const time_index *index);

/* The times of a block that a domain holds. */
uint64_t block_within(const time_block *block, const lehr_domain *domain);
/* Those of `among` that fail, found one by one. */
uint64_t block_failing_singly(const time_index *index, const time_block *block, uint64_t among,
                              relation asked, const tick_time *other);

LEHR_INLINE const tick_masks *block_tick(const time_block *block, int32_t tick) {
    tick = tick < block->last_tick ? tick : block->last_tick;
    return &block->ticks[(tick > block->first_tick ? tick : block->first_tick) - block->first_tick];
}

LEHR_INLINE uint64_t block_start_before(const time_block *block, int32_t tick) {
    return block_tick(block, tick)->start_before;
}

LEHR_INLINE uint64_t block_end_after(const time_block *block, int32_t tick) {
    return block_tick(block, tick + 1)->end_from;
}

LEHR_INLINE uint64_t block_meeting(const time_block *block, const tick_time *other) {
    return block->share_day[other->day_set] & block->share_week[other->week_set];
}

/* The times for which times_within holds, for a gap no longer than the longest journey. */
LEHR_INLINE uint64_t block_near(const time_block *block, const tick_time *other, int32_t gap) {
    return block_meeting(block, other) &
           block->ticks[other->end + (gap - block->first_tick)].start_before &
           block->ticks[other->start + (1 - gap - block->first_tick)].end_from;
}

LEHR_INLINE uint64_t block_outside_hours(const time_block *block, const tick_time *other) {
    const uint64_t around =
        block_start_before(block, other->start + 1) & block_end_after(block, other->end - 1);
    const uint64_t within =
        ~block_start_before(block, other->start) & ~block_end_after(block, other->end);
    return ~(around | within);
}

/* Those of `among` for which times_fail holds. */
LEHR_INLINE uint64_t block_failing(const time_index *index, const time_block *block, uint64_t among,
                                   relation asked, const tick_time *other) {
    if (keeps_apart(asked)) {
        return among & block_near(block, other, 0);
    }
    switch (asked.kind) {
    case LEHR_MIN_GAP:
        return among & block_meeting(block, other) &
               block_start_before(block, other->end + asked.limit) &
               block_end_after(block, other->start - asked.limit);
    case LEHR_NESTED_DAYS:
        return among & ~block->nest_days[other->day_set];
    case LEHR_DAYS_APART:
        if (asked.limit == 1) {
            return among & block->share_day[other->day_set];
        }
        break;
    case LEHR_DIFFERENT_WEEKS:
        return among & block->share_week[other->week_set];
    case LEHR_OVERLAP:
        return among & ~block_near(block, other, 0);
    case LEHR_NESTED_HOURS:
        return among & block_outside_hours(block, other);
    case LEHR_DIFFERENT_HOURS:
        return among & block_start_before(block, other->end) & block_end_after(block, other->start);
    case LEHR_SAME_HOUR:
        return among & (block_start_before(block, other->start) |
                        ~block_start_before(block, other->start + 1));
    case LEHR_SAME_ROOM:
    case LEHR_DIFFERENT_ROOMS:
    case JUDGED_BY_PLACES:
        return 0;
    case LEHR_DAY_SPAN:
        among &= block_meeting(block, other);
        if (block->longest <= asked.limit && other->end - other->start <= asked.limit) {
            return among & (block_end_after(block, other->start + asked.limit) |
                            block_start_before(block, other->end - asked.limit));
        }
        break;
    default:
        break;
    }
    return block_failing_singly(index, block, among, asked, other);
}

#endif
