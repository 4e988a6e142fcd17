#include "constraints.h"

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const campus *university = campus_of(self);
    int32_t missing = 0;
    for (int32_t event = 0; event < university->event_count; event++) {
        const event_detail *detail = &university->details[event];
        if (lehr_time_of(values, event) != LEHR_UNASSIGNED || detail->unknown_day ||
            detail->room_rank > 0) {
            continue;
        }
        missing++;
        if (report) {
            report->add(report, (lehr_indices){&event, 1}, course_subject(university, event).text,
                        "%s is missing: no row gives it a day and a start",
                        lehr_event_text(&university->events[event]).text);
        }
    }
    for (int32_t i = 0; report && i < university->surplus_count; i++) {
        report->add(report, (lehr_indices){0}, NULL, "%s", university->surplus_rows[i]);
    }
    return tally_of(missing + university->surplus_count);
}

const lehr_constraint every_class_once = {
    LEHR_SCORER(.evaluate = evaluate),
    .name = "Every Class Once",
    .help = "A timetable has one row for each meeting, and no other row.",
    .needs = CAMPUS_INTERFACE,
    .flags = LEHR_HARD | LEHR_CONSTANT,
    .combine = LEHR_RECIPROCAL,
};
