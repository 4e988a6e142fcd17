/* What the rungs have in common: calling a rule's judge, and turning its
 * answer into a tally. */
#ifndef LEHR_TIMETABLE_JUDGING_H
#define LEHR_TIMETABLE_JUDGING_H

#include "scope.h"

#include <lehr/rules.h>

/* A configured rule, shared by all threads. */
typedef struct rule_basis {
    lehr_context *context;
    lehr_rule blank; /* copy it to call a judge */
    scope limits;
    lehr_combine combine;
    double scale;
    double max_part, max_sum; /* of one call of the judge */
    const int32_t *joint;     /* from joint_classes_of */
    /* The rest is for the rung to set, if it uses rule_list.h. */
    lehr_indices
        events;       /* ascending: those whose moves can change its cost; at first, the scope's */
    int32_t position; /* among what `join` received */
    bool is_folded;   /* the search does not ask the rule's own scorer */
} rule_basis;

double rule_scale(lehr_combine combine);

/* Copies the constraint's definition, which may be shorter than the `size` that this rung knows. */
void rule_read_definition(const lehr_context *context, void *definition, size_t size);

/* Reads the scope and calls the rule's `prepare`. No total is to overflow that has up to
 * `max_calls` answers in it. */
lehr_status rule_basis_open(lehr_context *context, lehr_prepare prepare, double max_calls,
                            rule_basis *basis);

/* Sets `max_calls` anew, for a rung that knows it only once it has the scope. */
void rule_basis_bound(rule_basis *basis, double max_calls);

static inline bool rule_covers(const rule_basis *basis, int32_t event) {
    return scope_has_event(&basis->limits, event);
}

/* Ends the solve, because the judge's answer is out of range. */
void rule_refuse(const rule_basis *basis, const lehr_rule *rule);

/* The parts charged since the last call, with their costs multiplied by `scale`. */
LEHR_INLINE lehr_tally rule_take(const rule_basis *basis, lehr_rule *rule, double scale) {
    lehr_tally tally = {0, rule->parts, rule->violations};
    if (rule->sum <= basis->max_sum && rule->worst <= basis->max_part && rule->least >= 0) {
        const double cost = basis->combine == LEHR_WORST ? rule->worst : rule->sum;
        tally.sum = (int64_t)(cost * scale + 0.5); // NOLINT(bugprone-incorrect-roundings)
    } else {
        rule_refuse(basis, rule);
    }
    rule->sum = rule->worst = rule->least = 0;
    rule->parts = rule->violations = 0;
    return tally;
}

LEHR_INLINE void tally_join(lehr_tally *total, lehr_tally part, lehr_combine combine) {
    if (combine != LEHR_WORST) {
        total->sum += part.sum;
    } else if (part.sum > total->sum) {
        total->sum = part.sum;
    }
    total->count += part.count;
    total->violations += part.violations;
}

LEHR_INLINE lehr_meeting meeting_at(const lehr_timetable *timetable, int32_t event, lehr_value time,
                                    lehr_value room) {
    const lehr_time *when = &timetable->times[time];
    return (lehr_meeting){.event = &timetable->events[event],
                          .time = when,
                          .room = room == LEHR_UNASSIGNED ? NULL : &timetable->rooms[room],
                          .start = when->start,
                          .end = when->end};
}

LEHR_INLINE bool event_moves(const lehr_move *move, int32_t event) {
    return lehr_time_of(move->before, event) != lehr_time_of(move->after, event) ||
           lehr_room_of(move->before, event) != lehr_room_of(move->after, event);
}

/* A day's schedule goes by start, and a week's by first day and start. */
LEHR_INLINE int64_t time_rank(lehr_span span, const lehr_time *time) {
    const int64_t day = span == LEHR_EACH_DAY || !time->days ? 0 : lehr_lowest_bit(time->days);
    return (day << 32) + time->start;
}

/* Ties go by input order. */
LEHR_INLINE bool meeting_comes_before(lehr_span span, const lehr_meeting *a,
                                      const lehr_meeting *b) {
    return time_rank(span, b->time) - time_rank(span, a->time) + (a->event < b->event) > 0;
}

/* What a judge gave as the reason for a charge. */
lehr_phrase reason_text(const char *format, va_list arguments) LEHR_PRINTF(1, 0);

/* "lecturer L004 (Lecturer 4)" */
lehr_phrase resource_text(const lehr_resource *resource);

#endif
