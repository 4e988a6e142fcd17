#include "partners.h"

LEHR_INLINE int32_t days_lacking(uint32_t wanted, uint32_t present, const lehr_group *other) {
    return less_unplaced(lehr_bit_count(wanted & ~present), other);
}

static void judge(lehr_rule *rule, const lehr_group *first, const lehr_group *second) {
    const uint32_t first_days = days_of(first);
    const uint32_t second_days = days_of(second);
    if (first_days != second_days) {
        lehr_charge(rule,
                    larger(days_lacking(first_days, second_days, second),
                           days_lacking(second_days, first_days, first)),
                    "they do not meet on the same days");
    }
}

const lehr_constraint same_day = {
    CLASS_RULE(.reads = LEHR_TIME_ONLY, .judge_classes = judge),
    .name = "Same Day",
    .help = "The classes meet on the same days",
};
