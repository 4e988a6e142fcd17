/* Return to Given: puts a moved item back, alone or with the moved items that are in its way. */
#include "core/search/moved_items.h"

enum { MOST_PREVIEWS = 12, MOST_VISITS = 256 };

static int32_t returnable_count(const moved_items *tracker) {
    return tracker->moved - tracker->forced_count;
}

/* The returnable item after `item`, going round. There must be one. */
static int32_t next_returnable(const moved_items *tracker, int32_t item) {
    const size_t words = lehr_words_for(tracker->problem->item_count);
    size_t word = (size_t)item / 64;
    uint64_t bits = tracker->returnable[word] & ~(lehr_bit(item) | (lehr_bit(item) - 1));
    while (bits == 0) {
        word = word + 1 < words ? word + 1 : 0;
        bits = tracker->returnable[word];
    }
    return (int32_t)word * 64 + lehr_lowest_bit(bits);
}

static int32_t draw_returnable(const moved_items *tracker, lehr_random *random) {
    int32_t skipped = lehr_random_below(random, returnable_count(tracker));
    int32_t word = 0;
    while (skipped >= lehr_bit_count(tracker->returnable[word])) {
        skipped -= lehr_bit_count(tracker->returnable[word++]);
    }
    uint64_t bits = tracker->returnable[word];
    for (; skipped > 0; skipped--) {
        bits &= bits - 1;
    }
    return word * 64 + lehr_lowest_bit(bits);
}

static void set_item(const moved_items *tracker, lehr_move *move, int32_t item,
                     const lehr_value *values) {
    const lehr_indices variables = moved_items_variables(tracker, item);
    for (int32_t i = 0; i < variables.count; i++) {
        lehr_move_set(move, variables.at[i], values[variables.at[i]]);
    }
}

/* How many of the variables of `other` now hold what those of `item` were given. */
static int32_t values_taken(const moved_items *tracker, const lehr_value *values, int32_t item,
                            int32_t other) {
    const lehr_indices own = moved_items_variables(tracker, item);
    const lehr_indices theirs = moved_items_variables(tracker, other);
    int32_t count = 0;
    for (int32_t i = 0; i < own.count && i < theirs.count; i++) {
        count += values[theirs.at[i]] == tracker->problem->given[own.at[i]];
    }
    return count;
}

/* Undoes a swap or a chain: returns all that crossed, either way, between the same two values. */
static void return_crossers(const moved_items *tracker, const lehr_search *search, lehr_move *move,
                            int32_t item) {
    const lehr_value *given = tracker->problem->given;
    const lehr_indices own = moved_items_variables(tracker, item);
    int32_t position = lehr_random_below(search->random, own.count);
    while (search->values[own.at[position]] == given[own.at[position]]) {
        position = (position + 1) % own.count;
    }
    const lehr_value home = given[own.at[position]];
    const lehr_value here = search->values[own.at[position]];
    int32_t other = next_returnable(tracker, item);
    for (int32_t visits = 0; other != item && visits < MOST_VISITS; visits++) {
        const lehr_indices theirs = moved_items_variables(tracker, other);
        if (position < theirs.count) {
            const lehr_value was = given[theirs.at[position]];
            const lehr_value is = search->values[theirs.at[position]];
            if ((was == home && is == here) || (was == here && is == home)) {
                set_item(tracker, move, other, given);
            }
        }
        other = next_returnable(tracker, other);
    }
}

/* While the move breaks hard rules, returns further items for as long as that does no harm. */
static void return_blockers(const moved_items *tracker, const lehr_search *search, lehr_move *move,
                            int32_t item) {
    const bool tries_all = returnable_count(tracker) <= MOST_PREVIEWS;
    int64_t harm = search->preview(search, move).hard_violations;
    int32_t previews = 0;
    int32_t other = next_returnable(tracker, item);
    for (int32_t visits = 0;
         harm > 0 && other != item && previews < MOST_PREVIEWS && visits < MOST_VISITS; visits++) {
        if (tries_all || values_taken(tracker, search->values, item, other) > 0) {
            set_item(tracker, move, other, tracker->problem->given);
            const int64_t now = search->preview(search, move).hard_violations;
            previews++;
            if (now <= harm) {
                harm = now;
            } else {
                set_item(tracker, move, other, search->values);
            }
        }
        other = next_returnable(tracker, other);
    }
}

static bool applies(void *self, const lehr_search *search) {
    (void)search;
    return returnable_count(self) > 0;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const moved_items *tracker = self;
    if (returnable_count(tracker) == 0) {
        return;
    }
    const int32_t item = draw_returnable(tracker, search->random);
    set_item(tracker, move, item, tracker->problem->given);
    const int32_t way = lehr_random_below(search->random, 8);
    if (way == 0) {
        return_blockers(tracker, search, move, item);
    } else if (way <= 2) {
        return_crossers(tracker, search, move, item);
    }
}

static const lehr_generator generator = {
    .size = sizeof(lehr_generator), .applies = applies, .propose = propose};

const part return_move = {.kind = "move",
                          .name = "Return to Given",
                          .plugin = "lehr",
                          .as.generator = &generator,
                          .weight = 1};
