#include "../parts.h"

static void judge(lehr_rule *rule, const lehr_schedule *day) {
    const cbctt_instance *instance = rule->data;
    if (day->count < instance->min_daily_lectures) {
        lehr_charge(rule, instance->min_daily_lectures - day->count,
                    "only %d of at least %d lectures", day->count, instance->min_daily_lectures);
    }
    if (day->count > instance->max_daily_lectures) {
        lehr_charge(rule, day->count - instance->max_daily_lectures,
                    "%d lectures, and the most is %d", day->count, instance->max_daily_lectures);
    }
}

const lehr_constraint cbctt_student_min_max_load = {
    LEHR_RESOURCE_RULE(.of = LEHR_COHORT, .reads = LEHR_TIME_ONLY,
                       .prepare = cbctt_prepare_extended, .judge = judge),
    .name = "StudentMinMaxLoad",
    .help = "Costs 1 for each lecture too few or too many on a day that a curriculum uses",
    .flags = LEHR_OFF_BY_DEFAULT,
    .weight = 1,
};
