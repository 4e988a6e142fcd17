/* Makes preferences/1 of the classes' own preferred times and rooms: any other costs 1. */
#include "campus.h"
#include "plugins/formats/event_facts.h"

/* As the preset weighs a lecturer's preferences. */
enum { TIME_WEIGHT = 3, ROOM_WEIGHT = 1 };

static lehr_prices free_only(loading *load, lehr_indices values) {
    lehr_price *prices = NEW(load, lehr_price, values.count);
    for (int32_t i = 0; prices && i < values.count; i++) {
        prices[i].value = values.at[i];
    }
    return (lehr_prices){prices, values.count, 1};
}

static void gather_if_preferred(loading *load, const campus *university, lehr_value time,
                                lehr_times windows) {
    if (time != LEHR_UNASSIGNED && starts_within(&university->times.at[time], windows)) {
        gather(load, time);
    }
}

static lehr_prices time_prices(loading *load, const campus *university, int32_t event) {
    const event_detail *detail = &university->details[event];
    const lehr_times windows = class_of_event(university, event)->preferred_times;
    for (int32_t i = 0; i < detail->times.count; i++) {
        gather_if_preferred(load, university, detail->times.at[i], windows);
    }
    gather_if_preferred(load, university, detail->time, windows);
    lehr_indices preferred = {0};
    gather_finish(load, &preferred);
    return free_only(load, preferred);
}

/* Makes the list when the first event needs it. */
static void set_prices(loading *load, const campus *university, lehr_prices **all, int32_t event,
                       lehr_prices prices) {
    *all = *all ? *all : NEW(load, lehr_prices, university->event_count);
    if (*all) {
        (*all)[event] = prices;
    }
}

bool preferences_publish(loading *load, campus *university) {
    lehr_prices *times = NULL;
    lehr_prices *rooms = NULL;
    for (int32_t event = 0; event < university->event_count && loading_ok(load); event++) {
        const class_row *class = class_of_event(university, event);
        if (class->preferred_times.count > 0 && university->details[event].room_rank == 0) {
            set_prices(load, university, &times, event, time_prices(load, university, event));
        }
        if (class->preferred_rooms.count > 0 && !class->online) {
            set_prices(load, university, &rooms, event, free_only(load, class->preferred_rooms));
        }
    }
    university->draft.preferences = (lehr_preferences){
        .times = times, .rooms = rooms, .time_weight = TIME_WEIGHT, .room_weight = ROOM_WEIGHT};
    return loading_ok(load);
}
