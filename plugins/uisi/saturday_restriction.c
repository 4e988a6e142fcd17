#include "uisi.h"

enum { DAY, FOR_PROGRAMMES };

static bool concerns(const lehr_rule *rule, const lehr_event *event) {
    return !lehr_event_has_any(rule->timetable, event, LEHR_PROGRAMME,
                               &rule->options[FOR_PROGRAMMES]);
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    lehr_charge(rule, is_on(rule->timetable, meeting->time, &rule->options[DAY]),
                "its programme does not meet on that day");
}

const lehr_constraint saturday_restriction = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .concerns = concerns, .judge = judge),
    .name = "Saturday Restriction",
    .help = "Only certain programmes meet on Saturday",
    .options = LEHR_OPTIONS({"day", LEHR_CHOICE, "Saturday", "The day", .words = WEEKDAYS},
                            {"for_programmes", LEHR_ITEMS, "Magister Manajemen",
                             .help = "Parts of the names of the programmes that may meet then"}),
    .flags = LEHR_HARD,
    .combine = LEHR_RECIPROCAL,
};
