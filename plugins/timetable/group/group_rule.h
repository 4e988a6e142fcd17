/* The group rung: rules between classes. A configured rule has groups of events, and each group has
 * parts, which are what is judged: its pairs, or all of it. */
#ifndef LEHR_TIMETABLE_GROUP_RULE_H
#define LEHR_TIMETABLE_GROUP_RULE_H

#include "../schedule_judging.h"
#include "../times/relation.h"

extern const lehr_rung group_rung;

/* Ranges in the group's events: two meetings, two classes, or all of them and none. */
typedef struct group_part {
    range first, second;
} group_part;

typedef struct event_group {
    const struct group_rule *rule;
    const char *label; /* such as "course_code CS101", or "" */
    lehr_indices events;
    const group_part *parts;
    int32_t part_count;
} event_group;

typedef struct group_rule {
    rule_basis basis;
    lehr_group_rule definition;
    const time_index *times;
    relation related;      /* if it has no judge */
    int64_t penalty;       /* a group's cost is multiplied by it and rounded down; or NONE */
    bool counts_groups;    /* a group is one violation, however many of its parts are */
    double most_per_group; /* of its cost, so that no total overflows */
    LIST(event_group) groups;
    int32_t longest_part;
    int32_t hopeless_event;         /* one that the hard pairs leave no time, or NONE */
    const struct group_fold *alone; /* its books, if no fold keeps them */
} group_rule;

/* Lists the groups and their parts, for a rule whose other fields are filled in. */
lehr_status group_list(lehr_context *context, group_rule *rule);

/* A judge at work on one thread. */
typedef struct part_judge {
    schedule_judge inner;       /* first, so that a judge's pointer leads here */
    lehr_meeting *spare;        /* has room for the longest part twice */
    lehr_indices first, second; /* the events of the part at hand */
} part_judge;

/* Takes up a rule. `explain` may be set in `inner.rule` afterwards. */
LEHR_INLINE void part_judge_begin(part_judge *judge, const group_rule *rule, lehr_meeting *spare) {
    judge->inner.rule = rule->basis.blank;
    judge->inner.basis = &rule->basis;
    judge->inner.judge = rule->definition.judge_day;
    judge->inner.of_a_week =
        rule->definition.judge_day && rule->basis.blank.timetable->week_count > 1
            ? spare + rule->longest_part
            : NULL;
    judge->spare = spare;
}

/* For a rule with a judge. One about each day is asked about `days` only. */
lehr_tally part_judge_ask(part_judge *judge, const event_group *group, const group_part *part,
                          const lehr_value *values, uint32_t days);

LEHR_INLINE lehr_tally part_cost(const event_group *group, const group_part *part,
                                 const lehr_value *values, uint32_t days, lehr_meeting *spare) {
    part_judge judge; /* not zeroed, for speed */
    part_judge_begin(&judge, group->rule, spare);
    return part_judge_ask(&judge, group, part, values, days);
}

/* The sum of a group's parts. */
lehr_tally group_cost(const event_group *group, const lehr_value *values, lehr_meeting *spare);

/* What that sum comes to under the keys `penalty` and `count`. */
LEHR_INLINE lehr_tally group_settle(const group_rule *rule, lehr_tally parts) {
    if (rule->penalty != NONE) {
        /* The margin is far below one part in 64 weeks, and far above the rounding of the parts. */
        const double amount = (double)rule->penalty * (double)parts.sum / rule->basis.scale + 0.004;
        const double most = rule->most_per_group;
        parts.sum = (int64_t)(amount < most ? amount : most) * (int64_t)rule->basis.scale;
        parts.violations = parts.sum > 0 ? parts.violations : 0;
    }
    return (lehr_tally){parts.sum, 0,
                        rule->counts_groups ? parts.violations > 0 : parts.violations};
}

typedef struct explain_space {
    lehr_meeting *meetings; /* also serves as `spare` */
    int32_t *items;
} explain_space;

bool explain_space_open(lehr_context *context, const group_rule *rule, explain_space *space);

/* Puts a broken group into words. */
void group_explain(const event_group *group, const lehr_timetable *shown, const lehr_value *values,
                   explain_space space, lehr_report *report);

#endif
