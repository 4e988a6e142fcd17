#include "../parts.h"

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    for (int32_t i = 1; i < day->count; i++) {
        const int32_t from = day->meetings[i - 1].end;
        const int32_t to = day->meetings[i].start;
        if (to > from) {
            const int32_t periods = (to - from) / rule->timetable->period_minutes;
            lehr_charge(rule, periods, "nothing from %s to %s", lehr_clock_text(from).text,
                        lehr_clock_text(to).text);
        }
    }
}

const lehr_constraint cbctt_windows = {
    LEHR_RESOURCE_RULE(.of = LEHR_COHORT, .reads = LEHR_TIME_ONLY, .judge = judge),
    .name = "Windows",
    .help = "Costs 1 for each empty period between a curriculum's lectures on a day",
    .flags = LEHR_OFF_BY_DEFAULT,
    .weight = 1,
};
