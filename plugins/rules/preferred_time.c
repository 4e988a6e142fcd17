#include "rules.h"

static bool starts_within(const lehr_time *time, lehr_times windows) {
    uint32_t days = 0;
    for (int32_t i = 0; i < windows.count; i++) {
        if (windows.at[i].start <= time->start && time->start < windows.at[i].end) {
            days |= windows.at[i].days;
        }
    }
    return (time->days & ~days) == 0;
}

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
