/* Who is where, and when. A small grid has tables by time; thousands of overlapping times have a
 * list of bookings for each room and day instead. This is the writing side of occupancy/1, and
 * the fastest way to read it. */
#ifndef LEHR_TIMETABLE_OCCUPANCY_H
#define LEHR_TIMETABLE_OCCUPANCY_H

#include "times/time_index.h"

#include <lehr/occupancy.h>
#include <lehr/rung.h>

/* An event on one of its days. */
typedef struct booking {
    uint64_t weeks, probes;
    int16_t start, end;
    uint32_t days;
    int32_t event, next;
} booking;

typedef struct room_day {
    uint64_t probes; /* those of its bookings together */
    int32_t first;   /* of a list in no fixed order */
} room_day;

typedef struct occupancy {
    lehr_occupancy view; /* first: this is what generators get */
    const time_index *times;
    lehr_value *values;
    int32_t *first_in_room, *next_in_room, *previous_in_room;

    const lehr_indices *overlapping; /* per time: the times that overlap it; NULL without tables */
    uint64_t *during, *vacant;
    lehr_occupants *occupants;

    room_day *room_days; /* [room * day_stride + day]; NULL with tables */
    int32_t day_stride;
    booking *bookings; /* times->most_days for each event */
} occupancy;

extern const lehr_index occupancy_index;

/* For the builder and the chains, which try things out and put the index back afterwards. */
void occupancy_reset(void *index, const lehr_value *values);
void occupancy_place(occupancy *index, int32_t event, lehr_value time, lehr_value room);

LEHR_INLINE const room_day *room_day_of(const occupancy *index, lehr_value room, uint64_t day) {
    return &index->room_days[(size_t)room * (size_t)index->day_stride + day];
}

/* Whether a booking overlaps a time on a day, and has not done so on an earlier one. */
LEHR_INLINE bool booking_first_overlaps(const booking *booked, const tick_time *time,
                                        uint64_t day) {
    return (booked->start < time->end) & (time->start < booked->end) &
           ((booked->weeks & time->weeks) != 0) &
           ((booked->days & time->days & ((UINT32_C(1) << day) - 1)) == 0);
}

/* A quick test that is right if it says yes. */
LEHR_INLINE bool room_surely_taken(const occupancy *index, lehr_value time, lehr_value room) {
    if (!index->room_days) {
        return lehr_room_occupants(&index->view, room, time).count > 0;
    }
    const tick_time *when = &index->times->times[time];
    uint64_t probes = 0;
    FOR_BITS(day, when->days) {
        probes |= room_day_of(index, room, day)->probes;
    }
    return (probes & when->probes) != 0;
}

/* Writes the events that hold a room during a time, each once and in no fixed order. */
LEHR_INLINE int32_t room_holders(const occupancy *index, lehr_value time, lehr_value room,
                                 int32_t *holders) {
    int32_t count = 0;
    if (index->room_days) {
        const tick_time *when = &index->times->times[time];
        FOR_BITS(day, when->days) {
            for (int32_t at = room_day_of(index, room, day)->first; at != NONE;
                 at = index->bookings[at].next) {
                holders[count] = index->bookings[at].event;
                count += booking_first_overlaps(&index->bookings[at], when, day);
            }
        }
        return count;
    }
    const lehr_occupants there = lehr_room_occupants(&index->view, room, time);
    if (there.count <= 1) {
        holders[0] = there.event;
        return there.count;
    }
    for (int32_t at = index->first_in_room[room]; at != NONE; at = index->next_in_room[at]) {
        holders[count] = at;
        count += lehr_event_overlaps(&index->view, at, time);
    }
    return count;
}

#endif
