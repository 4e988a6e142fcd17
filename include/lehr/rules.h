/* The placement, resource and group rungs: write what one meeting, one schedule or one pair costs,
 * and the plugin `timetable` does the bookkeeping. This is the one header that a timetabling rule
 * needs. */
#ifndef LEHR_RULES_H
#define LEHR_RULES_H

#include <lehr/clash.h>
#include <lehr/plugin.h>
#include <lehr/timetable_text.h>

#define LEHR_PLACEMENT_RUNG "placement/1"
#define LEHR_RESOURCE_RUNG "resource/1"
#define LEHR_GROUP_RUNG "group/1"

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

    const int32_t *attendance; /* since 1.1; per event, or NULL: see lehr_attendance */
};

/* How many sit in an event's room: its own students, and those of the classes that are taught
 * together with it. */
static inline int32_t lehr_attendance(const lehr_rule *rule, const lehr_event *event) {
    return rule->attendance ? rule->attendance[event - rule->timetable->events] : event->students;
}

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

/* What Lehr can ask of two meetings without a judge, and so of many times at once. Two times
 * "meet" if they share a day and a week. N is the rule's first option, an integer. */
typedef enum lehr_relation {
    LEHR_NO_RELATION = 0,
    LEHR_ATTENDABLE = 1,       /* they do not meet, or there is time to travel between them */
    LEHR_NO_OVERLAP = 2,       /* they do not meet, or their hours are apart */
    LEHR_OVERLAP = 3,          /* the opposite */
    LEHR_SAME_HOUR = 4,        /* they start at one time of day */
    LEHR_NESTED_HOURS = 5,     /* the hours of one lie within the other's */
    LEHR_DIFFERENT_HOURS = 6,  /* their hours are apart, whatever the days */
    LEHR_NESTED_DAYS = 7,      /* the days of one are among the other's */
    LEHR_DAYS_APART = 8,       /* each day of one is at least N days from each of the other */
    LEHR_NESTED_WEEKS = 9,     /* the weeks of one are among the other's */
    LEHR_DIFFERENT_WEEKS = 10, /* they share no week */
    LEHR_TERM_ORDER = 11,      /* the first one first meets earlier in the term than the second */
    LEHR_DAY_SPAN = 12,        /* they do not meet, or both lie within N minutes */
    LEHR_MIN_GAP = 13,         /* they do not meet, or N minutes or more lie between them */
    LEHR_SAME_ROOM = 14,
    LEHR_DIFFERENT_ROOMS = 15
} lehr_relation;

/* The placed meetings of a group, never none, in the order in which it lists them. */
typedef struct lehr_group {
    const lehr_meeting *meetings;
    int32_t count;
    int32_t unplaced; /* how many more it has; a judge should charge only what they cannot mend */
} lehr_group;

/* Takes the groups that a rule finds for itself. */
typedef struct lehr_group_sink lehr_group_sink;
struct lehr_group_sink {
    uint32_t size;
    /* Copies the events, which are in the order that the rule is to see. A bad status has been
     * recorded. */
    lehr_status (*add)(lehr_group_sink *sink, lehr_indices events);
};

/* Which two of a group make a pair. The first of a pair is never listed after the second. */
typedef enum lehr_pairing {
    LEHR_ANY_TWO = 0,
    LEHR_EARLIER_AND_LATER = 1, /* any two that different items of `classes` name */
    LEHR_NEIGHBOURS = 2,        /* those of one item and the next */
    LEHR_EITHER_WAY = 3         /* any two, in both orders, for `concerns` to choose from */
} lehr_pairing;

/* Since 1.1. A rule between classes. Its groups come from the keys `classes` and `per`, else from
 * `groups`, else from `per` below; without any of them, all classes in scope are one group.
 *
 * Give `relation` or exactly one judge. A judge runs on any thread, also on several at once, and on
 * timetables that are still incomplete. What it is given belongs to Lehr and lasts for the call. It
 * cannot fail, but a cost below 0 or too large to add up ends the solve. */
typedef struct lehr_group_rule {
    uint32_t size;
    lehr_reads reads; /* LEHR_TIME_ONLY makes a judge much cheaper to heed */
    lehr_pairing pairing;
    /* Optional. Runs once, on one thread, and makes `rule->data` in the context's memory. A bad
     * status refuses the rule. */
    lehr_prepare prepare;
    const char *per; /* a column, such as "course_code": each of its values has a group */
    /* Optional. Runs once after `prepare`, on its thread; the sink lasts for the call. A bad status
     * refuses the rule. Events outside the rule's scope are dropped from the groups. */
    lehr_status (*groups)(lehr_context *context, const lehr_rule *rule, lehr_group_sink *sink);
    /* Optional, for pairs. False if these two can never cost: they are then left out. It runs
     * where `groups` does, and cannot fail. */
    bool (*concerns)(const lehr_rule *rule, const lehr_event *first, const lehr_event *second);

    lehr_relation relation; /* each pair of meetings for which it does not hold costs 1 */
    /* Two placed meetings. */
    void (*judge_pair)(lehr_rule *rule, const lehr_meeting *first, const lehr_meeting *second);
    /* Two classes, each with its placed meetings by day and start. */
    void (*judge_classes)(lehr_rule *rule, const lehr_group *first, const lehr_group *second);
    /* The whole group. */
    void (*judge)(lehr_rule *rule, const lehr_group *group);
    /* The whole group's meetings of one day, as a resource rule gets them, without an owner. */
    void (*judge_day)(lehr_rule *rule, const lehr_schedule *day);

    /* The classes of a group are one meeting: they do not clash with each other, and their students
     * add up. Such a rule is always hard, and needs the flag LEHR_PREPARE_FIRST. */
    bool joins;
} lehr_group_rule;

/* Whether a time first meets, within the week, before another, and has ended by then. */
static inline bool lehr_time_precedes(const lehr_time *a, const lehr_time *b) {
    const uint32_t first = a->days & (0U - a->days);
    const uint32_t second = b->days & (0U - b->days);
    return first != second ? first < second : a->end <= b->start;
}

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
#define LEHR_GROUP_RULE(...)                                                           \
    .size = sizeof(lehr_constraint), .needs = LEHR_TIMETABLE, .rung = LEHR_GROUP_RUNG, \
    .definition = &(const lehr_group_rule) {                                           \
        .size = sizeof(lehr_group_rule), __VA_ARGS__                                   \
    }

#endif
