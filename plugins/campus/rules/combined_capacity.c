/* The events of a class in several rooms have no students, or Room Capacity would ask each room to
 * seat them all. */
#include "constraints.h"

static bool has_several_rooms(const campus *university, int32_t event) {
    return class_of_event(university, event)->room_count > 1 &&
           university->details[event].room_rank == 0;
}

static lehr_status prepare(lehr_context *context, void **data) {
    return prepare_if_any(context, has_several_rooms, data);
}

static lehr_status groups(lehr_context *context, const lehr_rule *rule, lehr_group_sink *sink) {
    (void)context;
    const campus *university = rule->data;
    lehr_status status = LEHR_OK;
    for (int32_t event = 0; status == LEHR_OK && event < university->event_count; event++) {
        if (has_several_rooms(university, event)) {
            int32_t events[MAX_ROOMS_AT_ONCE];
            status = sink->add(sink, events_of_meeting(university, event, events));
        }
    }
    return status;
}

/* A room that is not chosen yet may be the largest. A meeting that lacks one is Known Room's. */
static void judge(lehr_rule *rule, const lehr_group *group) {
    const campus *university = rule->data;
    const int32_t event = (int32_t)(group->meetings[0].event - rule->timetable->events);
    const class_row *class = class_of_event(university, event);
    int32_t students = class->model.students;
    int32_t seats = (class->room_count - group->count) * university->largest_room;
    for (int32_t i = 0; i < group->count; i++) {
        const lehr_meeting *meeting = &group->meetings[i];
        students += lehr_attendance(rule, meeting->event);
        seats += meeting->room ? meeting->room->capacity : university->largest_room;
    }
    lehr_charge(rule, students > seats, "it has %d students, but its rooms seat %d together",
                students, seats);
}

const lehr_constraint combined_capacity = {
    LEHR_GROUP_RULE(.reads = LEHR_ROOM_ONLY, .prepare = prepare, .groups = groups, .judge = judge),
    .name = "Combined Capacity",
    .help = "A class in several rooms has no more students than they have seats together.",
    .flags = LEHR_HARD | LEHR_YIELDS_NAME,
};
