#include "rules.h"

enum { FREE_SEATS };

static bool concerns(const lehr_rule *rule, const lehr_event *event) {
    return lehr_attendance(rule, event) > 0;
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const int32_t seats = meeting->room->capacity;
    const int32_t spare = seats - lehr_attendance(rule, meeting->event);
    const int32_t excess = spare - (int32_t)rule->options[FREE_SEATS].integer;
    lehr_charge(rule, excess > 0 ? (double)excess / seats : 0, "%d of the %d seats stay empty",
                spare, seats);
}

const lehr_constraint spare_seats = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_ROOM_ONLY, .concerns = concerns, .judge = judge),
    .name = "Spare Seats",
    .help = "A class costs the share of its room's seats that are empty, beyond a few",
    .options = LEHR_OPTIONS({"free_seats", LEHR_INTEGER, "20", "This many empty seats are free",
                             .min = 0, .max = 100000}),
    .flags = SOFT,
    .weight = 1,
};
