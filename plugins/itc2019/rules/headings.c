/* The two headings under which distributions count. They cost nothing of their own. */
#include "rules.h"

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    (void)self;
    (void)values;
    (void)report;
    return (lehr_tally){0};
}

static lehr_status take_weight(lehr_context *context, void **shared) {
    lehr_suggest_weight(context, instance_of(context)->distribution_weight);
    *shared = context;
    return LEHR_OK;
}

const lehr_constraint required_distributions = {
    LEHR_SCORER(.evaluate = evaluate),           .name = "Required Distributions",
    .help = "Every required distribution holds", .needs = ITC_INSTANCE,
    .flags = LEHR_HARD | LEHR_CONSTANT,
};

const lehr_constraint distribution_penalty = {
    LEHR_SCORER(.prepare = take_weight, .evaluate = evaluate),
    .name = "Distribution Penalty",
    .help = "The penalties of the distributions that are not required",
    .needs = ITC_INSTANCE,
    .flags = LEHR_INPUT_WEIGHT | LEHR_CONSTANT,
};
