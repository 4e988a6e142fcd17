#include "partners.h"

static inline bool start_together(const lehr_rule *rule, const lehr_meeting *own,
                                  const lehr_meeting *other) {
    (void)rule;
    return own->start == other->start;
}

static void judge(lehr_rule *rule, const lehr_group *first, const lehr_group *second) {
    lehr_charge(rule, unpaired(rule, first, second, start_together),
                "they do not start together on the same days");
}

const lehr_constraint same_time = {
    CLASS_RULE(.reads = LEHR_TIME_ONLY, .judge_classes = judge),
    .name = "Same Time",
    .help = "The classes start together, on the same days",
};
