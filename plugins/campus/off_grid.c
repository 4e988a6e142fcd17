#include "constraints.h"

static lehr_phrase cause_of(const week *teaching, const lehr_time *time) {
    lehr_phrase cause = {{0}};
    if (time->days >> teaching->teaching_days) {
        lehr_phrase_add(&cause, "that is not a teaching day");
    } else if (!lehr_indices_have(teaching->starts, time->start)) {
        lehr_phrase_add(&cause, "no class starts at %s", lehr_clock_text(time->start).text);
    } else {
        lehr_phrase_add(&cause, "no class may end after %s",
                        lehr_clock_text(teaching->latest_end).text);
    }
    return cause;
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const campus *university = campus_of(self);
    const week *teaching = &university->week;
    int32_t violations = 0;
    for (int32_t event = 0; event < university->event_count; event++) {
        const lehr_value time = lehr_time_of(values, event);
        const char *unknown_day = university->unknown_days ? university->unknown_days[event] : NULL;
        if (time == LEHR_UNASSIGNED ? !unknown_day : teaching->on_grid[time]) {
            continue;
        }
        violations++;
        if (report && time == LEHR_UNASSIGNED) {
            report->add(report, (lehr_indices){&event, 1}, course_subject(university, event).text,
                        "%s is on '%s', which is not a day",
                        lehr_event_text(&university->events[event]).text,
                        text_excerpt(unknown_day).text);
        } else if (report) {
            report->add(report, (lehr_indices){&event, 1}, course_subject(university, event).text,
                        "%s is on %s, but %s", lehr_event_text(&university->events[event]).text,
                        lehr_place_text(&university->draft.timetable, values, event).text,
                        cause_of(teaching, &teaching->times[time]).text);
        }
    }
    return tally_of(violations);
}

static void check(void *self, lehr_report *report) {
    const campus *university = campus_of(self);
    const week *teaching = &university->week;
    for (int32_t i = 0; i < university->class_count; i++) {
        const int32_t *event = &university->classes[i].first_event;
        const int32_t periods = university->events[*event].periods;
        if (!teaching->on_grid[teaching->times_by_length[periods].at[0]]) {
            report->add(report, (lehr_indices){event, 1}, course_subject(university, *event).text,
                        "%s has no possible start: its %d periods do not fit between %s and %s",
                        lehr_event_text(&university->events[*event]).text, periods,
                        lehr_clock_text(teaching->starts.at[0]).text,
                        lehr_clock_text(teaching->latest_end).text);
        }
    }
}

const lehr_constraint off_grid = {
    LEHR_SCORER(.evaluate = evaluate, .check = check),
    .name = "Off Grid",
    .help = "A class is on a teaching day, starts at one of the starts and ends in time.",
    .needs = CAMPUS_INTERFACE,
    .flags = LEHR_HARD | LEHR_CONSTANT,
    .combine = LEHR_RECIPROCAL,
};
