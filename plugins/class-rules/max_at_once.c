#include "rules.h"

enum { MOST };

/* Each meeting that starts when the limit has been reached costs 1. */
static void judge(lehr_rule *rule, const lehr_schedule *day) {
    const int32_t limit = option_count(rule, MOST);
    const lehr_meeting *meetings = day->meetings;
    int32_t oldest = 0; /* all before it have ended */
    int32_t started = 0;
    while (day->count - oldest > limit && started < day->count) {
        const int32_t now = meetings[started].start;
        int32_t starting = 0;
        for (; started < day->count && meetings[started].start == now; started++) {
            starting += meetings[started].end > now;
        }
        while (oldest < started && meetings[oldest].end <= now) {
            oldest++;
        }
        if (started - oldest <= limit) {
            continue;
        }
        int32_t running = 0;
        for (int32_t i = oldest; i < started; i++) {
            running += meetings[i].end > now;
        }
        const int32_t excess = excess_over(running, limit);
        lehr_charge(rule, excess < starting ? excess : starting,
                    "the limit is %d, but there are %d in progress at %s", limit, running,
                    lehr_clock_text(now).text);
    }
}

const lehr_constraint max_at_once = {
    CLASS_RULE(.reads = LEHR_TIME_ONLY, .judge_day = judge),
    .name = "Max At Once",
    .help = "At most so many of the classes are in progress at any moment",
    .options = LEHR_OPTIONS(COUNT_OPTION("most", "1", "The most classes in progress")),
};
