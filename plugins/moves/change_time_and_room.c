#include "seating.h"

LEHR_HOT static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const mover *own = self;
    pick drawn;
    if (!pick_event(own, search, &drawn) || drawn.new_time == drawn.time) {
        return;
    }
    if (lehr_would_clash(&own->now, drawn.event, drawn.new_time) &&
        !may_clash(own, search, drawn.event)) {
        return;
    }
    lehr_move_set(move, lehr_time_variable(drawn.event), drawn.new_time);
    if (drawn.room != LEHR_UNASSIGNED &&
        !reseat(own, move, drawn.event, (room_hints){NULL, NULL}, search->random)) {
        lehr_move_clear(move);
    }
}

const lehr_generator change_time_and_room = {
    MOVER(mover_create),
    .name = "Change Time Slot and Room",
    .help = "Moves a class to another time and to a room that is free then",
    .propose = propose,
};
