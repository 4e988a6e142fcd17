/* Since 1.1. A timetable as people read it: a class in several rooms is one meeting, and a table
 * has a row for each day of a pattern. timetable.csv, sections.csv and the workbook have these
 * rows. All memory belongs to the context; NULL and bad statuses mean that it ran out, which is
 * already recorded. */
#ifndef LEHR_TIMETABLE_ROWS_H
#define LEHR_TIMETABLE_ROWS_H

#include <lehr/agenda.h>
#include <lehr/enrolments.h>

#include <stdlib.h>

/* Attributes of events. The second room of a meeting is an event of its own, in which the first of
 * these holds the meeting's id. An event that has the second gets a row for each of its days. */
#define LEHR_EXTRA_ROOM_OF "extra_room_of"
#define LEHR_PATTERN "pattern"

typedef struct lehr_event_id {
    const char *id;
    int32_t event;
} lehr_event_id;

/* Which events are meetings, and which only hold one more room. */
typedef struct lehr_meetings {
    const lehr_timetable *timetable;
    const lehr_event_id *by_id; /* every event, sorted */
    const int32_t *meeting_of;  /* per event: itself, or the one for which it holds a room */
    const int32_t *next_room;   /* per event: the next that holds a room of its meeting, or -1 */
} lehr_meetings;

static inline int lehr_compare_event_ids(const void *a, const void *b) {
    return strcmp(((const lehr_event_id *)a)->id, ((const lehr_event_id *)b)->id);
}

/* The event that has exactly this id, or -1. */
static inline int32_t lehr_event_with_id(const lehr_meetings *meetings, const char *id) {
    const lehr_event_id key = {id, -1};
    const void *found = bsearch(&key, meetings->by_id, (size_t)meetings->timetable->event_count,
                                sizeof key, lehr_compare_event_ids);
    return found ? ((const lehr_event_id *)found)->event : -1;
}

static inline lehr_status lehr_meetings_of(lehr_context *context, lehr_meetings *meetings) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const lehr_event *events = timetable->events;
    lehr_event_id *by_id = LEHR_NEW(context, lehr_event_id, timetable->event_count + 1);
    int32_t *meeting_of = LEHR_NEW(context, int32_t, timetable->event_count + 1);
    int32_t *next_room = LEHR_NEW(context, int32_t, timetable->event_count + 1);
    if (!by_id || !meeting_of || !next_room) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        by_id[event].id = events[event].id;
        by_id[event].event = meeting_of[event] = event;
        next_room[event] = -1;
    }
    qsort(by_id, (size_t)timetable->event_count, sizeof *by_id, lehr_compare_event_ids);
    const lehr_meetings made = {timetable, by_id, meeting_of, next_room};
    for (int32_t event = timetable->event_count - 1; event >= 0; event--) {
        const char *id = lehr_attribute_text(events[event].attributes, LEHR_EXTRA_ROOM_OF);
        const int32_t meeting = id[0] ? lehr_event_with_id(&made, id) : -1;
        if (meeting >= 0 &&
            !lehr_attribute_text(events[meeting].attributes, LEHR_EXTRA_ROOM_OF)[0]) {
            meeting_of[event] = meeting;
            next_room[event] = next_room[meeting];
            next_room[meeting] = event;
        }
    }
    *meetings = made;
    return LEHR_OK;
}

/* "R1 + R2": the rooms of a meeting, by id or else with their names too. */
static inline const char *lehr_rooms_text(lehr_context *context, const lehr_meetings *meetings,
                                          const lehr_value *values, int32_t meeting,
                                          bool with_names) {
    const char *list = "";
    for (int32_t event = meeting; list && event >= 0; event = meetings->next_room[event]) {
        if (lehr_room_of(values, event) != LEHR_UNASSIGNED) {
            const lehr_room *room = &meetings->timetable->rooms[lehr_room_of(values, event)];
            const char *word =
                with_names ? lehr_label_text(context, room->id, room->name) : room->id;
            list = word && list[0] ? context->host->format(context, "%s + %s", list, word) : word;
        }
    }
    return list;
}

/* The texts of a meeting without a time are empty, but for its id and room. */
typedef struct lehr_row {
    int32_t event;
    const char *id; /* the event's on its first day, and then with #2, #3 */
    const char *day, *start, *end, *room;
    const char *weeks; /* empty where all weeks are alike */
    bool pinned;
} lehr_row;

typedef struct lehr_rows {
    const lehr_row *at;
    int32_t count;
} lehr_rows;

/* The id of the row for a meeting's day `nth`, from 0. Where an event has that id, ~2 is added. */
static inline const char *lehr_row_id(lehr_context *context, const lehr_meetings *meetings,
                                      int32_t meeting, int32_t nth) {
    const char *own = meetings->timetable->events[meeting].id;
    const char *id = nth ? context->host->format(context, "%s#%d", own, nth + 1) : own;
    for (int32_t rank = 2; nth && id && lehr_event_with_id(meetings, id) >= 0; rank++) {
        id = context->host->format(context, "%s#%d~%d", own, nth + 1, rank);
    }
    return id;
}

/* Fills in a row's time, on some of its days. */
static inline bool lehr_row_set_time(lehr_context *context, const lehr_timetable *timetable,
                                     const lehr_time *time, uint32_t days, lehr_row *row) {
    const lehr_host *host = context->host;
    for (; row->day && days; days &= days - 1) {
        const char *name = timetable->days[lehr_lowest_bit(days)].name;
        row->day = row->day[0] ? host->format(context, "%s/%s", row->day, name) : name;
    }
    row->start = host->format(context, "%s", lehr_clock_text(time->start).text);
    row->end = host->format(context, "%s", lehr_clock_text(time->end).text);
    if (timetable->week_count > 1) {
        row->weeks = host->format(context, "%s", lehr_weeks_text(time->weeks).text);
    }
    return row->day && row->start && row->end && row->weeks;
}

static inline int32_t lehr_row_count(const lehr_meetings *meetings, const lehr_value *values,
                                     int32_t event) {
    const lehr_timetable *timetable = meetings->timetable;
    const lehr_value time = lehr_time_of(values, event);
    if (meetings->meeting_of[event] != event) {
        return 0;
    }
    const bool by_day = time != LEHR_UNASSIGNED &&
                        lehr_attribute_text(timetable->events[event].attributes, LEHR_PATTERN)[0];
    return by_day ? lehr_bit_count(timetable->times[time].days) : 1;
}

/* Fills in the `count` rows of one meeting. */
static inline bool lehr_meeting_rows(lehr_context *context, const lehr_meetings *meetings,
                                     const lehr_value *values, int32_t meeting, lehr_row *rows,
                                     int32_t count) {
    const lehr_value placed = lehr_time_of(values, meeting);
    const lehr_time *time = placed == LEHR_UNASSIGNED ? NULL : &meetings->timetable->times[placed];
    const char *room = lehr_rooms_text(context, meetings, values, meeting, false);
    const bool *pins = context->problem->pinned;
    const bool pinned = pins && pins[lehr_time_variable(meeting)];
    uint32_t days = time ? time->days : 0;
    for (int32_t nth = 0; nth < count; nth++, days &= days - 1) {
        const char *id = lehr_row_id(context, meetings, meeting, nth);
        const lehr_row row = {meeting, id, "", "", "", room, "", pinned};
        const uint32_t own = count > 1 ? days & (0U - days) : days;
        rows[nth] = row;
        if (!id || !room ||
            (time && !lehr_row_set_time(context, meetings->timetable, time, own, &rows[nth]))) {
            return false;
        }
    }
    return true;
}

static inline lehr_status lehr_rows_of(lehr_context *context, const lehr_meetings *meetings,
                                       const lehr_value *values, lehr_rows *rows) {
    const int32_t event_count = meetings->timetable->event_count;
    rows->count = 0;
    for (int32_t event = 0; event < event_count; event++) {
        rows->count += lehr_row_count(meetings, values, event);
    }
    lehr_row *next = LEHR_NEW(context, lehr_row, rows->count + 1);
    rows->at = next;
    for (int32_t event = 0; next && event < event_count; event++) {
        const int32_t count = lehr_row_count(meetings, values, event);
        next =
            lehr_meeting_rows(context, meetings, values, event, next, count) ? next + count : NULL;
    }
    return next ? LEHR_OK : LEHR_NO_MEMORY;
}

/* The header of an attribute's column, beside those of a lehr_row; NULL if it gets none. */
static inline const char *lehr_attribute_header(const lehr_timetable *timetable, const char *name) {
    if (lehr_same_name(name, LEHR_EXTRA_ROOM_OF)) {
        return NULL;
    }
    return timetable->week_count > 1 && lehr_same_name(name, "weeks") ? "input_weeks" : name;
}

/* One student in one class. */
typedef struct lehr_seat_row {
    const char *student;
    const char *cohort; /* empty for a student who is in none */
    const char *id;     /* the class's */
} lehr_seat_row;

typedef struct lehr_seat_rows {
    const lehr_seat_row *at;
    int32_t count;
} lehr_seat_rows;

/* Counts the classes of a section, and fills in a row for each unless `rows` is NULL. A component
 * without an id only keeps a cohort's own classes free for its students, and has no rows. */
static inline int32_t lehr_section_rows(const lehr_timetable *timetable, const lehr_enrolments *all,
                                        const lehr_student *student, int32_t section,
                                        lehr_seat_row *rows) {
    if (section == LEHR_UNASSIGNED || !all->components[all->sections[section].component].id[0]) {
        return 0;
    }
    const lehr_indices events = all->sections[section].events;
    int32_t count = 0;
    for (int32_t i = 0; i < events.count; i++) {
        const lehr_event *event = &timetable->events[events.at[i]];
        bool is_new = !lehr_attribute_text(event->attributes, LEHR_EXTRA_ROOM_OF)[0];
        for (int32_t k = 0; is_new && k < i; k++) {
            is_new = timetable->events[events.at[k]].course != event->course;
        }
        if (is_new && rows) {
            rows[count].student = student->id;
            rows[count].cohort =
                student->cohort < 0 ? "" : timetable->resources[student->cohort].id;
            rows[count].id = timetable->resources[event->course].id;
        }
        count += is_new;
    }
    return count;
}

/* The same for all students. */
static inline int32_t lehr_fill_seat_rows(lehr_context *context, const lehr_value *values,
                                          lehr_seat_row *rows) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const lehr_enrolments *all = lehr_enrolments_of(context);
    int32_t count = 0;
    for (int32_t s = 0; all && s < all->student_count; s++) {
        const lehr_student *student = &all->students[s];
        for (int32_t i = 0; i < lehr_taken_count(student); i++) {
            const int32_t section = lehr_section_taken(all, values, student, i);
            count +=
                lehr_section_rows(timetable, all, student, section, rows ? rows + count : NULL);
        }
    }
    return count;
}

/* By student. There are none if the model has no enrolments. */
static inline lehr_status lehr_seat_rows_of(lehr_context *context, const lehr_value *values,
                                            lehr_seat_rows *rows) {
    const int32_t count = lehr_fill_seat_rows(context, values, NULL);
    lehr_seat_row *made = LEHR_NEW(context, lehr_seat_row, count + 1);
    rows->at = made;
    rows->count = made ? lehr_fill_seat_rows(context, values, made) : 0;
    return made ? LEHR_OK : LEHR_NO_MEMORY;
}

#endif
