/* A score cache remembers what each part of a state costs under one rule, so that a move needs only
 * its own parts judged. */
#ifndef LEHR_TIMETABLE_SCORE_CACHE_H
#define LEHR_TIMETABLE_SCORE_CACHE_H

#include <lehr/constraint.h>

typedef struct pending_score {
    lehr_tally tally;
    int32_t entry;
} pending_score;

typedef struct score_cache {
    lehr_tally *entries; /* after writing these directly, call score_cache_settle */
    int32_t entry_count;
    pending_score *pending;
    int32_t pending_count;
    lehr_tally change;
    /* For LEHR_WORST, else NULL: a heap whose leaves are the entries' sums and whose every other
     * node is the greater of its two children. The worst is at 1. */
    int64_t *worst;
} score_cache;

lehr_status score_cache_open(lehr_context *context, score_cache *cache, int32_t entry_count,
                             lehr_combine combine);
void score_cache_settle(score_cache *cache);

LEHR_INLINE void score_cache_begin(score_cache *cache) {
    cache->pending_count = 0;
    cache->change = (lehr_tally){0};
}

/* Notes what an entry would be after the move: once for an entry at most. */
LEHR_INLINE void score_cache_try(score_cache *cache, int32_t entry, lehr_tally tally) {
    const lehr_tally *present = &cache->entries[entry];
    cache->change.sum += tally.sum - present->sum;
    cache->change.count += tally.count - present->count;
    cache->change.violations += tally.violations - present->violations;
    cache->pending[cache->pending_count++] = (pending_score){tally, entry};
}

int64_t score_cache_change_of_worst(score_cache *cache);

LEHR_INLINE lehr_tally score_cache_delta(score_cache *cache) {
    lehr_tally change = cache->change;
    if (cache->worst) {
        change.sum = score_cache_change_of_worst(cache);
    }
    return change;
}

void score_cache_commit(score_cache *cache);

#endif
