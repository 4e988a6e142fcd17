#include "rules.h"

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    LEHR_FOR_EACH (lecturer, LEHR_LECTURER, rule, meeting->event) {
        lehr_charge_to(rule, lecturer, lehr_overlaps_any(meeting->time, lecturer->unavailable),
                       "%s is unavailable then", lecturer->id);
    }
}

const lehr_constraint lecturer_unavailability = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .judge = judge),
    .name = "Lecturer Unavailability",
    .help = "No class overlaps a time at which one of its lecturers is unavailable",
    .flags = HARD,
};
