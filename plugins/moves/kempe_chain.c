/* A class goes to another time. Those in its way go back by the same distance, those in their way
 * go forward, and so on, so that no clash arises. Each keeps its room if it can. */
#include "room_choice.h"

#include <string.h>

enum { LONGEST, BY_ROOM };
enum { MOST_LINKS = 64 };

typedef struct kempe {
    mover base;
    size_t room_words;
    uint64_t *rooms; /* four sets: vacated and claimed, for each direction */
} kempe;

typedef struct chain {
    int32_t events[MOST_LINKS];
    uint8_t directions[MOST_LINKS];   /* 0 as the first class goes, 1 back */
    uint8_t known_rivals[MOST_LINKS]; /* 1 if it joined as the rival of an earlier one */
    int32_t count, longest;
    lehr_value ends[2]; /* where the first class goes, and where it was */
} chain;

static lehr_status create(lehr_context *context, void **self) {
    kempe *made = *self = LEHR_NEW(context, kempe, 1);
    if (!made) {
        return LEHR_NO_MEMORY;
    }
    made->room_words = lehr_words_for(lehr_timetable_of(context)->room_count + 1);
    made->rooms = LEHR_NEW(context, uint64_t, 4 * made->room_words);
    return made->rooms ? mover_start(context, &made->base) : LEHR_NO_MEMORY;
}

LEHR_INLINE lehr_value shifted_time(const mover *own, const chain *links, int32_t event,
                                    lehr_value time, uint8_t direction) {
    const lehr_value to = links->ends[direction];
    const lehr_value from = links->ends[!direction];
    if (time == from) {
        return lehr_domain_has(times_of(own, event), to) ? to : LEHR_UNASSIGNED;
    }
    const grid_point *points = own->week.points;
    return grid_time(&own->week, times_of(own, event), points[to].row,
                     points[time].column + points[to].column - points[from].column);
}

/* False if the chain cannot be made. */
LEHR_INLINE bool link(const mover *own, chain *links, lehr_move *move, int32_t event,
                      uint8_t direction, bool is_rival) {
    const lehr_value time = lehr_time_of(move->before, event);
    if (lehr_time_of(move->after, event) != time) {
        return true;
    }
    const lehr_value shifted = shifted_time(own, links, event, time, direction);
    if (shifted == LEHR_UNASSIGNED || shifted == time || links->count == links->longest) {
        return false;
    }
    lehr_move_set(move, lehr_time_variable(event), shifted);
    links->events[links->count] = event;
    links->known_rivals[links->count] = is_rival;
    links->directions[links->count++] = direction;
    return true;
}

LEHR_INLINE bool grow(const mover *own, chain *links, lehr_move *move, bool by_room) {
    for (int32_t i = 0; i < links->count; i++) {
        const int32_t event = links->events[i];
        const lehr_value time = lehr_time_of(move->after, event);
        const lehr_value room = lehr_room_of(move->before, event);
        int32_t found[MOST_LINKS + 1];
        const bool is_clear = own->conflicts.stride > 0 &&
                              conflicts_at(&own->conflicts, event, time) == links->known_rivals[i];
        int32_t count = is_clear ? 0 : lehr_clashing(&own->now, event, time, found, MOST_LINKS);
        const int32_t rivals = count;
        if (by_room && room != LEHR_UNASSIGNED) {
            const lehr_occupants there = lehr_room_occupants(&own->now, room, time);
            found[count] = there.event;
            count += there.count == 1;
        }
        for (int32_t j = 0; j < count; j++) {
            if (!link(own, links, move, found[j], !links->directions[i], j < rivals)) {
                return false;
            }
        }
    }
    return true;
}

LEHR_INLINE bool assign_rooms(kempe *self, const chain *links, lehr_move *move,
                              lehr_random *random) {
    const mover *own = &self->base;
    const size_t words = self->room_words;
    int32_t roomless[MOST_LINKS + 1];
    int32_t roomless_count = 0;
    for (int32_t i = 0; i < links->count; i++) {
        const int32_t event = links->events[i];
        const lehr_value time = lehr_time_of(move->after, event);
        const lehr_value room = lehr_room_of(move->before, event);
        roomless[roomless_count] = i;
        roomless_count += room != LEHR_UNASSIGNED && !(is_room_free(own, move, event, time, room) &
                                                       is_allowed(own, event, time, room));
    }
    if (roomless_count == 0) {
        return true;
    }
    memset(self->rooms, 0, 4 * words * sizeof *self->rooms);
    uint64_t *vacated = self->rooms;
    uint64_t *claimed = self->rooms + 2 * words;
    for (int32_t i = 0; i < links->count; i++) {
        const int32_t bit = lehr_room_of(move->before, links->events[i]) + 1;
        lehr_bit_set(&vacated[!links->directions[i] * words], bit);
        lehr_bit_set(&claimed[links->directions[i] * words], bit);
    }
    for (int32_t i = 0; i < roomless_count; i++) {
        const int32_t event = links->events[roomless[i]];
        const size_t side = links->directions[roomless[i]] * words;
        if (!choose_other_room(own, move, event, (room_hints){&vacated[side], &claimed[side]},
                               random)) {
            return false;
        }
        lehr_bit_set(&claimed[side], lehr_room_of(move->after, event) + 1);
    }
    return true;
}

/* Two meetings of a course would only change places, which changes nothing. */
LEHR_INLINE bool has_sibling_at(const mover *own, const lehr_value *values, const pick *drawn) {
    const lehr_indices siblings = own->siblings[drawn->event];
    bool found = false;
    for (int32_t i = 0; i < siblings.count; i++) {
        found |= lehr_time_of(values, siblings.at[i]) == drawn->new_time;
    }
    return found;
}

LEHR_HOT static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const mover *own = self;
    pick drawn;
    if (!pick_event(own, search, &drawn) || has_sibling_at(own, search->values, &drawn)) {
        return;
    }
    chain links;
    links.count = 0;
    links.longest = (int32_t)own->options[LONGEST].integer;
    links.ends[0] = drawn.new_time;
    links.ends[1] = drawn.time;
    const bool by_room = lehr_random_unit(search->random) < own->options[BY_ROOM].number;
    if (!link(own, &links, move, drawn.event, 0, false) || !grow(own, &links, move, by_room) ||
        !assign_rooms(self, &links, move, search->random)) {
        lehr_move_clear(move);
    }
    keep_links(own, search, move);
}

const lehr_generator kempe_chain = {
    MOVER(create),
    .name = "Kempe Chain",
    .help = "Exchanges a chain of classes between two times, so that no clash arises",
    .options = LEHR_OPTIONS(
        {"longest", LEHR_INTEGER, "8", "The most classes in a chain", .min = 1, .max = MOST_LINKS},
        {"by_room", LEHR_NUMBER, "0.5",
         "The share of chains that also take in whoever has a wanted room", .min = 0, .max = 1}),
    .propose = propose,
};
