#include "spread.h"

static lehr_status create(lehr_context *context, void **self) {
    return spread_create(context, OVER_ROOMS, self);
}

const lehr_constraint cbctt_room_stability = {
    LEHR_SCORER(.create = create, .evaluate = spread_evaluate, .reset = spread_reset,
                .delta = spread_delta, .commit = spread_commit),
    .name = "RoomStability",
    .help = "Costs 1 for each room of a course beyond its first",
    .needs = CBCTT_INSTANCE,
    .weight = 1,
};
