#include "rivals.h"

#include <string.h>

static bool takes_part(const rivalry *rule, int32_t event) {
    return !rule->in_scope || rule->in_scope[event];
}

/* The meetings of a course nearly always have the same rivals, and then share one set. */
static bool is_like_previous(const lehr_timetable *timetable, const rivalry *rivalries,
                             int32_t count, int32_t event) {
    if (event == 0) {
        return false;
    }
    for (int32_t i = 0; i < count; i++) {
        if (takes_part(&rivalries[i], event) != takes_part(&rivalries[i], event - 1)) {
            return false;
        }
    }
    const lehr_indices own = timetable->events[event].resources;
    const lehr_indices previous = timetable->events[event - 1].resources;
    return own.count == previous.count &&
           memcmp(own.at, previous.at, (size_t)own.count * sizeof *own.at) == 0;
}

static void mark_rivals(const lehr_timetable *timetable, const rivalry *rule, int32_t event,
                        uint64_t *bits) {
    const lehr_indices resources = timetable->events[event].resources;
    for (int32_t i = 0; i < resources.count && takes_part(rule, event); i++) {
        const lehr_resource *resource = &timetable->resources[resources.at[i]];
        for (int32_t j = 0; j < resource->events.count && (resource->kind & rule->kinds); j++) {
            if (takes_part(rule, resource->events.at[j])) {
                lehr_bit_set(bits, resource->events.at[j]);
            }
        }
    }
}

/* Moves the blocks that have a bit out of `bits`, which is left empty. */
static int32_t take_blocks(uint64_t *bits, size_t words, lehr_event_block *blocks) {
    static const uint64_t none[LEHR_BLOCK_WORDS];
    int32_t count = 0;
    for (size_t first = 0; first < words; first += LEHR_BLOCK_WORDS) {
        if (memcmp(&bits[first], none, sizeof none) != 0) {
            blocks[count].first_word = first;
            memcpy(blocks[count++].words, &bits[first], sizeof none);
            memset(&bits[first], 0, sizeof none);
        }
    }
    return count;
}

const lehr_event_set *rivals_build(lehr_context *context, const rivalry *rivalries, int32_t count) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const size_t words = event_words(timetable);
    lehr_event_set *sets = LEHR_NEW(context, lehr_event_set, timetable->event_count);
    uint64_t *bits = LEHR_NEW(context, uint64_t, words);
    lehr_event_block *taken = LEHR_NEW(context, lehr_event_block, words / LEHR_BLOCK_WORDS);
    if (!sets || !bits || !taken) {
        return NULL;
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        if (is_like_previous(timetable, rivalries, count, event)) {
            sets[event] = sets[event - 1];
            continue;
        }
        for (int32_t i = 0; i < count; i++) {
            mark_rivals(timetable, &rivalries[i], event, bits);
        }
        const int32_t block_count = take_blocks(bits, words, taken);
        lehr_event_block *blocks = LEHR_NEW(context, lehr_event_block, block_count);
        if (!blocks) {
            return NULL;
        }
        memcpy(blocks, taken, (size_t)block_count * sizeof *blocks);
        sets[event] = (lehr_event_set){blocks, block_count};
    }
    return sets;
}

int32_t event_set_next(lehr_event_set set, int32_t after) {
    const size_t from_word = (size_t)(after + 1) / 64;
    for (const lehr_event_block *block = set.blocks; block < set.blocks + set.count; block++) {
        for (size_t word = from_word > block->first_word ? from_word : block->first_word;
             word < block->first_word + LEHR_BLOCK_WORDS; word++) {
            uint64_t bits = block->words[word - block->first_word];
            if (word == from_word) {
                bits &= ~(lehr_bit(after + 1) - 1);
            }
            if (bits) {
                return (int32_t)word * 64 + lehr_lowest_bit(bits);
            }
        }
    }
    return -1;
}
