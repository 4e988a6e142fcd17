/* The placement rung: what one class costs at one time, in one room, or both. */
#include <lehr/rules.h>

enum { LARGE_FROM, NOT_BEFORE };

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const int32_t students = meeting->event->students;
    if (students >= rule->options[LARGE_FROM].integer &&
        meeting->start < rule->options[NOT_BEFORE].integer) {
        lehr_charge(rule, 1, "%d students must come before %s", students,
                    rule->options[NOT_BEFORE].text);
    }
}

static const lehr_constraint large_classes_later = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .judge = judge),
    .name = "Large Classes Later",
    .help = "A large class does not start early in the morning",
    .options = LEHR_OPTIONS({"large_from", LEHR_INTEGER, "40", .help = "Students in a large class"},
                            {"not_before", LEHR_CLOCK, "09:00", .help = "Its earliest start"}),
    .weight = 2,
};

LEHR_PLUGIN(.name = "placement_rule", .version = "1.0", .help = "An example of a placement rule",
            .constraints = LEHR_LIST(lehr_constraint, &large_classes_later));
