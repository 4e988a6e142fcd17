#include "mover.h"

LEHR_HOT static void finish(const mover *own, const lehr_search *search, lehr_move *move,
                            pick drawn) {
    const bool blocked =
        lehr_room_blockers(&own->now, drawn.event, drawn.new_time, drawn.room).count > 0 ||
        lehr_would_clash(&own->now, drawn.event, drawn.new_time);
    if (lehr_domain_has(times_of(own, drawn.event), drawn.new_time) &&
        (!blocked || may_clash(own, search, drawn.event))) {
        lehr_move_set(move, lehr_time_variable(drawn.event), drawn.new_time);
        keep_links(own, search, move);
    }
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const mover *own = self;
    pick drawn;
    if (!pick_loosely(own, search, &drawn)) {
        return;
    }
    int32_t obstacles = conflicts_at(&own->conflicts, drawn.event, drawn.new_time);
    if (own->conflicts.stride > 0 && own->now.rooms_exclusive && drawn.room != LEHR_UNASSIGNED) {
        obstacles += lehr_room_occupants(&own->now, drawn.room, drawn.new_time).count;
    }
    if (!is_strict(own, search) || obstacles == 0) {
        finish(own, search, move, drawn);
    }
}

const lehr_generator change_time = {
    MOVER(mover_create),
    .name = "Change Time Slot",
    .help = "Moves a class to another time, in the same room",
    .propose = propose,
};
