#include "mover.h"

enum { SAME_ROOM, SAME_TIME };

/* Whether nothing but `partner`, which leaves, is in the way. */
LEHR_INLINE bool fits(const mover *own, int32_t event, lehr_value time, int32_t partner) {
    int32_t found[2];
    const int32_t count = lehr_clashing(&own->now, event, time, found, 2);
    return count == 0 || (count == 1 && found[0] == partner);
}

LEHR_INLINE bool fits_room(const mover *own, int32_t event, lehr_value time, lehr_value room,
                           int32_t partner) {
    const lehr_occupants there = lehr_room_blockers(&own->now, event, time, room);
    return there.count == 0 || (there.count == 1 && there.event == partner);
}

LEHR_HOT static void finish(const mover *own, const lehr_search *search, lehr_move *move,
                            int32_t event, int32_t partner) {
    const lehr_value *values = search->values;
    const lehr_value time =
        grid_same_start(&own->week, times_of(own, event), lehr_time_of(values, partner));
    const lehr_value back =
        grid_same_start(&own->week, times_of(own, partner), lehr_time_of(values, event));
    const lehr_value room = lehr_room_of(values, partner);
    const lehr_value room_back = lehr_room_of(values, event);
    if ((time | back) < 0 || own->siblings[partner].at == own->siblings[event].at ||
        !lehr_domain_has(rooms_of(own, partner), room_back)) {
        return;
    }
    if ((fits(own, event, time, partner) && fits(own, partner, back, event) &&
         fits_room(own, event, time, room, partner) &&
         fits_room(own, partner, back, room_back, event)) ||
        may_clash(own, search, event)) {
        lehr_move_place(move, event, time, room);
        lehr_move_place(move, partner, back, room_back);
        keep_links(own, search, move);
    }
}

/* The partner is whoever occupies a random place. Most swaps fail, for one reason or another, so
 * the common reasons are gathered and one branch decides. */
static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const mover *own = self;
    pick drawn;
    if (!pick_loosely(own, search, &drawn) || drawn.room == LEHR_UNASSIGNED) {
        return;
    }
    const uint64_t bits = lehr_random_bits(search->random);
    const double share = (double)(uint32_t)bits / 4294967296.0;
    const lehr_indices rooms = rooms_of(own, drawn.event)->values;
    const lehr_value room = either(share < own->options[SAME_ROOM].number, drawn.room,
                                   rooms.at[lehr_scale_bits((uint32_t)(bits >> 32), rooms.count)]);
    const lehr_value time =
        either(1 - share <= own->options[SAME_TIME].number, drawn.time, drawn.new_time);
    if (room == LEHR_UNASSIGNED) {
        return;
    }
    const lehr_occupants there = lehr_room_occupants(&own->now, room, time);
    const int32_t partner = either(there.count == 1, there.event, drawn.event);
    /* Each may be in the other's way, and nobody else. */
    const int32_t obstacles = conflicts_at(&own->conflicts, drawn.event, time);
    const bool hopeless =
        (obstacles > 1) | (obstacles != conflicts_at(&own->conflicts, partner, drawn.time));
    if (!((partner == drawn.event) | (hopeless & is_strict(own, search)))) {
        finish(own, search, move, drawn.event, partner);
    }
}

const lehr_generator swap_classes = {
    MOVER(mover_create),
    .name = "Swap Classes",
    .help = "Exchanges the times and rooms of two classes",
    .options = LEHR_OPTIONS(
        {"same_room", LEHR_NUMBER, "0.6", "The share of swaps within one room", .min = 0, .max = 1},
        {"same_time", LEHR_NUMBER, "0.1", "The share of swaps within one time", .min = 0,
         .max = 1}),
    .propose = propose,
};
