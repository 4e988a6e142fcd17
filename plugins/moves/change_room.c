#include "mover.h"

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const mover *own = self;
    pick drawn;
    if (!pick_event(own, search, &drawn)) {
        return;
    }
    const lehr_value room = lehr_random_pick(search->random, rooms_of(own, drawn.event)->values);
    if (lehr_room_blockers(&own->now, drawn.event, drawn.time, room).count == 0 ||
        may_clash(own, search, drawn.event)) {
        lehr_move_set(move, lehr_room_variable(drawn.event), room);
        keep_links(own, search, move);
    }
}

const lehr_generator change_room = {
    MOVER(mover_create),
    .name = "Change Room",
    .help = "Moves a class to another room, at the same time",
    .propose = propose,
};
