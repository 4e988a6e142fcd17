#include "uisi.h"

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    lehr_charge(rule, hinders_prayer(rule->timetable, meeting->time, rule->plugin_options),
                "it runs into the prayer from %s to %s", rule->plugin_options[PRAYER_FROM].text,
                rule->plugin_options[PRAYER_UNTIL].text);
}

const lehr_constraint no_friday_pray_conflict = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .judge = judge),
    .name = "No Friday Pray Conflict",
    .help = "No class runs into the Friday prayer",
    .flags = LEHR_HARD,
    .combine = LEHR_RECIPROCAL,
};
