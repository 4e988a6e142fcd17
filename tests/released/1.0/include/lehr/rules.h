/* The placement and resource rungs: write what one meeting or one schedule costs, and the plugin
 * `timetable` does the bookkeeping. This is the one header that a timetabling rule needs. */
#ifndef LEHR_RULES_H
#define LEHR_RULES_H

#include <lehr/clash.h>
#include <lehr/plugin.h>
#include <lehr/timetable_text.h>

#define LEHR_PLACEMENT_RUNG "placement/1"
#define LEHR_RESOURCE_RUNG "resource/1"

/* An event at a time, in a room. */
typedef struct lehr_meeting {
    const lehr_event *event;
    const lehr_time *time;
    const lehr_room *room; /* NULL for an event without one */
    int32_t start, end;    /* those of `time` */
} lehr_meeting;

/* The meetings of one lecturer, cohort, programme, course or room: never none, by day and start,
 * with ties in input order. Where weeks differ, each kind of week is a schedule of its own. A
 * meeting on several days is in each day's schedule, and once in the week's, under its first day.
 */
typedef struct lehr_schedule {
    const lehr_resource *resource; /* NULL for a room */
    const lehr_room *room;         /* NULL for a resource */
    int32_t day;                   /* -1 for a whole week */
    const lehr_meeting *meetings;
    int32_t count;
} lehr_schedule;

/* A rule at work. Its judge reads the first fields and answers by lehr_charge and lehr_pass. A
 * judge must depend on its arguments alone: it runs on any thread, and its answers are cached. */
typedef struct lehr_rule lehr_rule;
struct lehr_rule {
    uint32_t size;
    const lehr_timetable *timetable;
    const lehr_setting *options;
    const lehr_setting *plugin_options;
    const void *data;     /* what the rule's `prepare` made */
    const bool *in_scope; /* per resource, or NULL for all: see LEHR_FOR_EACH */

    double sum, worst, least;
    int32_t parts, violations;
    void (*explain)(lehr_rule *rule, const char *format, ...) LEHR_PRINTF(2, 3);
    const lehr_resource *subject;
    const lehr_meeting *pair[2];
};

/* Adds a part; true if it is a violation that somebody wants explained. */
LEHR_INLINE bool lehr_add_part(lehr_rule *rule, double cost) {
    rule->sum += cost;
    rule->worst = cost > rule->worst ? cost : rule->worst;
    rule->least = cost < rule->least ? cost : rule->least;
    rule->parts++;
    rule->violations += cost > 0;
    return rule->explain != NULL && cost > 0;
}

/* lehr_charge(rule, cost, format, ...) adds one part that costs 0 or more (at most 1 in a mean or a
 * worst). Above 0 it is a violation, and the text says why; Lehr adds who, when and where. The text
 * and its arguments are evaluated for reports only. */
#define lehr_charge(rule, cost, ...) \
    (lehr_add_part((rule), (cost)) ? (rule)->explain((rule), __VA_ARGS__) : (void)0)

/* The same in a placement rule, for a part that falls on one of the event's resources. */
#define lehr_charge_to(rule, resource, cost, ...)                               \
    (lehr_add_part((rule), (cost))                                              \
         ? ((rule)->subject = (resource), (rule)->explain((rule), __VA_ARGS__)) \
         : (void)0)

/* The same in a resource rule, for a part that only two of the schedule's meetings are to blame
 * for. */
#define lehr_charge_pair(rule, first, second, cost, ...)                                     \
    (lehr_add_part((rule), (cost)) ? ((rule)->pair[0] = (first), (rule)->pair[1] = (second), \
                                      (rule)->explain((rule), __VA_ARGS__))                  \
                                   : (void)0)

/* Adds a part that costs nothing. Only a mean needs those. */
LEHR_INLINE void lehr_pass(lehr_rule *rule) {
    rule->parts++;
}

/* The event's next resource of these kinds after `previous` (or the first after NULL), if any. */
static inline const lehr_resource *lehr_next_resource(const lehr_rule *rule,
                                                      const lehr_event *event, uint32_t kinds,
                                                      const lehr_resource *previous) {
    for (int32_t i = 0; i < event->resources.count; i++) {
        const int32_t index = event->resources.at[i];
        const lehr_resource *resource = &rule->timetable->resources[index];
        if (previous) {
            previous = resource == previous ? NULL : previous;
        } else if ((resource->kind & kinds) && (!rule->in_scope || rule->in_scope[index])) {
            return resource;
        }
    }
    return NULL;
}

/* LEHR_FOR_EACH(lecturer, LEHR_LECTURER, rule, meeting->event) { ... } visits an event's resources
 * of some kinds, less those that the configuration leaves out of the rule. */
/* NOLINTBEGIN(bugprone-macro-parentheses): `name` is being declared. */
#define LEHR_FOR_EACH(name, kinds, rule, event)                                                  \
    for (const lehr_resource *name = lehr_next_resource((rule), (event), (kinds), NULL); (name); \
         (name) = lehr_next_resource((rule), (event), (kinds), (name)))
/* NOLINTEND(bugprone-macro-parentheses) */

/* What a judge reads, beside the event. The less, the smaller the tables and the fewer the calls;
 * what it does not read may be NULL in a meeting. */
typedef enum lehr_reads {
    LEHR_TIME_AND_ROOM = 0,
    LEHR_TIME_ONLY = 1,
    LEHR_ROOM_ONLY = 2 /* not asked about events without a room */
} lehr_reads;

typedef struct lehr_placement_rule {
    uint32_t size;
    lehr_reads reads;
    lehr_prepare prepare; /* optional: makes `rule->data`, and may refuse bad settings */
    void (*judge)(lehr_rule *rule, const lehr_meeting *meeting);
    /* Optional. False if this event can never cost or count: it is then left out. */
    bool (*concerns)(const lehr_rule *rule, const lehr_event *event);
} lehr_placement_rule;

typedef enum lehr_span { LEHR_EACH_DAY = 0, LEHR_WHOLE_WEEK = 1 } lehr_span;

typedef struct lehr_resource_rule {
    uint32_t size;
    uint32_t of; /* one or more of lehr_kind */
    lehr_span span;
    lehr_reads reads;
    lehr_prepare prepare; /* optional: makes `rule->data`, and may refuse bad settings */
    /* Optional. False if this resource can never cost or count: it is then left out. */
    bool (*concerns)(const lehr_rule *rule, const lehr_resource *resource);
    void (*judge)(lehr_rule *rule, const lehr_schedule *schedule);
    /* Optional, for `lehr check`: charges what no timetable can avoid, given the days on which the
     * resource's events may meet. Neither this nor `concerns` is asked about rooms. */
    void (*check)(lehr_rule *rule, const lehr_resource *resource, uint32_t days);
    /* True if no further meeting can mend a violation. `lehr check` then names each event that
     * breaks a rule on times all by itself, wherever it starts. */
    bool only_worsens;
} lehr_resource_rule;

/* Each opens the initialiser of a lehr_constraint. */
#define LEHR_PLACEMENT_RULE(...)                                                           \
    .size = sizeof(lehr_constraint), .needs = LEHR_TIMETABLE, .rung = LEHR_PLACEMENT_RUNG, \
    .definition = &(const lehr_placement_rule) {                                           \
        .size = sizeof(lehr_placement_rule), __VA_ARGS__                                   \
    }
#define LEHR_RESOURCE_RULE(...)                                                           \
    .size = sizeof(lehr_constraint), .needs = LEHR_TIMETABLE, .rung = LEHR_RESOURCE_RUNG, \
    .definition = &(const lehr_resource_rule) {                                           \
        .size = sizeof(lehr_resource_rule), __VA_ARGS__                                   \
    }

#endif
