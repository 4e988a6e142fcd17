#include "rules.h"

static bool concerns(const lehr_rule *rule, const lehr_event *event) {
    (void)rule;
    return event->fixed_room >= 0;
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const lehr_room *fixed = &rule->timetable->rooms[meeting->event->fixed_room];
    lehr_charge(rule, meeting->room != fixed, "it is fixed in %s", fixed->id);
}

const lehr_constraint fixed_room = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_ROOM_ONLY, .concerns = concerns, .judge = judge),
    .name = "Fixed Room",
    .help = "A class with a fixed room meets there",
    .flags = HARD,
};
