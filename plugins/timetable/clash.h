/* The clash rung. A rule on it is about shared resources or about rooms. */
#ifndef LEHR_TIMETABLE_CLASH_H
#define LEHR_TIMETABLE_CLASH_H

#include "joint_classes.h"
#include "rivals.h"
#include "scope_names.h"
#include "scratch.h"

typedef struct clash_rule {
    rule_basis basis; /* its blank has the timetable that messages show */
    lehr_clash_rule definition;
    const lehr_timetable *timetable; /* the exact one */
    const column *per;               /* only events that share a value of it clash; or NULL */
    bool has_scope;                  /* of any kind, `per` included */
    /* For rooms without a scope. */
    bool stops_at_one, times_overlap_themselves;
    const lehr_event_set *rivals; /* for shared resources without a scope, else NULL */
} clash_rule;

/* One thread's instance. */
typedef struct clash {
    const clash_rule *rule;
    const lehr_timetable *timetable; /* these two are the rule's */
    const lehr_event_set *rivals;
    lehr_context *context;
    const lehr_occupancy *now;
    scratch_space *spare;
    uint64_t *moved_bits; /* with rivals; empty between calls */
    int32_t *events;      /* scratch, for every event */
} clash;

extern const lehr_rung clash_rung;

static inline bool clash_is_about_rooms(const clash_rule *rule) {
    return rule->definition.of == LEHR_ROOM;
}

bool clash_scope_has_pair(const clash_rule *rule, int32_t a, int32_t b);

/* Whether two events that share a resource or a room, as the rule asks, must not overlap. */
LEHR_INLINE bool clash_keeps_apart(const clash_rule *rule, int32_t a, int32_t b) {
    return !taught_together(rule->timetable, rule->basis.joint, a, b) &&
           (!rule->has_scope || clash_scope_has_pair(rule, a, b));
}

typedef struct sharer_walk {
    const lehr_resource *resource;
    int32_t resources_seen, events_seen;
    int32_t other;
} sharer_walk;

/* Steps, from a walk that is all zero, through the events of each resource of the rule's kinds that
 * an event has. The event itself is among them. False at the end. */
LEHR_INLINE bool clash_next_sharer(const clash_rule *rule, int32_t event, sharer_walk *walk) {
    const lehr_indices own = rule->timetable->events[event].resources;
    while (!walk->resource || walk->events_seen == walk->resource->events.count) {
        if (walk->resources_seen == own.count) {
            return false;
        }
        const lehr_resource *next = &rule->timetable->resources[own.at[walk->resources_seen++]];
        walk->resource = next->kind & rule->definition.of ? next : NULL;
        walk->events_seen = 0;
    }
    walk->other = walk->resource->events.at[walk->events_seen++];
    return true;
}

LEHR_INLINE bool placed_overlap(const lehr_timetable *timetable, const lehr_value *values,
                                int32_t a, int32_t b) {
    const lehr_value first = lehr_time_of(values, a);
    const lehr_value second = lehr_time_of(values, b);
    return (first | second) >= 0 &&
           lehr_times_overlap(&timetable->times[first], &timetable->times[second]);
}

/* These give the number of clashes in a state. */
int32_t shared_clashes(const clash_rule *rule, const lehr_value *values, lehr_report *report);
int32_t room_clashes(const clash_rule *rule, scratch_space *spare, const lehr_value *values,
                     lehr_report *report);

/* These give its change, for a rule without a scope; the second only if no moved event is taught
 * together with another. */
int32_t shared_clashes_delta(clash *self, const lehr_move *move);
int32_t room_clashes_delta(clash *self, const lehr_move *move);

/* These serve any rule: the clashes of a moved event, in the state before the move or after it. A
 * pair that moves is counted by its later event. */
int32_t shared_clashes_of(const clash_rule *rule, const lehr_move *move, const lehr_value *values,
                          int32_t event);
int32_t room_clashes_of(const clash_rule *rule, const lehr_occupancy *now, const lehr_move *move,
                        const lehr_value *values, int32_t event);

/* The same for any event of a state, in which only it may be elsewhere than `now` has it. */
int32_t clashes_of_event(const clash_rule *rule, const lehr_occupancy *now,
                         const lehr_value *values, int32_t event);

/* A resource of the rule's kinds that two rivals share. */
const lehr_resource *shared_resource(const clash_rule *rule, int32_t a, int32_t b);

void clash_check(void *self, lehr_report *report);

#endif
