#include "periods.h"

enum { PERIODS };

static bool concerns(const lehr_rule *rule, const lehr_resource *cohort) {
    return most_daily_periods(rule, cohort) > rule->options[PERIODS].integer;
}

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    const int32_t periods = periods_of(rule, day);
    const int32_t limit = (int32_t)rule->options[PERIODS].integer;
    lehr_charge(rule, larger(periods - limit, 0), "%d periods, but the limit is %d", periods,
                limit);
}

static void check(lehr_rule *rule, const lehr_resource *cohort, uint32_t days) {
    check_daily_limit(rule, cohort, days, (int32_t)rule->options[PERIODS].integer);
}

const lehr_constraint max_cohort_periods = {
    LEHR_RESOURCE_RULE(.of = LEHR_COHORT, .reads = LEHR_TIME_ONLY, .prepare = periods_prepare,
                       .concerns = concerns, .judge = judge, .check = check),
    .name = "Max Cohort Periods",
    .help = "Each period of a cohort's day beyond the limit costs 1",
    .options = LEHR_OPTIONS(
        {"periods", LEHR_INTEGER, "8", "The most periods on a day", .min = 1, .max = 1000}),
    .flags = SOFT,
    .weight = 2,
};
