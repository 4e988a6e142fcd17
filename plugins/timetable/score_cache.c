#include "score_cache.h"

static int64_t greater(int64_t a, int64_t b) {
    return a > b ? a : b;
}

lehr_status score_cache_open(lehr_context *context, score_cache *cache, int32_t entry_count,
                             lehr_combine combine) {
    *cache = (score_cache){.entries = LEHR_NEW(context, lehr_tally, entry_count),
                           .entry_count = entry_count,
                           .pending = LEHR_NEW(context, pending_score, entry_count)};
    if (combine == LEHR_WORST) {
        cache->worst = LEHR_NEW(context, int64_t, 2 * (size_t)entry_count + 2);
    }
    const bool complete =
        cache->entries && cache->pending && (cache->worst || combine != LEHR_WORST);
    return complete ? LEHR_OK : LEHR_NO_MEMORY;
}

void score_cache_settle(score_cache *cache) {
    if (!cache->worst) {
        return;
    }
    const size_t count = (size_t)cache->entry_count;
    for (size_t entry = 0; entry < count; entry++) {
        cache->worst[count + entry] = cache->entries[entry].sum;
    }
    for (size_t node = count; node-- > 1;) {
        cache->worst[node] = greater(cache->worst[2 * node], cache->worst[2 * node + 1]);
    }
}

static void set_leaf(score_cache *cache, int32_t entry, int64_t sum) {
    size_t node = (size_t)cache->entry_count + (size_t)entry;
    while (node >= 1 && cache->worst[node] != sum) {
        cache->worst[node] = sum;
        sum = greater(sum, cache->worst[node ^ 1]);
        node /= 2;
    }
}

int64_t score_cache_change_of_worst(score_cache *cache) {
    const int64_t present = cache->worst[1];
    int64_t worst_tried = 0;
    bool touches_the_worst = false;
    for (int32_t i = 0; i < cache->pending_count; i++) {
        worst_tried = greater(worst_tried, cache->pending[i].tally.sum);
        touches_the_worst |= cache->entries[cache->pending[i].entry].sum == present;
    }
    if (worst_tried >= present || !touches_the_worst) {
        return greater(worst_tried - present, 0);
    }
    for (int32_t i = 0; i < cache->pending_count; i++) {
        set_leaf(cache, cache->pending[i].entry, cache->pending[i].tally.sum);
    }
    const int64_t after = cache->worst[1];
    for (int32_t i = 0; i < cache->pending_count; i++) {
        set_leaf(cache, cache->pending[i].entry, cache->entries[cache->pending[i].entry].sum);
    }
    return after - present;
}

void score_cache_commit(score_cache *cache) {
    for (int32_t i = 0; i < cache->pending_count; i++) {
        const pending_score *tried = &cache->pending[i];
        cache->entries[tried->entry] = tried->tally;
        if (cache->worst) {
            set_leaf(cache, tried->entry, tried->tally.sum);
        }
    }
}
