#include "rivals.h"

#include "clash.h"

static bool same_indices(lehr_indices a, lehr_indices b) {
    return a.count == b.count && memcmp(a.at, b.at, (size_t)a.count * sizeof *a.at) == 0;
}

/* The meetings of a course nearly always have the same rivals, and then share one set. */
static bool is_like_previous(const lehr_timetable *timetable, const rule_index *index,
                             int32_t event) {
    const lehr_indices rules = rule_index_of_event(index, event);
    bool alike = event > 0 && same_indices(rules, rule_index_of_event(index, event - 1));
    for (int32_t i = 0; alike && i < rules.count; i++) {
        const clash_rule *rule = (const clash_rule *)index->rules.at[rules.at[i]];
        const int32_t *joint = rule->basis.joint;
        alike = !rule->per && (!joint || joint[event] == joint[event - 1]);
    }
    return alike &&
           same_indices(timetable->events[event].resources, timetable->events[event - 1].resources);
}

static void mark_rivals(const rule_index *index, int32_t event, uint64_t *bits) {
    const lehr_indices rules = rule_index_of_event(index, event);
    for (int32_t i = 0; i < rules.count; i++) {
        const clash_rule *rule = (const clash_rule *)index->rules.at[rules.at[i]];
        for (sharer_walk walk = {0}; clash_next_sharer(rule, event, &walk);) {
            const int32_t other = walk.other;
            if (clash_keeps_apart(rule, event, other)) {
                lehr_bit_set(bits, other);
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

const lehr_event_set *rivals_build(lehr_context *context, rule_list rules) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const size_t words = event_words(timetable);
    lehr_event_set *sets = LEHR_NEW(context, lehr_event_set, timetable->event_count);
    uint64_t *bits = LEHR_NEW(context, uint64_t, words);
    lehr_event_block *taken = LEHR_NEW(context, lehr_event_block, words / LEHR_BLOCK_WORDS);
    rule_index index;
    if (!sets || !bits || !taken || rule_index_build(context, rules, &index) != LEHR_OK) {
        return NULL;
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        if (is_like_previous(timetable, &index, event)) {
            sets[event] = sets[event - 1];
            continue;
        }
        mark_rivals(&index, event, bits);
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
