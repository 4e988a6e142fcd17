/* The rules between classes, and what several of them share. */
#ifndef LEHR_CLASS_RULES_RULES_H
#define LEHR_CLASS_RULES_RULES_H

#include <lehr/rules.h>

/* Loading this plugin changes nothing until the configuration or the input names such a rule. */
enum { HARD_WHEN_NAMED = LEHR_OFF_BY_DEFAULT | LEHR_HARD | LEHR_YIELDS_NAME };

/* Opens the initialiser of a rule between classes. */
#define CLASS_RULE(...) LEHR_GROUP_RULE(__VA_ARGS__), .flags = HARD_WHEN_NAMED, .weight = 1

/* Its limit lets a minute of the day be added to it. */
#define COUNT_OPTION(name, fallback, help) \
    { (name), LEHR_INTEGER, (fallback), (help), .min = 0, .max = INT32_MAX >> 1 }

LEHR_INLINE int32_t option_count(const lehr_rule *rule, int option) {
    return (int32_t)rule->options[option].integer;
}

LEHR_INLINE int32_t larger(int32_t a, int32_t b) {
    return a > b ? a : b;
}

LEHR_INLINE int32_t excess_over(int32_t amount, int32_t limit) {
    return larger(amount - limit, 0);
}

LEHR_INLINE uint32_t days_of(const lehr_group *group) {
    uint32_t days = 0;
    for (int32_t i = 0; i < group->count; i++) {
        days |= group->meetings[i].time->days;
    }
    return days;
}

/* For the meetings of one class. */
static inline const char *class_id(const lehr_rule *rule, const lehr_group *meetings) {
    return rule->timetable->resources[meetings->meetings[0].event->course].id;
}

extern const lehr_constraint in_order, same_time, same_day, back_to_back, taught_together,
    max_at_once, max_days, max_day_load, max_breaks, max_block;
extern const lehr_constraint same_hour, days_apart, no_overlap, one_room, within_same_hours,
    different_hours, within_same_days, within_same_weeks, different_weeks, overlap, different_rooms,
    same_attendees, in_term_order, max_day_span, min_gap;
extern const lehr_constraint time_penalty, room_penalty;

#endif
