#include "../parts.h"

const lehr_constraint cbctt_room_occupation = {
    LEHR_CLASH_RULE(.of = LEHR_ROOM, .beyond_first = true),
    .name = "RoomOccupation",
    .help = "A room holds one lecture in a period",
    .flags = LEHR_HARD,
};
