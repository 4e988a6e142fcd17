#include "room_choice.h"

LEHR_HOT static void finish(const mover *own, const lehr_search *search, lehr_move *move,
                            pick drawn) {
    if (drawn.new_time == drawn.time ||
        !lehr_domain_has(times_of(own, drawn.event), drawn.new_time) ||
        (lehr_would_clash(&own->now, drawn.event, drawn.new_time) &&
         !may_clash(own, search, drawn.event))) {
        return;
    }
    lehr_move_set(move, lehr_time_variable(drawn.event), drawn.new_time);
    if (drawn.room != LEHR_UNASSIGNED &&
        !choose_other_room(own, move, drawn.event, (room_hints){NULL, NULL}, search->random)) {
        lehr_move_clear(move);
    }
    keep_links(own, search, move);
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const mover *own = self;
    pick drawn;
    if (pick_loosely(own, search, &drawn) &&
        (!is_strict(own, search) ||
         conflicts_at(&own->conflicts, drawn.event, drawn.new_time) == 0)) {
        finish(own, search, move, drawn);
    }
}

const lehr_generator change_time_and_room = {
    MOVER(mover_create),
    .name = "Change Time Slot and Room",
    .help = "Moves a class to another time and to a room that is free then",
    .propose = propose,
};
