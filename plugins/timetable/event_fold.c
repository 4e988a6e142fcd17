#include "event_fold.h"

#include "running_totals.h"

typedef struct event_fold {
    const event_judging *judging;
    rule_index index;
    /* Each thread has a copy, with these of its own. */
    void *self;
    running_totals totals;
} event_fold;

static lehr_status create(lehr_context *context, void **self) {
    event_fold *fold = *self = LEHR_NEW(context, event_fold, 1);
    if (!fold) {
        return LEHR_NO_MEMORY;
    }
    *fold = *(const event_fold *)context->shared;
    const lehr_status status = running_totals_open(context, fold->index.rules, &fold->totals);
    return status == LEHR_OK && fold->judging->create ? fold->judging->create(context, &fold->self)
                                                      : status;
}

static lehr_tally evaluate_rule(const event_fold *fold, int32_t rule, const lehr_value *values) {
    return fold->judging->evaluate(fold->self, fold->index.rules.at[rule], values);
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    (void)report;
    const event_fold *fold = self;
    lehr_tally total = {0};
    for (int32_t rule = 0; rule < fold->index.rules.count; rule++) {
        running_totals_weigh(&fold->totals, rule, evaluate_rule(fold, rule, values), &total);
    }
    return total;
}

static void reset(void *self, const lehr_value *values) {
    event_fold *fold = self;
    for (int32_t rule = 0; rule < fold->index.rules.count; rule++) {
        running_totals_reset(&fold->totals, rule, evaluate_rule(fold, rule, values));
    }
}

static void add_parts(event_fold *fold, const lehr_move *move, int32_t event, int32_t sign) {
    const lehr_value *values = sign > 0 ? move->after : move->before;
    const rule_numbers found = rule_index_find(&fold->index, event, lehr_room_of(values, event));
    for (int32_t i = 0; i < found.count; i++) {
        const int32_t rule = rule_number_at(&found, i);
        const lehr_tally part =
            fold->judging->part_of(fold->self, fold->index.rules.at[rule], move, values, event);
        if (part.count != 0 || part.violations != 0) {
            running_totals_add(&fold->totals, rule, part, sign);
        }
    }
}

static lehr_tally delta(void *self, const lehr_move *move) {
    event_fold *fold = self;
    running_totals_begin(&fold->totals);
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, fold->index.event_count);
        if (event >= 0) {
            add_parts(fold, move, event, -1);
            add_parts(fold, move, event, 1);
        }
    }
    return running_totals_delta(&fold->totals);
}

static void commit(void *self, const lehr_move *move) {
    (void)move;
    running_totals_commit(&((event_fold *)self)->totals);
}

static lehr_status declare(lehr_context *context, rule_list rules, const event_judging *judging) {
    event_fold *fold = LEHR_NEW(context, event_fold, 1);
    const lehr_status status =
        fold ? rule_index_build(context, rules, &fold->index) : LEHR_NO_MEMORY;
    if (status != LEHR_OK) {
        return status;
    }
    fold->judging = judging;
    const lehr_scorer scorer = {.size = sizeof scorer,
                                .scale = running_totals_scale(rules),
                                .create = create,
                                .evaluate = evaluate,
                                .reset = reset,
                                .delta = delta,
                                .commit = commit};
    return rule_list_fold(context, rules, &scorer, fold);
}

lehr_status event_fold_rules(lehr_context *context, rule_list rules, const event_judging *judging) {
    lehr_status status = rules.at ? LEHR_OK : LEHR_NO_MEMORY;
    while (status == LEHR_OK && rules.count > 0) {
        const rule_list alike = rule_list_take_alike(context, &rules);
        status = alike.count == 1 ? LEHR_OK : declare(context, alike, judging);
    }
    return status;
}
