#include "uisi.h"

enum { SHIFT, BEST_START, GOOD_FROM, GOOD_MARK, FAIR_FROM, FAIR_MARK, OTHER_MARK };

static bool concerns(const lehr_rule *rule, const lehr_event *event) {
    return lehr_same_name(event->shift, rule->options[SHIFT].text);
}

static double mark_of(const lehr_setting *options, int32_t start) {
    if (start == options[BEST_START].integer) {
        return 1;
    }
    if (start > options[BEST_START].integer || start < options[FAIR_FROM].integer) {
        return options[OTHER_MARK].number;
    }
    return options[start >= options[GOOD_FROM].integer ? GOOD_MARK : FAIR_MARK].number;
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    lehr_charge(rule, 1 - mark_of(rule->options, meeting->start),
                "an evening class best starts at %s", rule->options[BEST_START].text);
}

const lehr_constraint evening_class_priority = {
    LEHR_PLACEMENT_RULE(.reads = LEHR_TIME_ONLY, .concerns = concerns, .judge = judge),
    .name = "Evening Class Priority",
    .help = "Evening classes start after the last prayer, or not long before",
    .options = LEHR_OPTIONS(
        {"shift", LEHR_TEXT, "evening", .help = "The shift of those classes"},
        {"best_start", LEHR_CLOCK, "18:30", .help = "The start that has the mark 1"},
        {"good_from", LEHR_CLOCK, "18:00", .help = "From here to the best, starts are good"},
        MARK("good_mark", "0.85", "The mark of a good start"),
        {"fair_from", LEHR_CLOCK, "15:30", .help = "From here to the good ones, starts are fair"},
        MARK("fair_mark", "0.8", "The mark of a fair start"),
        MARK("other_mark", "0.1", "The mark of any other start")),
    .weight = 20,
    .combine = LEHR_MEAN,
};
