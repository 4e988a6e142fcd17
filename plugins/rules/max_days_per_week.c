#include "rules.h"

enum { DAYS = WHO + 1 };

/* Charging for the meetings on the lightest days, not for the days, shows the search the way. */
static void judge(lehr_rule *rule, const lehr_schedule *week) {
    const int32_t limit = (int32_t)rule->options[DAYS].integer;
    uint32_t busy = 0;
    for (int32_t i = 0; i < week->count; i++) {
        busy |= week->meetings[i].time->days;
    }
    const int32_t days = lehr_bit_count(busy);
    if (days <= limit) {
        return;
    }
    int32_t loads[LEHR_MAX_DAYS] = {0};
    for (int32_t i = 0; i < week->count; i++) {
        for (uint32_t bits = week->meetings[i].time->days; bits; bits &= bits - 1) {
            loads[lehr_lowest_bit(bits)]++;
        }
    }
    int32_t surplus = 0;
    for (int32_t left = days; left > limit; left--) {
        int32_t lightest = lehr_lowest_bit(busy);
        for (uint32_t bits = busy; bits; bits &= bits - 1) {
            lightest =
                loads[lehr_lowest_bit(bits)] < loads[lightest] ? lehr_lowest_bit(bits) : lightest;
        }
        surplus += loads[lightest];
        busy &= ~(1U << lightest);
    }
    lehr_charge(rule, surplus, "classes on %d days, but the limit is %d", days, limit);
}

const lehr_constraint max_days_per_week = {
    LEHR_RESOURCE_RULE(.of = PEOPLE, .span = LEHR_WHOLE_WEEK, .reads = LEHR_TIME_ONLY,
                       .concerns = is_chosen, .judge = judge, .only_worsens = true),
    .name = "Max Days Per Week",
    .help = "Each meeting that must move for a lecturer or cohort to keep to the days costs 1",
    .options = LEHR_OPTIONS(WHO_OPTION, {"days", LEHR_INTEGER, "4", "The most days with classes",
                                         .min = 1, .max = LEHR_MAX_DAYS}),
    .main_option = "days",
    .flags = SOFT,
    .weight = 2,
};
