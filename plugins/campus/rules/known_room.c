#include "constraints.h"

/* NULL if all is well. A class that is not placed at all is another constraint's concern. */
static const char *flaw_of(const campus *university, const lehr_value *values, int32_t event) {
    const lehr_value room = lehr_room_of(values, event);
    if (lehr_time_of(values, event) == LEHR_UNASSIGNED) {
        return NULL;
    }
    if (class_of_event(university, event)->online) {
        return room == LEHR_UNASSIGNED ? NULL : "it is online and takes no room";
    }
    if (room == LEHR_UNASSIGNED) {
        return "it has no room";
    }
    return room < university->real_room_count ? NULL : "the input has no such room";
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const campus *university = campus_of(self);
    int32_t violations = 0;
    for (int32_t event = 0; event < university->event_count; event++) {
        const char *flaw = flaw_of(university, values, event);
        violations += flaw != NULL;
        if (flaw && report) {
            const lehr_value room = lehr_room_of(values, event);
            const lehr_phrase subject =
                room == LEHR_UNASSIGNED ? course_subject(university, event)
                                        : lehr_subject_text(LEHR_ROOM, university->rooms[room].id);
            report->add(report, (lehr_indices){&event, 1}, subject.text, "%s is on %s, but %s",
                        lehr_event_text(&university->events[event]).text,
                        lehr_place_text(&university->draft.timetable, values, event).text, flaw);
        }
    }
    return tally_of(violations);
}

const lehr_constraint known_room = {
    LEHR_SCORER(.evaluate = evaluate),
    .name = "Known Room",
    .help = "A class is in one of the input's rooms, or in none if it is online.",
    .needs = CAMPUS_INTERFACE,
    .flags = LEHR_HARD | LEHR_CONSTANT,
    .combine = LEHR_RECIPROCAL,
};
