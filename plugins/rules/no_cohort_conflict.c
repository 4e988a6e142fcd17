#include "rules.h"

const lehr_constraint no_cohort_conflict = {
    LEHR_CLASH_RULE(.of = LEHR_COHORT),
    .name = "No Cohort Conflict",
    .help = "Classes that share a cohort do not overlap",
    .flags = HARD,
};
