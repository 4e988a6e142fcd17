#include "constraints.h"

static lehr_phrase cause_of(const week *teaching, const lehr_time *time, bool has_own_starts) {
    lehr_phrase cause = {{0}};
    if (time->days >> teaching->teaching_days) {
        lehr_phrase_add(&cause, "that is not a teaching day");
    } else if (!has_own_starts && !lehr_indices_have(teaching->starts, time->start)) {
        lehr_phrase_add(&cause, "no class starts at %s", lehr_clock_text(time->start).text);
    } else {
        lehr_phrase_add(&cause, "no class may end after %s",
                        lehr_clock_text(teaching->latest_end).text);
    }
    return cause;
}

/* Meeting Pattern judges a class whose patterns have starts of their own. */
static bool is_on_grid(const campus *university, int32_t event, lehr_value time) {
    return university->times.on_grid[time] || university->details[event].room_rank > 0 ||
           (timing_has_own_starts(&class_of_event(university, event)->when) &&
            university->times.at[time].end <= university->week.latest_end);
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const campus *university = campus_of(self);
    const week *teaching = &university->week;
    int32_t violations = 0;
    for (int32_t event = 0; event < university->event_count; event++) {
        const lehr_value time = lehr_time_of(values, event);
        const char *unknown_day = university->details[event].unknown_day;
        if (time == LEHR_UNASSIGNED ? !unknown_day : is_on_grid(university, event, time)) {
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
                        cause_of(teaching, &university->times.at[time],
                                 timing_has_own_starts(&class_of_event(university, event)->when))
                            .text);
        }
    }
    return tally_of(violations);
}

static void check_class(const campus *university, const class_row *class, lehr_report *report) {
    const week *teaching = &university->week;
    for (int32_t i = 0; i < class->meetings; i++) {
        const int32_t event = class->events.first + i * class->room_count;
        const lehr_value time = university->details[event].times.at[0];
        const lehr_time *first = &university->times.at[time];
        if (is_on_grid(university, event, time)) {
            continue;
        }
        const bool in_periods = !class->has_own_lengths && !has_pattern(class);
        report->add(report, (lehr_indices){&event, 1}, course_subject(university, event).text,
                    "%s has no possible start: its %d %s do not fit between %s and %s",
                    lehr_event_text(&university->events[event]).text,
                    in_periods ? university->events[event].periods
                               : first->end - first->start - first->pause,
                    in_periods ? "periods" : "minutes", lehr_clock_text(first->start).text,
                    lehr_clock_text(teaching->latest_end).text);
        return;
    }
}

static void check(void *self, lehr_report *report) {
    const campus *university = campus_of(self);
    for (int32_t i = 0; i < university->class_count; i++) {
        check_class(university, &university->classes[i], report);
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
