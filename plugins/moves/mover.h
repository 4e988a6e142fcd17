/* What every generator of this plugin works with. */
#ifndef LEHR_MOVES_MOVER_H
#define LEHR_MOVES_MOVER_H

#include "conflict_counts.h"
#include "focus.h"
#include "grid.h"
#include "moves.h"

#include <lehr/blamed.h>
#include <lehr/chains.h>
#include <lehr/guide.h>
#include <lehr/occupancy.h>

/* The indexes and the grid are copied in, which spares the hot path a load. */
typedef struct mover {
    lehr_occupancy now;
    conflict_counts conflicts;
    grid week;
    const lehr_placement_guide *guide;
    const lehr_domain *domains;
    const lehr_setting *options;
    const lehr_indices *siblings; /* per event: the meetings of its course, itself too */
    const lehr_blamed *offenders; /* Fix moves only */
    const focus *focused;
    lehr_chains *chains;  /* NULL unless hard rules link some events */
    uint32_t focus_share; /* out of FOCUS_WHOLE */
    int32_t event_count;
    bool avoid_clashes;
} mover;

/* A generator's `prepare`, and its `create` if it needs nothing more. */
lehr_status mover_prepare(lehr_context *context, void **shared);
lehr_status mover_create(lehr_context *context, void **self);
lehr_status mover_start(lehr_context *context, mover *own);

/* Opens the initialiser of a generator. */
#define MOVER(create_callback)                                                         \
    .size = sizeof(lehr_generator), .needs = LEHR_TIMETABLE, .prepare = mover_prepare, \
    .create = (create_callback)

LEHR_INLINE const lehr_domain *times_of(const mover *self, int32_t event) {
    return &self->domains[lehr_time_variable(event)];
}

LEHR_INLINE const lehr_domain *rooms_of(const mover *self, int32_t event) {
    return &self->domains[lehr_room_variable(event)];
}

/* An event with its place, and where it might go. */
typedef struct pick {
    int32_t event;
    lehr_value time, room;
    lehr_value new_time;
} pick;

LEHR_INLINE bool draw_pick(const mover *self, const lehr_search *search, pick *drawn,
                           bool loosely) {
    if (self->event_count == 0) {
        return false;
    }
    const uint64_t bits = lehr_random_bits(search->random);
    drawn->event = (bits & (FOCUS_WHOLE - 1)) < self->focus_share
                       ? focus_pick(self->focused, search)
                       : lehr_scale_bits((uint32_t)bits, self->event_count);
    drawn->time = lehr_time_of(search->values, drawn->event);
    drawn->room = lehr_room_of(search->values, drawn->event);
    if (loosely && self->conflicts.stride > 0) {
        drawn->new_time = lehr_scale_bits((uint32_t)(bits >> 32), self->conflicts.time_count);
        return true;
    }
    const lehr_indices times = times_of(self, drawn->event)->values;
    drawn->new_time = times.at[lehr_scale_bits((uint32_t)(bits >> 32), times.count)];
    return (drawn->time | drawn->new_time) >= 0;
}

/* Draws an event and a time of its domain. False if there is no event, or it has no time. */
LEHR_INLINE bool pick_event(const mover *self, const lehr_search *search, pick *drawn) {
    return draw_pick(self, search, drawn, false);
}

/* The same, but where conflict counts are kept the time may be outside the domain. The table says
 * so sooner than the domain can be read. */
LEHR_INLINE bool pick_loosely(const mover *self, const lehr_search *search, pick *drawn) {
    return draw_pick(self, search, drawn, true);
}

/* A choice by masks, where a compiler would make `?:` a branch and mispredict it. */
LEHR_INLINE int32_t either(bool first, int32_t a, int32_t b) {
    return b ^ ((a ^ b) & -(int32_t)first);
}

/* Whether no move that runs into a clash can be worth scoring. */
LEHR_INLINE bool is_strict(const mover *self, const lehr_search *search) {
    return self->avoid_clashes && search->hard_violations == 0;
}

LEHR_INLINE bool is_allowed(const mover *self, int32_t event, lehr_value time, lehr_value room) {
    return !self->guide->allows || self->guide->allows(self->guide, event, time, room);
}

/* Ends a proposal: the events that hard rules tie to those of the move come along. */
LEHR_INLINE void keep_links(const mover *self, const lehr_search *search, lehr_move *move) {
    if (self->chains && move->count > 0) {
        self->chains->complete(self->chains, search, move);
    }
}

/* Whether an event clashes where it is. */
bool is_in_clash(const mover *self, int32_t event);

/* Whether a move that runs into a clash is worth scoring: only if it also leaves one. */
LEHR_INLINE bool may_clash(const mover *self, const lehr_search *search, int32_t event) {
    return !self->avoid_clashes || (search->hard_violations > 0 && is_in_clash(self, event));
}

#endif
