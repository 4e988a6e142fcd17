/* The options that limit a rule on any rung to some lecturers, cohorts, programmes or courses. */
#ifndef LEHR_TIMETABLE_SCOPE_H
#define LEHR_TIMETABLE_SCOPE_H

#include <lehr/timetable.h>

/* A rung's `options`. */
extern const lehr_option scope_options[];

/* Each array is NULL when the rule is not limited. */
typedef struct scope {
    /* Per event: it has one of the named resources of every kind that is limited. */
    const bool *events;
    /* Per resource: it is named, or its kind is not limited. */
    const bool *resources;
    uint32_t kinds;     /* those that are limited */
    lehr_indices rooms; /* only meetings in these count; empty takes all */
} scope;

LEHR_INLINE bool scope_has_room(const scope *limits, lehr_value room) {
    return limits->rooms.count == 0 || lehr_indices_have(limits->rooms, room);
}

/* Reads the scope of a constraint, from its `prepare`. An unknown name is a bad setting. */
lehr_status scope_read(lehr_context *context, scope *limits);

/* Whether an event has one of the named resources of each of these kinds. */
bool scope_covers(const scope *limits, const lehr_timetable *timetable, int32_t event,
                  uint32_t kinds);

/* As scope_read, for the events alone. */
lehr_status scope_events(lehr_context *context, const bool **in_scope);

#endif
