/* Finds rooms for the events whose times a move has changed. */
#ifndef LEHR_MOVES_ROOM_CHOICE_H
#define LEHR_MOVES_ROOM_CHOICE_H

#include "mover.h"

enum { ROOMS_COMPARED = 12 };

/* Sets of rooms, with bit r + 1 for room r as in a domain. Either may be NULL. */
typedef struct room_hints {
    const uint64_t *vacated; /* may be free although the index has them taken */
    const uint64_t *claimed; /* given away earlier in this move */
} room_hints;

/* Free once the move is made, but for what the move itself puts there. */
LEHR_INLINE bool is_room_free(const mover *self, const lehr_move *move, int32_t event,
                              lehr_value time, lehr_value room) {
    const lehr_occupants there = lehr_room_occupants(&self->now, room, time);
    const int32_t only = there.count == 1 ? there.event : event;
    const bool leaves = lehr_time_of(move->before, only) != lehr_time_of(move->after, only);
    return ((there.count <= 1) & leaves) | !self->now.rooms_exclusive;
}

/* A free room that another meeting of the course uses, or LEHR_UNASSIGNED. */
LEHR_INLINE lehr_value room_of_sibling(const mover *self, const lehr_move *move, int32_t event,
                                       room_hints hints) {
    const lehr_indices siblings = self->siblings[event];
    const lehr_value time = lehr_time_of(move->after, event);
    const lehr_value own = lehr_room_of(move->before, event);
    for (int32_t i = 0; i < siblings.count; i++) {
        const lehr_value room = lehr_room_of(move->after, siblings.at[i]);
        if (room != own && room != LEHR_UNASSIGNED &&
            lehr_domain_has(rooms_of(self, event), room) &&
            !(hints.claimed && lehr_bit_test(hints.claimed, room + 1)) &&
            is_room_free(self, move, event, time, room) && is_allowed(self, event, time, room)) {
            return room;
        }
    }
    return LEHR_UNASSIGNED;
}

/* The cheapest of a few free rooms, from a random one on, or LEHR_UNASSIGNED. */
LEHR_INLINE lehr_value cheap_free_room(const mover *self, const lehr_move *move, int32_t event,
                                       room_hints hints, lehr_random *random) {
    const lehr_value time = lehr_time_of(move->after, event);
    const lehr_domain *domain = rooms_of(self, event);
    const uint64_t *vacant = self->now.vacant + (size_t)time * self->now.vacant_stride;
    const float *costs = self->guide->room_costs[event];
    const float good_enough = costs[lehr_room_of(move->before, event)];
    const size_t words = lehr_words_for(self->now.room_count + 1);
    const uint32_t first = (uint32_t)lehr_random_pick(random, domain->values) + 1;
    const uint32_t turn = first % 64;
    lehr_value best = LEHR_UNASSIGNED;
    int32_t compared = 0;
    for (size_t i = 0, word = first / 64; i < words; i++, word = word + 1 < words ? word + 1 : 0) {
        uint64_t bits = self->now.rooms_exclusive ? vacant[word] : ~UINT64_C(0);
        bits |= hints.vacated ? hints.vacated[word] : 0;
        bits &= domain->members[word] & ~(hints.claimed ? hints.claimed[word] : 0);
        for (bits = bits >> turn | bits << (-turn % 64); bits; bits &= bits - 1) {
            const lehr_value room =
                (lehr_value)(word * 64 + ((uint32_t)lehr_lowest_bit(bits) + turn) % 64) - 1;
            if (room >= 0 && (best < 0 || costs[room] < costs[best]) &&
                is_room_free(self, move, event, time, room) &&
                is_allowed(self, event, time, room)) {
                best = room;
            }
            if (best >= 0 && (costs[best] <= good_enough || ++compared >= ROOMS_COMPARED)) {
                return best;
            }
        }
    }
    return best;
}

/* Gives a retimed event, which has a room, another one. False if none is free. */
LEHR_INLINE bool choose_other_room(const mover *self, lehr_move *move, int32_t event,
                                   room_hints hints, lehr_random *random) {
    lehr_value room = room_of_sibling(self, move, event, hints);
    if (room == LEHR_UNASSIGNED) {
        room = cheap_free_room(self, move, event, hints, random);
    }
    if (room != LEHR_UNASSIGNED) {
        lehr_move_set(move, lehr_room_variable(event), room);
    }
    return room != LEHR_UNASSIGNED;
}

#endif
