/* Works for any hard rule, a university's own too, from the classes that its violations name. */
#include "fix.h"

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const mover *own = self;
    const int32_t event = own->offenders->pick(own->offenders, search);
    if (event >= 0) {
        relocate(own, search, move, event);
    }
}

const lehr_generator fix_any_violation = {
    MOVER(fixer_create),
    .name = "Fix Any Violation",
    .help = "Moves a class that a hard violation names",
    .flags = LEHR_ONLY_WHILE_VIOLATED,
    .propose = propose,
};
