#include "plugins/formats/event_facts.h"
#include "rules.h"

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    LEHR_FOR_EACH (lecturer, LEHR_LECTURER, rule, meeting->event) {
        if (lecturer->preferred_times.count > 0) {
            lehr_charge_to(rule, lecturer, !starts_within(meeting->time, lecturer->preferred_times),
                           "%s prefers other times", lecturer->id);
        }
    }
}

const lehr_constraint preferred_time = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .judge = judge),
    .name = "Preferred Time",
    .help = "A class starts within the preferred times of each of its lecturers who has some",
    .flags = SOFT,
    .combine = LEHR_MEAN,
};
