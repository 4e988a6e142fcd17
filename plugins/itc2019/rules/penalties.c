/* The penalties of the times and of the rooms that classes take. */
#include "rules.h"

typedef enum choice_kind { TIMES = 0, ROOMS = 1 } choice_kind; /* a variable's lowest bit */

LEHR_INLINE int32_t penalty(const instance *in, choice_kind kind, int32_t c, lehr_value value) {
    return kind == TIMES ? penalty_of(in->time_offers.at, in->classes.at[c].times, value)
                         : penalty_of(in->room_offers.at, in->classes.at[c].rooms, value);
}

static lehr_tally evaluate(const instance *in, choice_kind kind, const lehr_value *values,
                           lehr_report *report) {
    lehr_tally tally = {0};
    for (int32_t c = 0; c < in->classes.count; c++) {
        const int32_t own = penalty(in, kind, c, values[2 * c + (int32_t)kind]);
        tally_change(&tally, 0, own);
        if (report && own > 0) {
            report->add(report, one_class(&c), NULL, "The %s of %s has a penalty of %d",
                        kind == TIMES ? "time" : "room", placed_class_text(in, values, c).text,
                        own);
        }
    }
    return tally;
}

LEHR_INLINE lehr_tally delta(const instance *in, choice_kind kind, const lehr_move *move) {
    lehr_tally tally = {0};
    for (int32_t i = 0; i < move->count; i++) {
        const lehr_change change = move->changes[i];
        if (!is_seat(in, change.variable) && (change.variable & 1) == (int32_t)kind) {
            tally_change(&tally, penalty(in, kind, change.variable / 2, change.from),
                         penalty(in, kind, change.variable / 2, change.to));
        }
    }
    return tally;
}

static lehr_status prepare_times(lehr_context *context, void **shared) {
    lehr_suggest_weight(context, instance_of(context)->weights.time);
    return rule_prepare(context, shared);
}

static lehr_tally evaluate_times(void *self, const lehr_value *values, lehr_report *report) {
    return evaluate(self, TIMES, values, report);
}

static lehr_tally delta_times(void *self, const lehr_move *move) {
    return delta(self, TIMES, move);
}

static lehr_status prepare_rooms(lehr_context *context, void **shared) {
    lehr_suggest_weight(context, instance_of(context)->weights.room);
    return rule_prepare(context, shared);
}

static lehr_tally evaluate_rooms(void *self, const lehr_value *values, lehr_report *report) {
    return evaluate(self, ROOMS, values, report);
}

static lehr_tally delta_rooms(void *self, const lehr_move *move) {
    return delta(self, ROOMS, move);
}

const lehr_constraint time_penalty = {
    LEHR_SCORER(.prepare = prepare_times, .evaluate = evaluate_times, .delta = delta_times),
    .name = "Time Penalty",
    .help = "The penalties of the chosen times",
    .needs = ITC_INSTANCE,
    .flags = LEHR_INPUT_WEIGHT,
};

const lehr_constraint room_penalty = {
    LEHR_SCORER(.prepare = prepare_rooms, .evaluate = evaluate_rooms, .delta = delta_rooms),
    .name = "Room Penalty",
    .help = "The penalties of the chosen rooms",
    .needs = ITC_INSTANCE,
    .flags = LEHR_INPUT_WEIGHT,
};
