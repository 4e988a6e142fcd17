/* The clash rung. A rule on it is about shared resources or about rooms. */
#ifndef LEHR_TIMETABLE_CLASH_H
#define LEHR_TIMETABLE_CLASH_H

#include "rivals.h"

#include <lehr/clash.h>
#include <lehr/rung.h>

typedef struct clash_rule {
    const lehr_timetable *timetable;
    const lehr_problem *problem;
    rivalry scope;
    bool beyond_first;
    const lehr_event_set *rivals; /* NULL for rooms */
} clash_rule;

/* One thread's instance. */
typedef struct clash {
    clash_rule rule;
    lehr_context *context;
    const lehr_occupancy *now;
    uint64_t *moved_bits; /* empty between calls */
    int32_t *events;      /* scratch, for every event */
    int32_t *room_heads;  /* scratch, for every room */
} clash;

extern const lehr_rung clash_rung;

static inline bool clash_in_scope(const clash_rule *rule, int32_t event) {
    return !rule->scope.in_scope || rule->scope.in_scope[event];
}

LEHR_INLINE bool placed_overlap(const lehr_timetable *timetable, const lehr_value *values,
                                int32_t a, int32_t b) {
    const lehr_value first = lehr_time_of(values, a);
    const lehr_value second = lehr_time_of(values, b);
    return (first | second) >= 0 &&
           lehr_times_overlap(&timetable->times[first], &timetable->times[second]);
}

/* These give the number of clashes, or its change. */
int32_t shared_clashes(clash *self, const lehr_value *values, lehr_report *report);
int32_t shared_clashes_delta(clash *self, const lehr_move *move);
int32_t room_clashes(clash *self, const lehr_value *values, lehr_report *report);
int32_t room_clashes_delta(clash *self, const lehr_move *move);

/* A resource of the rule's kinds that two rivals share. */
const lehr_resource *shared_resource(const clash_rule *rule, int32_t a, int32_t b);

void clash_check(void *self, lehr_report *report);

#endif
