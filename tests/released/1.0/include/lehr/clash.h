/* The clash rung: events that share something must not overlap. The plugin `timetable` has it. */
#ifndef LEHR_CLASH_H
#define LEHR_CLASH_H

#include <lehr/constraint.h>
#include <lehr/timetable.h>

#define LEHR_CLASH_RUNG "clash/1"

/* A pair of overlapping events costs 1, however many resources they share. Hard clash rules also
 * tell the first timetable and the general moves what to keep apart. */
typedef struct lehr_clash_rule {
    uint32_t size;
    uint32_t of;       /* kinds of resource, or LEHR_ROOM alone */
    bool beyond_first; /* rooms: count the events that find theirs taken, not the pairs */
} lehr_clash_rule;

/* Opens the initialiser of a lehr_constraint. */
#define LEHR_CLASH_RULE(...)                                                           \
    .size = sizeof(lehr_constraint), .needs = LEHR_TIMETABLE, .rung = LEHR_CLASH_RUNG, \
    .definition = &(const lehr_clash_rule) {                                           \
        .size = sizeof(lehr_clash_rule), __VA_ARGS__                                   \
    }

#endif
