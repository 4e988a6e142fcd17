#include "rules.h"

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const int32_t students = lehr_attendance(rule, meeting->event);
    const int32_t seats = meeting->room->capacity;
    lehr_charge(rule, students > seats, "it has %d students, but the room seats %d", students,
                seats);
}

const lehr_constraint room_capacity = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_ROOM_ONLY, .judge = judge),
    .name = "Room Capacity",
    .help = "A class has no more students than its room has seats",
    .flags = HARD,
};
