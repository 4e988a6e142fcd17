#include "rules.h"

static bool concerns(const lehr_rule *rule, const lehr_event *event) {
    (void)rule;
    return event->shift_start < event->shift_end;
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const lehr_event *event = meeting->event;
    lehr_charge(rule, meeting->start < event->shift_start || meeting->start >= event->shift_end,
                "a class of the %s shift starts from %s to before %s", event->shift,
                lehr_clock_text(event->shift_start).text, lehr_clock_text(event->shift_end).text);
}

const lehr_constraint class_type_time_match = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .concerns = concerns, .judge = judge),
    .name = "Class Type Time Match",
    .help = "A class starts within its shift",
    .flags = HARD,
};
