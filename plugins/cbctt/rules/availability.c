#include "../parts.h"

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    if (lehr_overlaps_any(meeting->time, meeting->event->unavailable)) {
        lehr_charge(rule, 1, "the period is barred for the course");
    }
}

const lehr_constraint cbctt_availability = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .judge = judge),
    .name = "Availability",
    .help = "No lecture lies in a period that is barred for its course",
    .flags = LEHR_HARD,
};
