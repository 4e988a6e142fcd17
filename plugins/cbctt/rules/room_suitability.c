#include "../parts.h"

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const cbctt_instance *instance = rule->data;
    const int32_t room = (int32_t)(meeting->room - instance->rooms);
    if (lehr_bit_test(instance->courses[meeting->event->course].unsuitable_rooms, room)) {
        lehr_charge(rule, 1, "the room does not suit the course");
    }
}

const lehr_constraint cbctt_room_suitability = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_ROOM_ONLY, .prepare = cbctt_prepare_extended, .judge = judge),
    .name = "RoomSuitability",
    .help = "Costs 1 for each lecture in a room that is listed as unsuitable for its course",
    .flags = LEHR_OFF_BY_DEFAULT,
    .weight = 3,
};
