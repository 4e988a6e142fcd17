#include "rules.h"

const lehr_constraint no_room_conflict = {
    LEHR_CLASH_RULE(.of = LEHR_ROOM),
    .name = "No Room Conflict",
    .help = "Classes that share a room do not overlap",
    .flags = HARD,
};
