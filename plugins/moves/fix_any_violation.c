/* Works for any hard rule, a university's own too, from the classes that its violations name. */
#include "fix.h"

enum { MOST_SUSPECTS = 1024, LEAST_USES = 16, EVENTS_PER_USE = 16 };

/* Asking who is to blame is slow, so an answer serves many proposals. */
typedef struct suspects {
    int32_t count, uses_left;
    int32_t events[MOST_SUSPECTS];
} suspects;

typedef struct fixer {
    mover base;
    suspects *known;
} fixer;

static lehr_status create(lehr_context *context, void **self) {
    fixer *made = *self = LEHR_NEW(context, fixer, 1);
    if (!made) {
        return LEHR_NO_MEMORY;
    }
    made->known = context->host->alloc_saved(context, 1, sizeof(suspects));
    return made->known ? mover_start(context, &made->base) : LEHR_NO_MEMORY;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const fixer *own = self;
    suspects *known = own->known;
    if (known->uses_left <= 0) {
        known->count = search->blame(search, known->events, MOST_SUSPECTS);
        known->uses_left = LEAST_USES + own->base.event_count / EVENTS_PER_USE;
    }
    known->uses_left--;
    if (known->count > 0 && known->count <= MOST_SUSPECTS) {
        const int32_t event = known->events[lehr_random_below(search->random, known->count)];
        if (event >= 0 && event < own->base.event_count) {
            relocate(&own->base, search, move, event);
        }
    }
}

const lehr_generator fix_any_violation = {
    MOVER(create),
    .name = "Fix Any Violation",
    .help = "Moves a class that a hard violation names",
    .flags = LEHR_ONLY_WHILE_VIOLATED,
    .propose = propose,
};
