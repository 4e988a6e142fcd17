#include "friday.h"

enum { DRAWS = 16 };

/* A placed event that is on Friday, or one that is not; -1 if a few draws find none. */
static int32_t draw_event(const friday *week, const lehr_search *search, bool on_friday) {
    for (int i = 0; i < DRAWS && week->timetable->event_count > 0; i++) {
        const int32_t event = lehr_random_below(search->random, week->timetable->event_count);
        const lehr_value time = lehr_time_of(search->values, event);
        if (time != LEHR_UNASSIGNED && week->is_friday[time] == on_friday) {
            return event;
        }
    }
    return -1;
}

/* Sends an event to where another starts, and into its room if it may go there. */
static bool take_place(const friday *week, lehr_move *move, int32_t event, int32_t other) {
    const lehr_time *place = &week->timetable->times[lehr_time_of(move->before, other)];
    const lehr_value room = lehr_room_of(move->before, other);
    const lehr_indices times = week->domains[lehr_time_variable(event)].values;
    for (int32_t i = times.at[0] == LEHR_UNASSIGNED; i < times.count; i++) {
        const lehr_time *time = &week->timetable->times[times.at[i]];
        if (time->start == place->start && time->days == place->days &&
            !week->hinders[times.at[i]]) {
            lehr_move_set(move, lehr_time_variable(event), times.at[i]);
            if (lehr_domain_has(&week->domains[lehr_room_variable(event)], room)) {
                lehr_move_set(move, lehr_room_variable(event), room);
            }
            return true;
        }
    }
    return false;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const friday *week = self;
    const int32_t offender = friday_offender(
        week, search->values, lehr_random_below(search->random, week->at_risk.count + 1));
    const int32_t leaving = offender >= 0 ? offender : draw_event(week, search, true);
    const int32_t coming = draw_event(week, search, false);
    if (leaving < 0 || coming < 0 || !take_place(week, move, leaving, coming) ||
        !take_place(week, move, coming, leaving)) {
        lehr_move_clear(move);
    }
}

const lehr_generator swap_friday_with_non_friday = {
    .size = sizeof(lehr_generator),
    .name = "Swap Friday with Non-Friday",
    .help =
        "Exchanges a Friday class, by preference one in the prayer's way, with one of another day",
    .needs = LEHR_TIMETABLE,
    .repairs = LEHR_WORDS("No Friday Pray Conflict", "Friday Time Restriction"),
    .prepare = friday_prepare,
    .propose = propose,
};
