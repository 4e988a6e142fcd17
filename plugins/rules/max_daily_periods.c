#include "periods.h"

enum { PERIODS };

static int32_t limit_of(const lehr_rule *rule, const lehr_resource *lecturer) {
    return lecturer->max_daily_periods > 0 ? lecturer->max_daily_periods
                                           : (int32_t)rule->options[PERIODS].integer;
}

static bool concerns(const lehr_rule *rule, const lehr_resource *lecturer) {
    return limit_of(rule, lecturer) > 0 &&
           most_daily_periods(rule, lecturer) > limit_of(rule, lecturer);
}

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    const int32_t periods = periods_of(rule, day);
    const int32_t limit = limit_of(rule, day->resource);
    lehr_charge(rule, periods > limit, "%d periods, but the limit is %d", periods, limit);
}

static void check(lehr_rule *rule, const lehr_resource *lecturer, uint32_t days) {
    check_daily_limit(rule, lecturer, days, limit_of(rule, lecturer));
}

const lehr_constraint max_daily_periods = {
    LEHR_RESOURCE_RULE(.of = LEHR_LECTURER, .reads = LEHR_TIME_ONLY, .prepare = periods_prepare,
                       .concerns = concerns, .judge = judge, .check = check),
    .name = "Max Daily Periods",
    .help = "No lecturer teaches more periods on a day than their limit",
    .options = LEHR_OPTIONS({"periods", LEHR_INTEGER, "0",
                             "The limit of lecturers who have none of their own; 0 means none",
                             .min = 0, .max = 1000}),
    .flags = HARD,
};
