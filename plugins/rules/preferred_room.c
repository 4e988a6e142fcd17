#include "rules.h"

static bool concerns(const lehr_rule *rule, const lehr_event *event) {
    LEHR_FOR_EACH (lecturer, LEHR_LECTURER, rule, event) {
        if (lecturer->preferred_rooms.count > 0) {
            return true;
        }
    }
    return false;
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const int32_t room = (int32_t)(meeting->room - rule->timetable->rooms);
    LEHR_FOR_EACH (lecturer, LEHR_LECTURER, rule, meeting->event) {
        if (lecturer->preferred_rooms.count > 0) {
            lehr_charge_to(rule, lecturer, !lehr_indices_have(lecturer->preferred_rooms, room),
                           "%s prefers other rooms", lecturer->id);
        }
    }
}

const lehr_constraint preferred_room = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_ROOM_ONLY, .concerns = concerns, .judge = judge),
    .name = "Preferred Room",
    .help = "A class is in a preferred room of each of its lecturers who has some",
    .flags = SOFT,
    .combine = LEHR_MEAN,
};
