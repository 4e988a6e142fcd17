#include "rules.h"

enum { DAYS };

static void judge(lehr_rule *rule, const lehr_group *group) {
    const int32_t days = lehr_bit_count(days_of(group));
    const int32_t limit = option_count(rule, DAYS);
    lehr_charge(rule, excess_over(days, limit), "they meet on %d day%s, but the limit is %d", days,
                days == 1 ? "" : "s", limit);
}

const lehr_constraint max_days = {
    CLASS_RULE(.reads = LEHR_TIME_ONLY, .judge = judge),
    .name = "Max Days",
    .help = "The classes use at most so many days of the week, whatever their weeks; each further "
            "day costs 1",
    .options = LEHR_OPTIONS(COUNT_OPTION("days", "4", "The most days")),
};
