#include "rules.h"

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    lehr_charge(rule, lehr_overlaps_any(meeting->time, meeting->event->unavailable),
                "it cannot meet then");
    LEHR_FOR_EACH (group, LEHR_COHORT | LEHR_PROGRAMME | LEHR_COURSE, rule, meeting->event) {
        lehr_charge_to(rule, group, lehr_overlaps_any(meeting->time, group->unavailable),
                       "%s %s is unavailable then", lehr_kind_text(group->kind), group->id);
    }
}

const lehr_constraint class_unavailability = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .judge = judge),
    .name = "Class Unavailability",
    .help = "No class overlaps a time that the input rules out for it or for its students",
    .flags = HARD,
};
