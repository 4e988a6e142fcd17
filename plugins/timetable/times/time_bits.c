#include "time_bits.h"

#include "plugins/collections/catalogue.h"

/* Each time marks the tick at which a mask gains or loses it, and one sweep fills in the rest. */
static void tabulate_ticks(const time_index *index, const time_block *block, tick_masks *ticks) {
    const int32_t count = block->last_tick - block->first_tick + 1;
    FOR_BITS(bit, block->all) {
        const tick_time *time = &index->times[block->times[bit]];
        ticks[time->start + 1 - block->first_tick].start_before |= UINT64_C(1) << bit;
        ticks[time->end - block->first_tick].end_from |= UINT64_C(1) << bit;
    }
    for (int32_t i = 1; i < count; i++) {
        ticks[i].start_before |= ticks[i - 1].start_before;
        ticks[count - 1 - i].end_from |= ticks[count - i].end_from;
    }
}

static bool tabulate(lehr_context *context, const time_index *index, time_block *block) {
    block->first_tick = index->ticks.first - index->longest_travel;
    block->last_tick = index->ticks.first + index->ticks.count + index->longest_travel;
    tick_masks *ticks = LEHR_NEW(context, tick_masks, block->last_tick - block->first_tick + 1);
    uint64_t *share_day =
        LEHR_NEW(context, uint64_t, 2 * index->day_set_count + index->week_set_count);
    if (!ticks || !share_day) {
        return false;
    }
    uint64_t *share_week = share_day + index->day_set_count;
    uint64_t *nest_days = share_week + index->week_set_count;
    tabulate_ticks(index, block, ticks);
    FOR_BITS(bit, block->all) {
        const tick_time *time = &index->times[block->times[bit]];
        const int32_t length = time->end - time->start;
        block->longest = length > block->longest ? length : block->longest;
        for (int32_t i = 0; i < index->day_set_count; i++) {
            share_day[i] |= (uint64_t)((time->days & index->day_sets[i]) != 0) << bit;
            nest_days[i] |= (uint64_t)sets_nest(time->days, index->day_sets[i]) << bit;
        }
        for (int32_t i = 0; i < index->week_set_count; i++) {
            share_week[i] |= (uint64_t)((time->weeks & index->week_sets[i]) != 0) << bit;
        }
    }
    block->ticks = ticks;
    block->share_day = share_day;
    block->nest_days = nest_days;
    block->share_week = share_week;
    return true;
}

static bool split(lehr_context *context, const time_index *index, lehr_indices times,
                  time_blocks *into) {
    if (times.at[0] == LEHR_UNASSIGNED) {
        times = (lehr_indices){times.at + 1, times.count - 1};
    }
    const int32_t count = (int32_t)lehr_words_for(times.count);
    time_block *blocks = LEHR_NEW(context, time_block, count);
    for (int32_t k = 0; blocks && k < count; k++) {
        const int32_t left = times.count - k * BLOCK_TIMES;
        blocks[k].all = left >= BLOCK_TIMES ? UINT64_MAX : lehr_bit(left) - 1;
        blocks[k].times = times.at + (ptrdiff_t)k * BLOCK_TIMES;
        if (!tabulate(context, index, &blocks[k])) {
            return false;
        }
    }
    *into = (time_blocks){blocks, count, times};
    return blocks != NULL;
}

/* The host gives equal domains one array, so its address tells them apart. */
const time_blocks *time_blocks_build(lehr_context *context, const time_index *index) {
    time_blocks *blocks_of = LEHR_NEW(context, time_blocks, index->timetable->event_count);
    catalogue domains = {0};
    for (int32_t event = 0; blocks_of && event < index->timetable->event_count; event++) {
        const lehr_indices times = context->problem->domains[lehr_time_variable(event)].values;
        const int32_t number = catalogue_add(context, &domains, &times.at, sizeof times.at);
        if (number == NONE) {
            return NULL;
        }
        int32_t *first_event = &domains.entries.at[number].meaning;
        if (*first_event != NONE) {
            blocks_of[event] = blocks_of[*first_event];
        } else if (split(context, index, times, &blocks_of[event])) {
            *first_event = event;
        } else {
            return NULL;
        }
    }
    return blocks_of;
}

uint64_t block_within(const time_block *block, const lehr_domain *domain) {
    uint64_t within = 0;
    FOR_BITS(bit, block->all) {
        within |= (uint64_t)lehr_domain_has(domain, block->times[bit]) << bit;
    }
    return within;
}

uint64_t block_failing_singly(const time_index *index, const time_block *block, uint64_t among,
                              relation asked, const tick_time *other) {
    uint64_t failing = 0;
    FOR_BITS(bit, among) {
        failing |= (uint64_t)times_fail(index, asked, &index->times[block->times[bit]], other)
                   << bit;
    }
    return failing;
}
