/* The keys that limit a rule on any rung to some classes, people or rooms, and that part its
 * classes into groups. Reading them takes time and memory in proportion to what they name. */
#ifndef LEHR_TIMETABLE_SCOPE_H
#define LEHR_TIMETABLE_SCOPE_H

#include "index_lists.h"

#include <lehr/timetable.h>

/* The first of a rung's options, which it may follow with its own. */
/* clang-format off */
#define SCOPE_OPTIONS                                                                          \
    {.name = "lecturers", .type = LEHR_ITEMS, .help = "Limits the rule to these lecturers"},   \
    {.name = "cohorts", .type = LEHR_ITEMS, .help = "Limits the rule to these cohorts"},       \
    {.name = "programmes", .type = LEHR_ITEMS, .help = "Limits the rule to these programmes"}, \
    {.name = "courses", .type = LEHR_ITEMS, .help = "Limits the rule to these courses"},       \
    {.name = "rooms", .type = LEHR_ITEMS, .help = "Limits the rule to meetings in these rooms"}, \
    {.name = "classes", .type = LEHR_ITEMS,                                                    \
     .help = "Limits the rule to these classes: ids, course codes or column=text, in order"},  \
    {.name = "per", .type = LEHR_TEXT, .help = "A column: the rule holds for each of its values"}
/* clang-format on */
enum { SCOPE_KIND_COUNT = 4, SCOPE_ROOMS = 4, SCOPE_CLASSES, SCOPE_PER, SCOPE_OPTION_COUNT };

/* Those alone, as a rung's `options`. */
extern const lehr_option scope_options[];

/* All lists are ascending. */
typedef struct scope {
    /* Those that match every key: `classes` names them, and they have one of the named resources of
     * each kind that is limited. All events, unless `limits_events`. */
    lehr_indices events;
    lehr_indices classes; /* the events that `classes` names, or all unless `limits_classes` */
    bool limits_events, limits_classes;
    uint32_t kinds;     /* of resource: those that are limited */
    lehr_indices named; /* the resources that are named */
    /* Per resource: it is named, or its kind is not limited. NULL if none is. Rules that name the
     * same resources share it. */
    const bool *resources;
    lehr_indices rooms; /* only meetings in these count; empty takes all */
} scope;

LEHR_INLINE bool scope_has_event(const scope *limits, int32_t event) {
    return !limits->limits_events || sorted_has(limits->events, event);
}

LEHR_INLINE bool scope_has_room(const scope *limits, lehr_value room) {
    const lehr_indices rooms = limits->rooms;
    return rooms.count == 0 ||
           (room >= rooms.at[0] && room <= rooms.at[rooms.count - 1] && sorted_has(rooms, room));
}

/* Reads the scope of a constraint, from its `prepare`. An unknown name is a bad setting. */
lehr_status scope_read(lehr_context *context, scope *limits);

/* Whether an event has one of the named resources of each of these kinds. */
bool scope_covers(const scope *limits, const lehr_timetable *timetable, int32_t event,
                  uint32_t kinds);

/* Makes `list` the resources of these kinds that any of the events has, in ascending order. False
 * means that memory ran out, which is recorded. */
bool list_resources(lehr_context *context, lehr_indices events, uint32_t kinds, index_list *list);

static inline bool scope_has_per(const lehr_context *context) {
    return context->rung_options[SCOPE_PER].text[0] != '\0';
}

static inline bool scope_names_classes(const lehr_context *context) {
    return context->items.count > 0 || context->rung_options[SCOPE_CLASSES].item_count > 0;
}

static inline bool scope_names_groups(const lehr_context *context) {
    return scope_names_classes(context) || scope_has_per(context);
}

typedef struct scope_member {
    int32_t event;
    int32_t position; /* of the first item of `classes` that names it, or 0 without that key */
} scope_member;

typedef struct scope_group {
    const scope_member *members; /* by position and then event; never none */
    int32_t count;
    const char *label; /* such as "course_code CS101", or "" */
} scope_group;

typedef struct scope_groups {
    const scope_group *at;
    int32_t count;
} scope_groups;

/* The events in scope, from a constraint's `prepare`: a group for each value of the column `per`,
 * else of `usual_per`, else (if that is NULL) one group. Each of the context's `items` has a
 * position of its own, repeats too. If the input lacks the column `usual_per`, there are no groups.
 */
lehr_status scope_list_groups(lehr_context *context, const scope *limits, const char *usual_per,
                              scope_groups *groups);

/* A group's events in ascending order, each once; `at` is NULL if memory ran out. */
lehr_indices scope_group_events(lehr_context *context, const scope_group *group);

#endif
