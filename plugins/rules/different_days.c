#include "rules.h"

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    lehr_charge(rule, day->count - 1, "%d meetings on one day", day->count);
}

static void check(lehr_rule *rule, const lehr_resource *course, uint32_t days) {
    lehr_charge(rule, course->events.count > lehr_bit_count(days),
                "its %d meetings need different days, but it can meet on only %d",
                course->events.count, lehr_bit_count(days));
}

const lehr_constraint different_days = {
    LEHR_RESOURCE_RULE(.of = LEHR_COURSE, .reads = LEHR_TIME_ONLY, .concerns = has_several_events,
                       .judge = judge, .check = check),
    .name = "Different Days",
    .help = "The meetings of a class are on different days",
    .flags = HARD,
};
