#include "mover.h"

LEHR_HOT static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const mover *own = self;
    pick drawn;
    if (!pick_event(own, search, &drawn)) {
        return;
    }
    const bool blocked =
        lehr_room_blockers(&own->now, drawn.event, drawn.new_time, drawn.room).count > 0 ||
        lehr_would_clash(&own->now, drawn.event, drawn.new_time);
    if (!blocked || may_clash(own, search, drawn.event)) {
        lehr_move_set(move, lehr_time_variable(drawn.event), drawn.new_time);
    }
}

const lehr_generator change_time = {
    MOVER(mover_create),
    .name = "Change Time Slot",
    .help = "Moves a class to another time, in the same room",
    .propose = propose,
};
