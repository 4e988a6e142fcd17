#include "plugins/formats/event_facts.h"
#include "rules.h"

static bool concerns(const lehr_rule *rule, const lehr_event *event) {
    (void)rule;
    return event->allowed_rooms.count > 0 || no_room_suits(event);
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const int32_t room = (int32_t)(meeting->room - rule->timetable->rooms);
    lehr_charge(rule, !lehr_indices_have(meeting->event->allowed_rooms, room),
                "that room is not on its list");
}

const lehr_constraint allowed_rooms = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_ROOM_ONLY, .concerns = concerns, .judge = judge),
    .name = "Allowed Rooms",
    .help = "A class with a list of rooms meets in one of them",
    .flags = HARD,
};
