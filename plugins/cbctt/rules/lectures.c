#include "../parts.h"

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const cbctt_instance *instance = cbctt_instance_of(self);
    lehr_tally tally = {0};
    for (int32_t number = 0; number < instance->course_count; number++) {
        const cbctt_course *course = &instance->courses[number];
        const lehr_indices events = cbctt_course_events(instance, number);
        for (int32_t i = 0; i < events.count; i++) {
            const bool missing = lehr_time_of(values, events.at[i]) == LEHR_UNASSIGNED;
            const bool surplus = i >= course->lectures;
            tally.violations += missing != surplus;
            if (report && missing != surplus) {
                report->add(report, (lehr_indices){&events.at[i], 1},
                            lehr_subject_text(LEHR_COURSE, course->name).text,
                            "course %s needs %d lectures: lecture %d is %s", course->name,
                            course->lectures, i + 1, missing ? "missing" : "surplus");
            }
        }
    }
    tally.sum = tally.violations;
    return tally;
}

/* A second lecture of a course in one period does not count as placed. */
static void check(void *self, lehr_report *report) {
    lehr_context *context = self;
    const cbctt_instance *instance = cbctt_instance_of(context);
    for (int32_t number = 0; number < instance->course_count; number++) {
        const cbctt_course *course = &instance->courses[number];
        const lehr_indices events = cbctt_course_events(instance, number);
        if (events.count == 0) {
            continue;
        }
        const int32_t periods =
            context->problem->domains[lehr_time_variable(events.at[0])].values.count;
        if (course->lectures > periods) {
            report->add(report, events, lehr_subject_text(LEHR_COURSE, course->name).text,
                        "course %s needs %d lectures, but only %d periods are open to it",
                        course->name, course->lectures, periods);
        }
    }
}

const lehr_constraint cbctt_lectures = {
    LEHR_SCORER(.evaluate = evaluate, .check = check),
    .name = "Lectures",
    .help = "Each course has as many lectures as it needs",
    .needs = CBCTT_INSTANCE,
    .flags = LEHR_HARD | LEHR_CONSTANT,
};
