#include "rules.h"

const lehr_constraint no_lecturer_conflict = {
    LEHR_CLASH_RULE(.of = LEHR_LECTURER),
    .name = "No Lecturer Conflict",
    .help = "Classes that share a lecturer do not overlap",
    .flags = HARD,
};
