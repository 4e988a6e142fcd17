#include "rules.h"

static lehr_status prepare(lehr_context *context, void **data) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    bool *any_closes = *data = LEHR_NEW(context, bool, 1);
    for (int32_t room = 0; any_closes && room < timetable->room_count; room++) {
        *any_closes |= timetable->rooms[room].unavailable.count > 0;
    }
    return any_closes ? LEHR_OK : LEHR_NO_MEMORY;
}

static bool concerns(const lehr_rule *rule, const lehr_event *event) {
    (void)event;
    return *(const bool *)rule->data;
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    lehr_charge(rule, meeting->room && lehr_overlaps_any(meeting->time, meeting->room->unavailable),
                "the room is unavailable then");
}

const lehr_constraint room_unavailability = {
    LEHR_PLACEMENT_RULE(.prepare = prepare, .concerns = concerns, .judge = judge),
    .name = "Room Unavailability",
    .help = "No class overlaps a time at which its room is unavailable",
    .flags = HARD,
};
