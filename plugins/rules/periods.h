/* Counting periods, for the rules that limit them. A class's times may differ in length. */
#ifndef LEHR_RULES_PERIODS_H
#define LEHR_RULES_PERIODS_H

#include "rules.h"

/* The `prepare` of every rule that calls the functions below. */
lehr_status periods_prepare(lehr_context *context, void **shared);

int32_t periods_of(const lehr_rule *rule, const lehr_schedule *day);

/* What a day would hold if all of a resource's classes were on it, each at its longest. */
int64_t most_daily_periods(const lehr_rule *rule, const lehr_resource *resource);

/* Charges what makes a daily limit impossible: a longer class, or too many periods for the days. */
void check_daily_limit(lehr_rule *rule, const lehr_resource *resource, uint32_t days,
                       int32_t limit);

#endif
