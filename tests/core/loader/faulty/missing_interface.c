/* A rule for timetables, to be loaded with a model that has none. */
#include <lehr/rules.h>

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    lehr_charge(rule, meeting->start > 0, "it starts");
}

static const lehr_constraint rule = {LEHR_PLACEMENT_RULE(.judge = judge), .name = "Misplaced"};

LEHR_PLUGIN(.name = "missing_interface", .constraints = LEHR_LIST(lehr_constraint, &rule));
