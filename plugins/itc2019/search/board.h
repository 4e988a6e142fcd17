/* One thread's copy of the state, with who is in each room and each class. Rules read it. A
 * generator may try things out on it, and must restore it before it returns. */
#ifndef LEHR_ITC2019_BOARD_H
#define LEHR_ITC2019_BOARD_H

#include "menu.h"

#include <lehr/rung.h>

#define ITC_BOARD "itc2019-board/1"

typedef struct booking {
    uint64_t weeks, probes;
    int16_t start, end;
    int32_t holder;
} booking;

typedef struct board {
    const instance *in;
    const menu *offers;
    lehr_value *values;

    range *room_days; /* [room * day_count + day], in `bookings`, in no particular order */
    booking *bookings;
    uint64_t *probes; /* [room * day_count + day]: those of its bookings together */

    cost *prices;       /* by class: of its time and room, as at the last reset or commit */
    int32_t *sizes;     /* by class */
    uint64_t **rosters; /* by class: a bit for each of its course's requests */

    /* What has been changed since the last restore or commit, each once. */
    int32_t *touched_classes, *touched_seats;
    int32_t touched_class_count, touched_seat_count;
    marks touched; /* variables */
} board;

extern const lehr_index board_index;

void board_reset(void *self, const lehr_value *values);
/* LEHR_UNASSIGNED for both lifts the class off the board. */
void board_place(board *table, int32_t c, lehr_value time, lehr_value room);
void board_seat(board *table, int32_t seat, lehr_value c);
/* Writes what has been changed into a move. */
void board_propose(const board *table, lehr_move *move);
void board_restore(board *table, const lehr_value *values);

/* Writes the classes that hold a room at a time, each once and in no particular order. */
int32_t board_holders(const board *table, const itc_time *time, lehr_value room, int32_t *holders);

LEHR_INLINE range board_day(const board *table, lehr_value room, uint64_t day) {
    return table->room_days[room * table->in->day_count + (int32_t)day];
}

/* A quick test that is right if it says yes. */
LEHR_INLINE bool board_surely_taken(const board *table, const itc_time *time, lehr_value room) {
    uint64_t probes = 0;
    FOR_BITS(day, time->days) {
        probes |= table->probes[room * table->in->day_count + (int32_t)day];
    }
    return (probes & time->probes) != 0;
}

LEHR_INLINE bool booking_overlaps(const booking *booked, const itc_time *time) {
    return (booked->start < time->end) & (time->start < booked->end) &
           ((booked->weeks & time->weeks) != 0);
}

/* Whether a day is the first that a booking's holder shares with a time. */
LEHR_INLINE bool booking_is_first(const board *table, const booking *booked, const itc_time *time,
                                  uint64_t day) {
    const uint32_t earlier = time->days & ((UINT32_C(1) << day) - 1);
    return !earlier || !(earlier & time_of(table->in, table->values, booked->holder)->days);
}

/* The request with the first rank from `*rank` on that has a class; NULL after the last. */
LEHR_INLINE const itc_request *board_next_student(const board *table, int32_t c, int32_t *rank) {
    const instance *in = table->in;
    const range requests = in->courses.at[in->classes.at[c].course].requests;
    for (int32_t next = *rank; next < requests.count; next = (next | 63) + 1) {
        const uint64_t word = table->rosters[c][next / 64] >> (next % 64);
        if (word) {
            *rank = next + lehr_lowest_bit(word) + 1;
            return &in->requests.at[in->course_requests[requests.first + *rank - 1]];
        }
    }
    return NULL;
}

/* Walks through a class's students once, from a random one. */
typedef struct roll_call {
    int32_t class_index, rank, left;
} roll_call;

LEHR_INLINE roll_call board_roll_call(const board *table, int32_t c, lehr_random *random) {
    const int32_t requests = table->in->courses.at[table->in->classes.at[c].course].requests.count;
    return (roll_call){c, lehr_random_below(random, requests + 1), table->sizes[c]};
}

LEHR_INLINE const itc_request *board_call_next(const board *table, roll_call *call) {
    if (call->left-- <= 0) {
        return NULL;
    }
    const itc_request *next = board_next_student(table, call->class_index, &call->rank);
    if (!next) {
        call->rank = 0;
        next = board_next_student(table, call->class_index, &call->rank);
    }
    return next;
}

#endif
