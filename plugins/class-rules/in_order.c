#include "rules.h"

/* Each meeting of the later class that comes too early costs 1. */
static void judge(lehr_rule *rule, const lehr_group *earlier, const lehr_group *later) {
    if (earlier->unplaced > 0) {
        return; /* one of those may yet be its first */
    }
    const lehr_time *first = earlier->meetings[0].time;
    int32_t too_early = 0;
    while (too_early < later->count &&
           !lehr_time_precedes(first, later->meetings[too_early].time)) {
        too_early++;
    }
    lehr_charge(rule, too_early, "%s starts before the first meeting of %s is over",
                class_id(rule, later), class_id(rule, earlier));
}

/* Neighbours would not do: with one item of the list absent or unplaced, any order would pass. */
const lehr_constraint in_order = {
    CLASS_RULE(.reads = LEHR_TIME_ONLY, .pairing = LEHR_EARLIER_AND_LATER, .judge_classes = judge),
    .name = "In Order",
    .help =
        "In the week, the first meeting of each listed class ends before that of the next starts",
};
