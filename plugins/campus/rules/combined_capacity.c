/* The events of a class in several rooms have no students, or Room Capacity would ask each room to
 * seat them all. */
#include "constraints.h"

/* A group rule has no `check`. This tells the model's that the rule is on, and hard. */
#define SEATS_ARE_HARD "campus-combined-capacity/1"

static bool has_several_rooms(const campus *university, int32_t event) {
    return class_of_event(university, event)->room_count > 1 &&
           university->details[event].room_rank == 0;
}

static lehr_status prepare(lehr_context *context, void **data) {
    const lehr_status status = prepare_if_any(context, has_several_rooms, data);
    const bool is_wanted = context->hard && !context->idle && !context->origin &&
                           !context->host->find(context, SEATS_ARE_HARD);
    return is_wanted ? context->host->publish(context, SEATS_ARE_HARD, *data) : status;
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

/* The seats of the largest rooms that any event of a meeting may have. */
static int32_t most_seats(const campus *university, const lehr_domain *domains, int32_t meeting) {
    const int32_t count = class_of_event(university, meeting)->room_count;
    int32_t taken[MAX_ROOMS_AT_ONCE];
    int32_t seats = 0;
    for (int32_t rank = 0; rank < count; rank++) {
        int32_t most = 0;
        taken[rank] = -1;
        for (int32_t event = meeting; event < meeting + count; event++) {
            const lehr_indices rooms = domains[lehr_room_variable(event)].values;
            for (int32_t i = 0; i < rooms.count; i++) {
                const int32_t room = rooms.at[i];
                if (room >= 0 && university->rooms[room].capacity > most &&
                    !lehr_indices_have((lehr_indices){taken, rank}, room)) {
                    most = university->rooms[room].capacity;
                    taken[rank] = room;
                }
            }
        }
        seats += most;
    }
    return seats;
}

void combined_capacity_check(lehr_context *context, lehr_report *report) {
    const campus *university = context->host->find(context, SEATS_ARE_HARD);
    for (int32_t i = 0; university && i < university->class_count; i++) {
        const class_row *class = &university->classes[i];
        const int32_t *event = &class->events.first;
        const int32_t seats = class->room_count > 1
                                  ? most_seats(university, context->problem->domains, *event)
                                  : INT32_MAX;
        if (class->model.students > seats) {
            report->add(
                report, (lehr_indices){event, 1}, course_subject(university, *event).text,
                "%s has %d students, but the %d largest rooms that it may have seat %d together",
                lehr_event_text(&university->events[*event]).text, class->model.students,
                class->room_count, seats);
        }
    }
}

const lehr_constraint combined_capacity = {
    LEHR_GROUP_RULE(.reads = LEHR_ROOM_ONLY, .prepare = prepare, .groups = groups, .judge = judge),
    .name = "Combined Capacity",
    .help = "A class in several rooms has no more students than they have seats together.",
    .flags = LEHR_HARD | LEHR_YIELDS_NAME,
};
