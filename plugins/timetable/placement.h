/* The placement rung: rules that judge one event at one time, in one room, or both. */
#ifndef LEHR_TIMETABLE_PLACEMENT_H
#define LEHR_TIMETABLE_PLACEMENT_H

#include "judging.h"

#include <lehr/guide.h>

extern const lehr_rung placement_rung;

/* What a rule's judge answers over the domains. */
typedef struct placement_survey {
    bool complete;     /* false if that took too many calls: the rest is then unknown */
    bool cost_varies;  /* some event's sum or violations depend on its place */
    bool count_varies; /* the same for its number of parts */
    bool violated;
    int64_t count;   /* of parts, where that does not vary */
    int64_t max_sum; /* of any one event */
} placement_survey;

typedef struct placement_rule {
    rule_basis basis;
    lehr_placement_rule definition;
    const bool *judged; /* per event: in scope, and of concern */
    placement_survey survey;
    int32_t position;                  /* among what `join` received */
    const struct dead_ends *dead_ends; /* hard rules, once joined */
} placement_rule;

typedef struct placement_rules {
    placement_rule **at;
    int32_t count;
} placement_rules;

/* The events for which the hard rules leave no clean place. */
typedef struct dead_ends {
    placement_rules rules;
    const lehr_domain *domains; /* as they were before those rules narrowed them */
    const uint8_t *stuck; /* per event: bit `reads` is set if rules of that sort are to blame */
} dead_ends;

/* What the rule does not read is ignored, and may be LEHR_UNASSIGNED. `rule` is a copy of the
 * rule's blank. */
LEHR_INLINE lehr_tally placement_judge(const placement_rule *source, lehr_rule *rule, int32_t event,
                                       lehr_value time, lehr_value room) {
    const lehr_reads reads = source->definition.reads;
    if (!source->judged[event] || (reads == LEHR_ROOM_ONLY ? room : time) == LEHR_UNASSIGNED) {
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

/* Narrows the domains by the hard rules, and gives each of them its `dead_ends`. */
lehr_status placement_narrow(lehr_context *context, placement_rules hard);

/* How often those of the rules that read `reads` are violated at one place. */
int32_t placement_violations(placement_rules rules, lehr_reads reads, int32_t event,
                             lehr_value time, lehr_value room);

/* Puts as many of the rules, which are all hard or all soft, into one fold as tables can hold.
 * Fills in the costs of the guide, unless that is NULL. */
lehr_status placement_fold(lehr_context *context, placement_rules rules,
                           lehr_placement_guide *guide);

void placement_list_violations(const placement_rule *source, const lehr_value *values,
                               lehr_report *report);
void placement_list_dead_ends(const placement_rule *source, lehr_report *report);

#endif
