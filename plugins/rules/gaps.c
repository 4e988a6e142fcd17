/* One rule, for cohorts and for lecturers. */
#include "rules.h"

enum { FREE_MINUTES };

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    const int32_t free_minutes = (int32_t)rule->options[FREE_MINUTES].integer;
    const lehr_meeting *last = day->meetings;
    for (const lehr_meeting *next = last + 1; next < day->meetings + day->count; next++) {
        const int32_t gap = next->start - last->end;
        lehr_charge_pair(rule, last, next, larger(gap - free_minutes, 0) / 60.0,
                         "a gap of %d minutes", gap);
        last = next->end > last->end ? next : last;
    }
}

static const lehr_option options[] = {
    MINUTES_OPTION("free_minutes", "15", "This much of each gap is free"), {.name = NULL}};

const lehr_constraint cohort_gaps = {
    LEHR_RESOURCE_RULE(.of = LEHR_COHORT, .reads = LEHR_TIME_ONLY, .concerns = has_several_events,
                       .judge = judge),
    .name = "Cohort Gaps",
    .help = "Each hour that a cohort waits between classes costs 1",
    .options = options,
    .flags = SOFT,
    .weight = 2,
};

const lehr_constraint lecturer_gaps = {
    LEHR_RESOURCE_RULE(.of = LEHR_LECTURER, .reads = LEHR_TIME_ONLY, .concerns = has_several_events,
                       .judge = judge),
    .name = "Lecturer Gaps",
    .help = "Each hour that a lecturer waits between classes costs 1",
    .options = options,
    .flags = SOFT,
    .weight = 1,
};
