#include "uisi.h"

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const lehr_times prayers = rule->timetable->pauses;
    for (int32_t i = 0; i < prayers.count; i++) {
        const lehr_time *prayer = &prayers.at[i];
        if (lehr_times_meet(prayer, meeting->time) && prayer->start < meeting->start &&
            meeting->start < prayer->end) {
            lehr_charge(rule, 1, "it starts during the prayer from %s to %s",
                        lehr_clock_text(prayer->start).text, lehr_clock_text(prayer->end).text);
            return;
        }
    }
}

const lehr_constraint no_prayer_time_start = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .judge = judge),
    .name = "No Prayer Time Start",
    .help = "No class starts during a daily prayer; those are the pauses of the week",
    .flags = LEHR_HARD,
    .combine = LEHR_RECIPROCAL,
};
