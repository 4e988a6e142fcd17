#include "rules.h"

enum { MARK };

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    LEHR_FOR_EACH (lecturer, LEHR_LECTURER, rule, meeting->event) {
        if (meeting->time->days & lecturer->research_days) {
            lehr_charge_to(rule, lecturer, 1 - rule->options[MARK].number,
                           "that is the research day of %s", lecturer->id);
        } else if (lecturer->research_days) {
            lehr_pass(rule);
        }
    }
}

const lehr_constraint research_day = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .judge = judge),
    .name = "Research Day",
    .help = "Lecturers do not teach on their research days",
    .options = LEHR_OPTIONS(MARK_OPTION("mark", "0.3", "The mark of a class on that day")),
    .flags = SOFT,
    .combine = LEHR_MEAN,
};
