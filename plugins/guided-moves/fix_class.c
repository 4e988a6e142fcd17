#include "guided.h"

#include <lehr/blamed.h>

typedef struct fixer {
    guided *base;
    const lehr_blamed *blamed;
} fixer;

/* Any hard rule may need it, whether or not the problem has links. */
static lehr_status prepare(lehr_context *context, void **shared) {
    const lehr_status status = prepare_movable(context, shared);
    context->idle = false;
    return status;
}

static lehr_status create(lehr_context *context, void **self) {
    fixer *own = *self = LEHR_NEW(context, fixer, 1);
    void *base = NULL;
    const lehr_status status = own ? guided_create(context, &base) : LEHR_NO_MEMORY;
    if (status != LEHR_OK) {
        return status;
    }
    *own = (fixer){base, context->host->index(context, LEHR_BLAMED_BY_HARD)};
    return own->blamed ? LEHR_OK : LEHR_NO_MEMORY;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const fixer *own = self;
    lehr_chains *chains = own->base->chains;
    const int32_t event = own->blamed->pick(own->blamed, search);
    if (event < 0) {
        return;
    }
    if (lehr_random_below(search->random, 2)) {
        chains->resection(chains, search, event, LEHR_STUDENT_TOO_MANY, move);
        if (move->count == 0 && chains->has_conflicts(chains, event)) {
            chains->resection(chains, search, event, LEHR_STUDENT_IN_CONFLICT, move);
        }
    }
    if (move->count == 0 && is_movable(own->base->domains, event)) {
        const lehr_chain_plan plan = plan_anywhere(own->base, search, &event);
        propose_chain(own->base, search, &plan, move);
    }
}

const lehr_generator fix_class = {
    .size = sizeof(lehr_generator),
    .needs = LEHR_TIMETABLE,
    .prepare = prepare,
    .create = create,
    .name = "Fix Class",
    .help = "Starts a chain at a class that breaks a hard rule, or takes a student out of it",
    .flags = LEHR_YIELDS_NAME | LEHR_ONLY_WHILE_VIOLATED,
    .weight = 10,
    .propose = propose,
};
