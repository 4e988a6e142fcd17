#include "rules.h"

static bool concerns(const lehr_rule *rule, const lehr_resource *lecturer) {
    return lecturer->transit_minutes > 0 && has_several_events(rule, lecturer);
}

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    const int32_t needed = day->resource->transit_minutes;
    for (const lehr_meeting *next = day->meetings + 1; next < day->meetings + day->count; next++) {
        const int32_t gap = within(next->start - next[-1].end, needed);
        lehr_charge_pair(rule, next - 1, next, (double)(needed - gap) / needed,
                         "%d minutes between classes, but %d are needed", gap, needed);
    }
}

const lehr_constraint transit_time = {
    LEHR_RESOURCE_RULE(.of = LEHR_LECTURER, .reads = LEHR_TIME_ONLY, .concerns = concerns,
                       .judge = judge),
    .name = "Transit Time",
    .help = "Lecturers have their transit time between classes; the tightest gap is the score",
    .flags = SOFT,
    .weight = 5,
    .combine = LEHR_WORST,
};
