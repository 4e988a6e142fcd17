#include "../parts.h"

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const int32_t students = lehr_attendance(rule, meeting->event);
    const int32_t seats = meeting->room->capacity;
    if (students > seats) {
        lehr_charge(rule, students - seats, "%d students, but %d seats", students, seats);
    }
}

const lehr_constraint cbctt_room_capacity = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_ROOM_ONLY, .judge = judge),
    .name = "RoomCapacity",
    .help = "Costs 1 for each student without a seat in a lecture",
    .weight = 1,
};
