/* The general rules, and what several of them share. */
#ifndef LEHR_RULES_RULES_H
#define LEHR_RULES_RULES_H

#include <lehr/rules.h>

/* Loading this plugin changes nothing until the configuration names one of its rules. */
enum { HARD = LEHR_OFF_BY_DEFAULT | LEHR_HARD, SOFT = LEHR_OFF_BY_DEFAULT };

#define MINUTES_OPTION(name, fallback, help) \
    { (name), LEHR_INTEGER, (fallback), (help), .min = 0, .max = 24 * 60 }
#define MARK_OPTION(name, fallback, help) \
    { (name), LEHR_NUMBER, (fallback), (help), .min = 0, .max = 1 }

/* The first option of a rule for lecturers and cohorts alike, which is_chosen reads. */
#define WHO_OPTION                                              \
    {                                                           \
        "who", LEHR_CHOICE, "both", "Whom it applies to",       \
            .words = LEHR_WORDS("both", "lecturers", "cohorts") \
    }
enum { WHO };
enum { PEOPLE = LEHR_LECTURER | LEHR_COHORT };

static inline bool is_chosen(const lehr_rule *rule, const lehr_resource *resource) {
    static const uint32_t kinds[] = {PEOPLE, LEHR_LECTURER, LEHR_COHORT};
    return (kinds[rule->options[WHO].word] & resource->kind) != 0;
}

static inline bool has_several_events(const lehr_rule *rule, const lehr_resource *resource) {
    (void)rule;
    return resource->events.count > 1;
}

static inline int32_t larger(int32_t a, int32_t b) {
    return a > b ? a : b;
}

/* The nearest number from 0 to `most`. */
static inline int32_t within(int32_t number, int32_t most) {
    return larger(number < most ? number : most, 0);
}

/* Refuses two clock options that are less than `minutes` apart. */
static inline lehr_status check_window(lehr_context *context, int from, int until,
                                       int32_t minutes) {
    const lehr_setting *options = context->options;
    if (options[until].integer - options[from].integer >= minutes) {
        return LEHR_OK;
    }
    const bool moved_end = strcmp(options[until].origin, "default") != 0;
    return context->host->fail(
        context, LEHR_BAD_SETTINGS, "%s: 'until' (%s) must be at least %d min after 'from' (%s)",
        options[moved_end ? until : from].origin, options[until].text, minutes, options[from].text);
}

extern const lehr_constraint no_room_conflict, no_lecturer_conflict, no_cohort_conflict,
    room_capacity, max_daily_periods, class_type_time_match, exclusive_room,
    lecturer_unavailability, room_unavailability, class_unavailability, blocked_time, allowed_rooms,
    fixed_time, fixed_room, different_days;
extern const lehr_constraint preferred_time, preferred_room, research_day, overflow_penalty,
    compactness, transit_time, lunch_break, longest_run, max_days_per_week, max_cohort_periods,
    cohort_gaps, lecturer_gaps, building_travel, same_room, spare_seats;

#endif
