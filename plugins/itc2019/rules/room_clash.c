#include "rules.h"

const lehr_constraint room_clash = {
    LEHR_CLASH_RULE(.of = LEHR_ROOM),
    .name = "Room Clash",
    .help = "Two classes in one room do not overlap",
    .flags = LEHR_HARD,
};
