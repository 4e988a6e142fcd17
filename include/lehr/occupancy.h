/* An index of the current timetable for move generators: who is in the way of an event, and which
 * rooms are free. It follows the hard clash rules. The plugin `timetable` has it. */
#ifndef LEHR_OCCUPANCY_H
#define LEHR_OCCUPANCY_H

#include <lehr/timetable.h>

#define LEHR_OCCUPANCY "occupancy/1"
#define LEHR_BLOCK_WORDS 8

/* A set of events: those stretches of a bit set that are not empty, in ascending order. */
typedef struct lehr_event_block {
    uint64_t words[LEHR_BLOCK_WORDS];
    size_t first_word;
} lehr_event_block;

typedef struct lehr_event_set {
    const lehr_event_block *blocks;
    int32_t count;
} lehr_event_set;

/* Since 1.1. */
LEHR_INLINE bool lehr_event_set_has(lehr_event_set set, int32_t event) {
    for (int32_t i = 0; i < set.count; i++) {
        const size_t word = (size_t)event / 64 - set.blocks[i].first_word;
        if (word < LEHR_BLOCK_WORDS) {
            return (set.blocks[i].words[word] & lehr_bit(event)) != 0;
        }
    }
    return false;
}

typedef struct lehr_occupants {
    int32_t count;
    int32_t event; /* the occupant, if there is exactly one */
} lehr_occupants;

/* Read it through the functions below. Where a problem has too many times for tables, the strides
 * are 0, the one row has every bit set, and `occupants` is NULL. */
typedef struct lehr_occupancy {
    uint32_t size;
    bool rooms_exclusive; /* a hard rule forbids two events in one room */
    const lehr_timetable *timetable;
    const lehr_value *values;
    const lehr_event_set *rivals; /* per event: those that must not overlap it, maybe itself too */

    const uint64_t *during; /* per time: the events that overlap it */
    size_t during_stride;
    const uint64_t *vacant; /* per time: bit r + 1 is set if room r is empty, as in a domain */
    size_t vacant_stride;
    const lehr_occupants *occupants; /* [time * room_count + room] */
    int32_t room_count;
    const int32_t *first_in_room, *next_in_room; /* lists in no fixed order, ended by -1 */
} lehr_occupancy;

/* In a generator's `create`. NULL means failure, already recorded. */
static inline const lehr_occupancy *lehr_occupancy_of(lehr_context *context) {
    return (const lehr_occupancy *)context->host->index(context, LEHR_OCCUPANCY);
}

LEHR_INLINE bool lehr_event_overlaps(const lehr_occupancy *now, int32_t event, lehr_value time) {
    const lehr_value own = lehr_time_of(now->values, event);
    return own != LEHR_UNASSIGNED &&
           lehr_times_overlap(&now->timetable->times[own], &now->timetable->times[time]);
}

/* Writes, in ascending order, the other events that would clash with `event` at `time`, rooms
 * apart. It stops at `capacity`, which is at least 1, and returns how many it wrote. */
LEHR_INLINE int32_t lehr_clashing(const lehr_occupancy *now, int32_t event, lehr_value time,
                                  int32_t *found, int32_t capacity) {
    const lehr_event_set rivals = now->rivals[event];
    const uint64_t *row = now->during + (size_t)time * now->during_stride;
    int32_t count = 0;
    for (const lehr_event_block *block = rivals.blocks; block < rivals.blocks + rivals.count;
         block++) {
        const uint64_t *present = row + block->first_word;
        uint64_t hit_words = 0;
#pragma GCC unroll 8
        for (int32_t w = 0; w < LEHR_BLOCK_WORDS; w++) {
            hit_words |= (uint64_t)((block->words[w] & present[w]) != 0) << w;
        }
        for (; hit_words; hit_words &= hit_words - 1) {
            const int32_t w = lehr_lowest_bit(hit_words);
            for (uint64_t hits = block->words[w] & present[w]; hits; hits &= hits - 1) {
                const int32_t other = ((int32_t)block->first_word + w) * 64 + lehr_lowest_bit(hits);
                if (other != event && (now->occupants || lehr_event_overlaps(now, other, time))) {
                    found[count++] = other;
                    if (count == capacity) {
                        return count;
                    }
                }
            }
        }
    }
    return count;
}

LEHR_INLINE bool lehr_would_clash(const lehr_occupancy *now, int32_t event, lehr_value time) {
    int32_t first = 0;
    return lehr_clashing(now, event, time, &first, 1) != 0;
}

/* The events in a room during a time. */
LEHR_INLINE lehr_occupants lehr_room_occupants(const lehr_occupancy *now, lehr_value room,
                                               lehr_value time) {
    if (now->occupants) {
        return now->occupants[(size_t)time * (size_t)now->room_count + (size_t)room];
    }
    lehr_occupants found = {0, 0};
    for (int32_t other = now->first_in_room[room]; other >= 0; other = now->next_in_room[other]) {
        if (lehr_event_overlaps(now, other, time)) {
            found.count++;
            found.event ^= other;
        }
    }
    return found;
}

/* The other events that would keep `event` out of a room, which may be LEHR_UNASSIGNED. */
LEHR_INLINE lehr_occupants lehr_room_blockers(const lehr_occupancy *now, int32_t event,
                                              lehr_value time, lehr_value room) {
    lehr_occupants found = {0, 0};
    if (room != LEHR_UNASSIGNED && now->rooms_exclusive) {
        found = lehr_room_occupants(now, room, time);
        if (lehr_room_of(now->values, event) == room && lehr_event_overlaps(now, event, time)) {
            found.count--;
            found.event ^= event;
        }
    }
    return found;
}

#endif
