/* The resource rung: rules that judge the day or week of a lecturer, cohort, programme, course or
 * room. */
#ifndef LEHR_TIMETABLE_RESOURCE_H
#define LEHR_TIMETABLE_RESOURCE_H

#include "judging.h"
#include "schedules.h"

extern const lehr_rung resource_rung;
extern const lehr_index schedule_index;

/* The name of that index, whose instance is an array of `schedules`, and of the schedule_layouts
 * that the rung publishes for it. Private to this plugin. */
#define SCHEDULES "timetable-schedules/1"

typedef struct schedule_layouts {
    schedule_layout *at;
    int32_t count;
} schedule_layouts;

enum { KIND_COUNT = 5 };

typedef struct resource_rule {
    rule_basis basis;
    lehr_resource_rule definition;
    const bool *judged; /* per resource: of its kinds, in scope, and of concern */
    /* Once joined: where its schedules are among all rules', for each kind that it judges. */
    const schedule_layouts *layouts;
    int32_t used[KIND_COUNT];
    int32_t used_count;
} resource_rule;

/* A judge at work on one thread. */
typedef struct resource_judge {
    lehr_rule rule; /* first, so that a judge's pointer leads here */
    const resource_rule *source;
    lehr_meeting *of_a_week; /* has room for the longest schedule; NULL where all weeks are alike */
    /* For explanations. */
    const lehr_schedule *schedule;
    uint64_t weeks;
    const lehr_value *values;
    lehr_report *report;
    int32_t *items; /* has room for every event */
} resource_judge;

/* Shares the layouts out among the rules, and publishes them. */
lehr_status resource_join(lehr_context *context, lehr_context *const *members, int32_t count);

/* The `explain` of a resource_judge's rule. */
void resource_explain(lehr_rule *rule, const char *format, ...) LEHR_PRINTF(2, 3);

/* Asks the rule's `check` about each of its resources. */
void resource_check(const resource_rule *source, lehr_report *report);

#endif
