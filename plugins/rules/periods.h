/* Counting periods, for the rules that limit them. */
#ifndef LEHR_RULES_PERIODS_H
#define LEHR_RULES_PERIODS_H

#include "rules.h"

static inline int32_t periods_of(const lehr_schedule *schedule) {
    int32_t periods = 0;
    for (int32_t i = 0; i < schedule->count; i++) {
        periods += schedule->meetings[i].event->periods;
    }
    return periods;
}

int64_t periods_in_week(const lehr_rule *rule, const lehr_resource *resource);

/* Charges what makes a daily limit impossible: a longer class, or too many periods for the days. */
void check_daily_limit(lehr_rule *rule, const lehr_resource *resource, uint32_t days,
                       int32_t limit);

#endif
