#include "rules.h"

#include <inttypes.h>

enum { MINUTES };

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    int64_t load = 0;
    for (int32_t i = 0; i < day->count; i++) {
        load += day->meetings[i].end - day->meetings[i].start - day->meetings[i].time->pause;
    }
    const int32_t limit = option_count(rule, MINUTES);
    if (load > limit) {
        lehr_charge(rule, (double)(load - limit) / rule->timetable->period_minutes,
                    "the limit is %d minutes, but they take %" PRId64, limit, load);
    }
}

const lehr_constraint max_day_load = {
    CLASS_RULE(.reads = LEHR_TIME_ONLY, .judge_day = judge),
    .name = "Max Day Load",
    .help = "The classes take at most so many minutes of a day; each period beyond that costs 1",
    .options = LEHR_OPTIONS(COUNT_OPTION("minutes", "360", "The most minutes of classes in a day")),
};
