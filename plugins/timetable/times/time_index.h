/* The times and the travel between rooms in the compact form that hot loops read. They count in
 * ticks: the longest stretch of minutes that divides every start, end and journey. */
#ifndef LEHR_TIMETABLE_TIME_INDEX_H
#define LEHR_TIMETABLE_TIME_INDEX_H

#include "plugins/collections/list.h"

#include <lehr/timetable.h>

typedef struct tick_time {
    uint64_t weeks;
    uint32_t days;
    int16_t start, end;
    int32_t day_set, week_set; /* numbers for the distinct values of `days` and `weeks` */
    /* Which of 64 moments of the day it covers, if it meets in the busiest week. Two times that
     * share a day and a probe overlap for certain. */
    uint64_t probes;
} tick_time;

typedef struct time_index {
    const lehr_timetable *timetable; /* the exact one */
    const tick_time *times;          /* that of LEHR_UNASSIGNED has no days, and meets nothing */
    const int16_t *travel;           /* see travel_from */
    int32_t travel_stride;           /* 0 where no journey takes any time */
    int32_t longest_travel;
    const int16_t *reach; /* per room, LEHR_UNASSIGNED too: its longest journey */
    int32_t tick_minutes;
    range ticks; /* from the earliest start or end to the latest */
    const uint32_t *day_sets;
    const uint64_t *week_sets;
    int32_t day_set_count, week_set_count;
    int32_t most_days;                  /* of one time */
    int32_t day_numbers[LEHR_MAX_DAYS]; /* by the calendar, where the week skips a day */
} time_index;

/* Builds it on first request, which must be in `prepare` or `join`. NULL on failure. */
const time_index *time_index_of(lehr_context *context);

LEHR_INLINE const tick_time *time_of(const time_index *index, const lehr_value *values,
                                     int32_t event) {
    return &index->times[lehr_time_of(values, event)];
}

LEHR_INLINE bool is_placed(const lehr_value *values, int32_t event) {
    return lehr_time_of(values, event) != LEHR_UNASSIGNED;
}

LEHR_INLINE bool is_retimed(const lehr_move *move, int32_t event) {
    return lehr_time_of(move->before, event) != lehr_time_of(move->after, event);
}

/* The ticks from a room to each room. Either may be LEHR_UNASSIGNED, which is next to all. */
LEHR_INLINE const int16_t *travel_from(const time_index *index, lehr_value room) {
    return index->travel + (ptrdiff_t)(room + 1) * index->travel_stride + 1;
}

LEHR_INLINE bool times_meet(const tick_time *a, const tick_time *b) {
    return ((a->days & b->days) != 0) & ((a->weeks & b->weeks) != 0);
}

/* Whether they share a day on which there are fewer than `gap` ticks between them. */
LEHR_INLINE bool times_within(const tick_time *a, const tick_time *b, int32_t gap) {
    return (a->start < b->end + gap) & (b->start < a->end + gap) & times_meet(a, b);
}

/* An event's place in one state, read once for a loop over other events. */
typedef struct whereabouts {
    tick_time time;
    lehr_value room;
    bool is_placed;
    const int16_t *travel; /* from its room */
    const tick_time *times;
    const lehr_value *values;
} whereabouts;

LEHR_INLINE whereabouts whereabouts_of(const time_index *index, const lehr_value *values,
                                       int32_t event) {
    const lehr_value room = lehr_room_of(values, event);
    return (whereabouts){*time_of(index, values, event), room,         is_placed(values, event),
                         travel_from(index, room),       index->times, values};
}

/* Whether nobody can attend both events. */
LEHR_INLINE bool conflicts_with(const whereabouts *own, int32_t other) {
    return times_within(&own->time, &own->times[lehr_time_of(own->values, other)],
                        own->travel[lehr_room_of(own->values, other)]);
}

LEHR_INLINE bool events_conflict(const time_index *index, const lehr_value *values, int32_t a,
                                 int32_t b) {
    const whereabouts own = whereabouts_of(index, values, a);
    return conflicts_with(&own, b);
}

/* False if an event keeps its time, and the travel from its room is as it was. */
LEHR_INLINE bool may_change_conflicts(const time_index *index, const lehr_move *move,
                                      int32_t event) {
    const lehr_value from = lehr_room_of(move->before, event);
    const lehr_value to = lehr_room_of(move->after, event);
    return is_retimed(move, event) || (from != to && (index->reach[from] | index->reach[to]) != 0);
}

#endif
