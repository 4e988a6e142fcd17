#include "../parts.h"

const lehr_constraint cbctt_conflicts = {
    LEHR_CLASH_RULE(.of = LEHR_LECTURER | LEHR_COHORT),
    .name = "Conflicts",
    .help = "Courses that share a teacher or a curriculum meet in different periods",
    .flags = LEHR_HARD,
};
