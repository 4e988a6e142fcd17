#include "constraints.h"

typedef enum flaw { WRONG_DAYS, WRONG_START, WRONG_LENGTH, NO_FLAW, WRONG_WEEKS, APART } flaw;

static flaw flaw_against(const campus *university, int32_t event, lehr_value index, pattern way) {
    const event_detail *detail = &university->details[event];
    const lehr_time *time = &university->times.at[index];
    if (way.days != (time->days | detail->days_apart)) {
        return WRONG_DAYS;
    }
    if (way.start >= 0 ? way.start != time->start
                       : timing_has_own_starts(&class_of_event(university, event)->when) &&
                             !university->times.on_grid[index]) {
        return WRONG_START;
    }
    const lehr_time due =
        pattern_time(&university->week, way, time->weeks, time->start, detail->minutes);
    return end_within_day(due) == time->end && !detail->early_end ? NO_FLAW : WRONG_LENGTH;
}

/* Of the class's patterns, the one that fits best counts. */
static flaw flaw_of(const campus *university, int32_t event, lehr_value index) {
    const timing *when = &class_of_event(university, event)->when;
    const lehr_time *time = &university->times.at[index];
    if (university->details[event].is_apart) {
        return APART;
    }
    if (!timing_has_weeks(when, time->weeks) || university->details[event].skips_weeks) {
        return WRONG_WEEKS;
    }
    if (when->patterns.count == 0) {
        return flaw_against(university, event, index, (pattern){time->days, -1, 0});
    }
    flaw least = WRONG_DAYS;
    for (int32_t i = 0; least != NO_FLAW && i < when->patterns.count; i++) {
        const flaw found = flaw_against(university, event, index, when->patterns.at[i]);
        least = found > least ? found : least;
    }
    return least;
}

static lehr_phrase cause_of(const campus *university, const lehr_value *values, int32_t event,
                            flaw found) {
    const class_row *class = class_of_event(university, event);
    const event_detail *detail = &university->details[event];
    const char *weeks = class->entry->fields[CLASS_WEEKS];
    const lehr_phrase way = text_excerpt(class->entry->fields[CLASS_PATTERN]);
    lehr_phrase cause = {{0}};
    if (found == APART) {
        lehr_phrase_add(
            &cause, "its days must be alike, and the class is otherwise on %s",
            lehr_place_text(&university->draft.timetable, values, class->events.first).text);
    } else if (found == WRONG_WEEKS) {
        lehr_phrase_add(&cause, "its weeks are '%s'",
                        is_placeholder(weeks) ? "all" : text_excerpt(weeks).text);
    } else if (found == WRONG_DAYS) {
        lehr_phrase_add(&cause, "it needs a row for each day of its pattern '%s'", way.text);
    } else if (found == WRONG_START) {
        lehr_phrase_add(&cause, "its pattern '%s' does not start then", way.text);
    } else if (detail->early_end) {
        lehr_phrase_add(&cause, "its row ends at %s", text_excerpt(detail->early_end).text);
    } else if (detail->minutes > 0) {
        lehr_phrase_add(&cause, "it is taught for %d minutes", detail->minutes);
    } else {
        lehr_phrase_add(&cause, "its pattern '%s' has another length", way.text);
    }
    return cause;
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const campus *university = self;
    int32_t violations = 0;
    for (int32_t event = 0; event < university->event_count; event++) {
        const lehr_value time = lehr_time_of(values, event);
        const bool is_judged = time != LEHR_UNASSIGNED && university->details[event].room_rank == 0;
        const flaw found = is_judged ? flaw_of(university, event, time) : NO_FLAW;
        violations += found != NO_FLAW;
        if (found != NO_FLAW && report) {
            report->add(report, (lehr_indices){&event, 1}, course_subject(university, event).text,
                        "%s is on %s, but %s", lehr_event_text(&university->events[event]).text,
                        lehr_place_text(&university->draft.timetable, values, event).text,
                        cause_of(university, values, event, found).text);
        }
    }
    return tally_of(violations);
}

static bool can_be_wrong(const campus *university, int32_t event) {
    return university->week.week_count > 1 ||
           end_is_checked(university, class_of_event(university, event));
}

static lehr_status prepare(lehr_context *context, void **shared) {
    return prepare_if_any(context, can_be_wrong, shared);
}

const lehr_constraint meeting_pattern = {
    LEHR_SCORER(.prepare = prepare, .evaluate = evaluate),
    .name = "Meeting Pattern",
    .help = "A class has the weeks, the days and the length that the input gives it, and one hour "
            "and room on all the days of its pattern.",
    .needs = CAMPUS_INTERFACE,
    .flags = LEHR_HARD | LEHR_CONSTANT | LEHR_YIELDS_NAME,
    .combine = LEHR_RECIPROCAL,
};
