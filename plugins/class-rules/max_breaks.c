#include "blocks.h"

enum { BREAKS, GAP };

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    int32_t breaks = -1;
    for (int32_t i = 0; i < day->count; i += block_from(day, i, option_count(rule, GAP)).count) {
        breaks++;
    }
    const int32_t limit = option_count(rule, BREAKS);
    lehr_charge(rule, excess_over(breaks, limit), "the limit is %d, but they have %d break%s",
                limit, breaks, breaks == 1 ? "" : "s");
}

const lehr_constraint max_breaks = {
    CLASS_RULE(.reads = LEHR_TIME_ONLY, .judge_day = judge),
    .name = "Max Breaks",
    .help = "A day has at most so many breaks between the classes; each further break costs 1",
    .options = LEHR_OPTIONS(COUNT_OPTION("breaks", "1", "The most breaks in a day"), GAP_OPTION),
};
