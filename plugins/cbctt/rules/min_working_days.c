#include "spread.h"

static lehr_status create(lehr_context *context, void **self) {
    return spread_create(context, OVER_DAYS, self);
}

const lehr_constraint cbctt_min_working_days = {
    LEHR_SCORER(.create = create, .evaluate = spread_evaluate, .reset = spread_reset,
                .delta = spread_delta, .commit = spread_commit),
    .name = "MinWorkingDays",
    .help = "Costs 1 for each day that a course falls short of its minimum",
    .needs = CBCTT_INSTANCE,
    .weight = 5,
};
