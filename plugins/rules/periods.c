#include "periods.h"

#include <inttypes.h>

int64_t periods_in_week(const lehr_rule *rule, const lehr_resource *resource) {
    int64_t periods = 0;
    for (int32_t i = 0; i < resource->events.count; i++) {
        periods += rule->timetable->events[resource->events.at[i]].periods;
    }
    return periods;
}

void check_daily_limit(lehr_rule *rule, const lehr_resource *resource, uint32_t days,
                       int32_t limit) {
    for (int32_t i = 0; i < resource->events.count; i++) {
        const lehr_event *event = &rule->timetable->events[resource->events.at[i]];
        lehr_charge(rule, event->periods > limit,
                    "%s alone has %d periods, but the daily limit is %d",
                    lehr_event_text(event).text, event->periods, limit);
    }
    const int64_t periods = periods_in_week(rule, resource);
    lehr_charge(rule, periods > (int64_t)limit * lehr_bit_count(days),
                "%" PRId64 " periods do not fit into %d days with at most %d on each", periods,
                lehr_bit_count(days), limit);
}
