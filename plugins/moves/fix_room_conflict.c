#include "fix.h"

static bool breaks(const mover *self, int32_t event) {
    const lehr_value *values = self->now.values;
    return lehr_room_blockers(&self->now, event, lehr_time_of(values, event),
                              lehr_room_of(values, event))
               .count > 0;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    fix_offender(self, search, move, breaks);
}

const lehr_generator fix_room_conflict = {
    MOVER(fixer_create),
    .name = "Fix Room Conflict",
    .help = "Moves a class whose room has another at the same time",
    .flags = LEHR_ONLY_WHILE_VIOLATED,
    .repairs = LEHR_WORDS("No Room Conflict", "RoomOccupation"),
    .propose = propose,
};
