#include "blocks.h"

enum { MINUTES, GAP };

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    const int32_t limit = option_count(rule, MINUTES);
    for (int32_t i = 0; i < day->count;) {
        const meeting_block block = block_from(day, i, option_count(rule, GAP));
        if (block.count > 1 && block.end - block.start > limit) {
            lehr_charge(rule, 1, "the limit is %d minutes, but they go on from %s to %s", limit,
                        lehr_clock_text(block.start).text, lehr_clock_text(block.end).text);
        }
        i += block.count;
    }
}

const lehr_constraint max_block = {
    CLASS_RULE(.reads = LEHR_TIME_ONLY, .judge_day = judge),
    .name = "Max Block",
    .help = "Two or more of the classes go on for at most so many minutes without a break; each "
            "longer block costs 1",
    .options = LEHR_OPTIONS(COUNT_OPTION("minutes", "240", "The longest block"), GAP_OPTION),
};
