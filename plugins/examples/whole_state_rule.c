/* The whole-state rung: a score from 0 to 1, worked out afresh for every move. Easy, and slow. */
#include <lehr/plugin.h>
#include <lehr/timetable.h>

/* Without `prepare` and `create`, `self` is the context. */
static double score(void *self, const lehr_value *values, lehr_report *report) {
    const lehr_timetable *timetable = lehr_timetable_of(self);
    double students = 0;
    double seats = 0;
    for (int32_t event = 0; event < timetable->event_count; event++) {
        const lehr_value room = lehr_room_of(values, event);
        if (room != LEHR_UNASSIGNED) {
            students += timetable->events[event].students;
            seats += timetable->rooms[room].capacity;
        }
    }
    if (students >= seats) {
        return 1;
    }
    if (report) {
        report->add(report, (lehr_indices){0}, NULL, "%.0f of %.0f seats stay empty",
                    seats - students, seats);
    }
    return students / seats;
}

static const lehr_constraint full_rooms = {
    LEHR_SCORER(.score = score),
    .name = "Full Rooms",
    .help = "Scores the share of all booked seats that are taken",
    .needs = LEHR_TIMETABLE,
    .flags = LEHR_LISTS,
};

LEHR_PLUGIN(.name = "whole_state_rule", .version = "1.0", .help = "An example of a plain score",
            .constraints = LEHR_LIST(lehr_constraint, &full_rooms));
