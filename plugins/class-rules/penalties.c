/* The prices that the input puts on each class's own times and rooms. */
#include "rules.h"

#include <lehr/preferences.h>

/* `prices` has an entry for each event, or is NULL. */
static lehr_status take_prices(lehr_context *context, void **shared, const lehr_prices *prices,
                               double weight) {
    lehr_suggest_weight(context, weight);
    context->idle = prices == NULL;
    *shared = (void *)prices;
    return LEHR_OK;
}

static lehr_status prepare_times(lehr_context *context, void **shared) {
    const lehr_preferences *all = lehr_preferences_of(context);
    return take_prices(context, shared, all ? all->times : NULL, all ? all->time_weight : 1);
}

static lehr_status prepare_rooms(lehr_context *context, void **shared) {
    const lehr_preferences *all = lehr_preferences_of(context);
    return take_prices(context, shared, all ? all->rooms : NULL, all ? all->room_weight : 1);
}

static const lehr_prices *prices_of(const lehr_rule *rule, const lehr_event *event) {
    return (const lehr_prices *)rule->data + (event - rule->timetable->events);
}

static bool has_a_price(const lehr_rule *rule, const lehr_event *event) {
    const lehr_prices *prices = prices_of(rule, event);
    bool found = prices->otherwise > 0;
    for (int32_t i = 0; !found && i < prices->count; i++) {
        found = prices->at[i].price > 0;
    }
    return found;
}

static void judge_time(lehr_rule *rule, const lehr_meeting *meeting) {
    const int32_t price = lehr_price_of(prices_of(rule, meeting->event),
                                        (lehr_value)(meeting->time - rule->timetable->times));
    lehr_charge(rule, price, "its time has a penalty of %d", price);
}

static void judge_room(lehr_rule *rule, const lehr_meeting *meeting) {
    const int32_t price = lehr_price_of(prices_of(rule, meeting->event),
                                        (lehr_value)(meeting->room - rule->timetable->rooms));
    lehr_charge(rule, price, "its room has a penalty of %d", price);
}

const lehr_constraint time_penalty = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .prepare = prepare_times, .concerns = has_a_price,
                        .judge = judge_time),
    .name = "Time Penalty",
    .help = "The penalties that the input puts on the times that the classes take",
    .flags = LEHR_INPUT_WEIGHT | LEHR_YIELDS_NAME,
};

const lehr_constraint room_penalty = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_ROOM_ONLY, .prepare = prepare_rooms, .concerns = has_a_price,
                        .judge = judge_room),
    .name = "Room Penalty",
    .help = "The penalties that the input puts on the rooms that the classes take",
    .flags = LEHR_INPUT_WEIGHT | LEHR_YIELDS_NAME,
};
