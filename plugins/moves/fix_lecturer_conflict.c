#include "fix.h"

static bool breaks(const mover *self, int32_t event) {
    return clashes_over(self, event, LEHR_LECTURER);
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    fix_offender(self, search, move, breaks);
}

const lehr_generator fix_lecturer_conflict = {
    MOVER(fixer_create),
    .name = "Fix Lecturer Conflict",
    .help = "Moves a class whose lecturer has another at the same time",
    .flags = LEHR_ONLY_WHILE_VIOLATED,
    .repairs = LEHR_WORDS("No Lecturer Conflict", "Conflicts"),
    .propose = propose,
};
