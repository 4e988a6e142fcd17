#include "partners.h"

static inline bool at_one_time(const lehr_rule *rule, const lehr_meeting *own,
                               const lehr_meeting *other) {
    (void)rule;
    return own->start == other->start && own->end == other->end &&
           own->time->weeks == other->time->weeks;
}

static inline bool at_one_place(const lehr_rule *rule, const lehr_meeting *own,
                                const lehr_meeting *other) {
    return own->room == other->room && at_one_time(rule, own, other);
}

static void judge(lehr_rule *rule, const lehr_group *first, const lehr_group *second) {
    lehr_charge(rule, unpaired(rule, first, second, at_one_place),
                "they are taught together, but %s",
                unpaired(rule, first, second, at_one_time) > 0 ? "at different times"
                                                               : "in different rooms");
}

const lehr_constraint taught_together = {
    LEHR_GROUP_RULE(.judge_classes = judge, .joins = true),
    .name = "Taught Together",
    .help = "The classes are one meeting under several codes: they have one time and one room, do "
            "not clash with each other, and their students add up",
    .flags = HARD_WHEN_NAMED | LEHR_PREPARE_FIRST,
    .weight = 1,
};
