/* The placement rung: rules that judge one event at one time, in one room, or both. */
#ifndef LEHR_TIMETABLE_PLACEMENT_H
#define LEHR_TIMETABLE_PLACEMENT_H

#include "rule_list.h"
#include "scratch.h"

#include <lehr/guide.h>

#include <math.h>

extern const lehr_rung placement_rung;

/* What a rule's judge answers over the domains. */
typedef struct placement_survey {
    bool complete;     /* false if that would take too many calls: the rest is then unknown */
    bool cost_varies;  /* some event's sum or violations depend on its place */
    bool count_varies; /* the same for its number of parts */
    bool violated;
    int64_t count;   /* of parts, where that does not vary */
    int64_t max_sum; /* of any one event */
} placement_survey;

typedef struct placement_rule {
    rule_basis basis; /* its `events` are those in scope and of concern */
    lehr_placement_rule definition;
    lehr_reads reads; /* as defined, but a rule on times reads rooms too if its scope has some */
    placement_survey survey;
    const struct dead_ends *dead_ends; /* hard rules, once joined */
} placement_rule;

LEHR_INLINE placement_rule *placement_rule_at(rule_list rules, int32_t i) {
    return (placement_rule *)rules.at[i];
}

/* Whether its penalty is a sum over events, as a mean is whose number of parts never changes. */
static inline bool placement_is_summed(const placement_rule *source) {
    const placement_survey *survey = &source->survey;
    return source->basis.combine == LEHR_SUM ||
           (source->basis.combine == LEHR_MEAN && survey->complete && !survey->count_varies);
}

/* From the sum in a summed rule's tally to its weighted cost. */
static inline double placement_factor(const placement_rule *source) {
    return rule_weight(&source->basis) / source->basis.scale /
           (source->basis.combine == LEHR_MEAN ? (double)source->survey.count : 1);
}

/* The events for which the hard rules leave no clean place. */
typedef struct dead_ends {
    rule_list rules;
    const lehr_domain *domains; /* as they were before those rules narrowed them */
    const uint8_t *stuck; /* per event: bit `reads` is set if rules of that sort are to blame */
} dead_ends;

/* For one of the rule's events. What it does not read is ignored, and may be LEHR_UNASSIGNED.
 * `rule` is a copy of the rule's blank. */
LEHR_INLINE lehr_tally placement_judge(const placement_rule *source, lehr_rule *rule, int32_t event,
                                       lehr_value time, lehr_value room) {
    const lehr_reads reads = source->reads;
    if ((reads == LEHR_ROOM_ONLY ? room : time) == LEHR_UNASSIGNED ||
        !scope_has_room(&source->basis.limits, room)) {
        return (lehr_tally){0};
    }
    const lehr_timetable *timetable = rule->timetable;
    const lehr_meeting meeting =
        reads == LEHR_ROOM_ONLY
            ? (lehr_meeting){.event = &timetable->events[event], .room = &timetable->rooms[room]}
            : meeting_at(timetable, event, time, reads == LEHR_TIME_ONLY ? LEHR_UNASSIGNED : room);
    source->definition.judge(rule, &meeting);
    return rule_take(&source->basis, rule, source->basis.scale);
}

/* The same for an event as a state has it, where one without a time is not judged at all. */
LEHR_INLINE lehr_tally placement_judge_in(const placement_rule *source, lehr_rule *rule,
                                          const lehr_value *values, int32_t event) {
    const lehr_value time = lehr_time_of(values, event);
    return time == LEHR_UNASSIGNED
               ? (lehr_tally){0}
               : placement_judge(source, rule, event, time, lehr_room_of(values, event));
}

/* Every time of one list with every room of the other. */
typedef struct places {
    lehr_indices times, rooms;
} places;

/* The places of an event that rules of one sort can tell apart. */
places placement_places(const lehr_domain *domains, int32_t event, lehr_reads reads);

/* Looks at the events with bit `reads` in `only`, or at all if that is NULL. */
placement_survey placement_take_survey(const placement_rule *source, const uint8_t *only);

/* The same for a rule that no table is to hold: it is left incomplete once the cost varies. */
placement_survey placement_take_short_survey(const placement_rule *source);

/* Whether tables over the times and rooms of these rules' events are worth their making. */
bool placement_pairs_are_few(const lehr_context *context, const rule_index *rules);

/* Makes an index of the rules for each value of `reads`. */
lehr_status placement_index_rules(lehr_context *context, rule_list rules,
                                  rule_index indexes[READS_COUNT]);

/* A cell of a row holds a cost above the number of violations. */
enum { VIOLATION_BITS = 20 };
#define VIOLATION_MASK ((INT64_C(1) << VIOLATION_BITS) - 1)

LEHR_INLINE int64_t placement_cell(lehr_tally tally, double factor) {
    return (tally.sum ? llround((double)tally.sum * factor) : 0) * (VIOLATION_MASK + 1) +
           tally.violations;
}

/* Clears a row from the first of the values to the last. */
void placement_clear_row(int64_t *row, lehr_indices values);

/* Sets row[value] to what rules that read alike charge an event: at each of some times if they read
 * only those, else in each of some rooms at `time`. Without `factors`, one for each rule, it counts
 * the violations alone. */
void placement_fill_row(const rule_index *rules, const double *factors, int32_t event,
                        lehr_value time, lehr_indices values, int64_t *row);

/* Whether none of the rules is violated at a place. */
bool placement_allowed(const rule_index *rules, int32_t event, lehr_value time, lehr_value room);

/* Narrows the domains by the hard rules, and gives each of them its `dead_ends`. */
lehr_status placement_narrow(lehr_context *context, rule_list hard);

/* Adds up as many of the rules, which are all hard or all soft, as tables can hold. Fills in the
 * costs of the guide, unless that is NULL. NULL means failure, already recorded. */
typedef struct placement_tables placement_tables;
placement_tables *placement_tabulate(lehr_context *context, rule_list rules,
                                     lehr_placement_guide *guide);

/* For one of the rules that they were given. */
bool placement_tables_hold(const placement_tables *tables, const placement_rule *source);

/* For a place within the domains: none of their rules on time and room together is violated. */
bool placement_tables_allow(const placement_tables *tables, int32_t event, lehr_value time,
                            lehr_value room);

/* Makes one fold of those of the rules that the tables hold. */
lehr_status placement_fold(lehr_context *context, placement_tables *tables, rule_list rules);

/* Narrows, folds, and publishes the guide. */
lehr_status placement_join(lehr_context *context, lehr_context *const *members, int32_t count);

lehr_tally placement_evaluate(const placement_rule *source, const lehr_value *values);

/* Per event: a hard rule on time and room together may forbid it a place. NULL if for none. */
const bool *placement_pair_events(const lehr_placement_guide *guide);

/* These take LEHR_TIME_ONLY or LEHR_ROOM_ONLY. They are about the soft rules of that sort that are
 * summed but missing from the guide's rows: whether there are any, and their weighted cost. */
bool placement_has_unfolded(const lehr_placement_guide *guide, lehr_reads reads);
double placement_unfolded_cost(const lehr_placement_guide *guide, int32_t event, lehr_reads reads,
                               lehr_value value);

void placement_list_violations(const placement_rule *source, const lehr_value *values,
                               lehr_report *report);
void placement_list_dead_ends(const placement_rule *source, scratch_space *spare,
                              lehr_report *report);

#endif
