/* timetable/1: what every timetabling model publishes. A rule, move or exporter that is written on
 * it runs on every input format. The model owns all of it, and nothing in it changes.
 * Texts are UTF-8 and never NULL. What an input does not say is empty, 0, or -1 where noted. */
#ifndef LEHR_TIMETABLE_H
#define LEHR_TIMETABLE_H

#include <lehr/host.h>

#define LEHR_TIMETABLE "timetable/1"
#define LEHR_MAX_DAYS 32
#define LEHR_MAX_WEEKS 64

/* From `start` to just before `end`, in minutes from midnight, on some days of some weeks. */
typedef struct lehr_time {
    uint64_t weeks; /* bit 0 is the first week */
    uint32_t days;  /* bit d is the timetable's days[d]; a wish may name days beyond day_count */
    int32_t start, end;
    int32_t pause; /* how many of those minutes are breaks that stretch a class */
} lehr_time;

typedef struct lehr_times {
    const lehr_time *at;
    int32_t count;
} lehr_times;

/* What else the input says, such as spreadsheet columns that Lehr does not know. */
typedef struct lehr_attribute {
    const char *name, *text;
} lehr_attribute;

typedef struct lehr_attributes {
    const lehr_attribute *at;
    int32_t count;
} lehr_attributes;

typedef struct lehr_day {
    const char *name;
    int32_t weekday; /* 0 is Monday */
} lehr_day;

typedef struct lehr_room {
    const char *id, *name, *type, *building;
    int32_t capacity;
    lehr_times unavailable;
    lehr_attributes attributes;
} lehr_room;

/* Flags, so that a rule can name several. */
typedef enum lehr_kind {
    LEHR_LECTURER = 1,
    LEHR_COHORT = 2, /* students who attend together */
    LEHR_PROGRAMME = 4,
    LEHR_COURSE = 8, /* the meetings of one class, which are interchangeable */
    LEHR_ROOM = 16   /* for rules only: rooms are not among the resources */
} lehr_kind;

typedef struct lehr_resource {
    lehr_kind kind;
    const char *id, *name;
    lehr_indices events;
    lehr_times unavailable, preferred_times;
    lehr_indices preferred_rooms;
    uint32_t research_days;
    int32_t transit_minutes, max_daily_periods;
    lehr_attributes attributes;
} lehr_resource;

/* One meeting in the week: it gets a time and, unless its domain is LEHR_UNASSIGNED, a room. */
typedef struct lehr_event {
    const char *id; /* unique, and the same when the input is read again after an edit */
    const char *code, *name;
    int32_t periods, students; /* where its times differ in length, the periods of the shortest */
    int32_t course;            /* its resource of kind LEHR_COURSE; every event has one */
    lehr_indices resources;    /* all of them, the course too */
    /* Wishes of the input. They bind through rules, which may be soft; the domains ignore them. */
    lehr_times unavailable;
    lehr_indices allowed_rooms; /* empty allows all, unless the attribute no_room_suits is "yes" */
    uint32_t fixed_days;
    int32_t fixed_start, fixed_room; /* -1 if free */
    const char *shift;
    int32_t shift_start, shift_end; /* it should start at or after one and before the other */
    bool needs_lab;
    lehr_attributes attributes;
} lehr_event;

/* Event e is the problem's item e. Variable 2e holds its index in `times` and 2e + 1 its index in
 * `rooms`; variables after those of the last event are the model's own. Times and rooms that only
 * a solution file mentions are listed too, but are in no domain unless pinned. */
typedef struct lehr_timetable {
    uint32_t size;
    const char *name;
    const lehr_event *events;
    const lehr_time *times;
    const lehr_room *rooms;
    const lehr_resource *resources;
    const lehr_day *days;
    int32_t event_count, time_count, room_count, resource_count, day_count;
    int32_t week_count;     /* 1 where all weeks are alike */
    int32_t period_minutes; /* the length of one of an event's `periods` */
    lehr_indices starts;    /* the minutes at which a class may start; never empty */
    const int32_t *travel;  /* minutes from room a to b at [a * room_count + b], or NULL */
    lehr_times pauses;      /* the breaks that stretch a class */
} lehr_timetable;

static inline const lehr_timetable *lehr_timetable_of(lehr_context *context) {
    return (const lehr_timetable *)context->host->find(context, LEHR_TIMETABLE);
}

/* Since 1.1, and optional. Where a format reckons with other times than people are shown, such as a
 * slot that is no whole number of minutes, its model publishes a second lehr_timetable under this
 * name. It differs in the minutes of `times`, `travel` and the rooms' closures alone. Clashes,
 * students' conflicts and group rules go by it. */
#define LEHR_EXACT_TIMETABLE "exact-timetable/1"

static inline const lehr_timetable *lehr_exact_timetable_of(lehr_context *context) {
    const void *exact = context->host->find(context, LEHR_EXACT_TIMETABLE);
    return exact ? (const lehr_timetable *)exact : lehr_timetable_of(context);
}

LEHR_INLINE int32_t lehr_time_variable(int32_t event) {
    return 2 * event;
}

LEHR_INLINE int32_t lehr_room_variable(int32_t event) {
    return 2 * event + 1;
}

LEHR_INLINE lehr_value lehr_time_of(const lehr_value *values, int32_t event) {
    return values[lehr_time_variable(event)];
}

LEHR_INLINE lehr_value lehr_room_of(const lehr_value *values, int32_t event) {
    return values[lehr_room_variable(event)];
}

LEHR_INLINE void lehr_move_place(lehr_move *move, int32_t event, lehr_value time, lehr_value room) {
    lehr_move_set(move, lehr_time_variable(event), time);
    lehr_move_set(move, lehr_room_variable(event), room);
}

/* The event of a move's change `i`, or -1. Over all changes it gives each moved event once. */
LEHR_INLINE int32_t lehr_moved_event(const lehr_move *move, int32_t i, int32_t event_count) {
    const int32_t variable = move->changes[i].variable;
    const int32_t event = variable >> 1;
    if (event >= event_count) {
        return -1;
    }
    const bool retimed = lehr_time_of(move->before, event) != lehr_time_of(move->after, event);
    return (variable & 1) && retimed ? -1 : event;
}

LEHR_INLINE bool lehr_times_meet(const lehr_time *a, const lehr_time *b) {
    return (a->days & b->days) != 0 && (a->weeks & b->weeks) != 0;
}

LEHR_INLINE bool lehr_times_overlap(const lehr_time *a, const lehr_time *b) {
    return a->start < b->end && b->start < a->end && lehr_times_meet(a, b);
}

static inline bool lehr_overlaps_any(const lehr_time *time, lehr_times others) {
    for (int32_t i = 0; i < others.count; i++) {
        if (lehr_times_overlap(time, &others.at[i])) {
            return true;
        }
    }
    return false;
}

#endif
