#include "fix.h"

static bool breaks(const mover *self, int32_t event) {
    const lehr_timetable *timetable = self->now.timetable;
    const lehr_value room = lehr_room_of(self->now.values, event);
    return room != LEHR_UNASSIGNED &&
           timetable->rooms[room].capacity < timetable->events[event].students;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    fix_offender(self, search, move, breaks);
}

const lehr_generator fix_room_capacity = {
    MOVER(fixer_create),
    .name = "Fix Room Capacity",
    .help = "Moves a class that has more students than its room has seats",
    .flags = LEHR_ONLY_WHILE_VIOLATED,
    .repairs = LEHR_WORDS("Room Capacity", "RoomCapacity"),
    .propose = propose,
};
