#include "moves.h"

/* Asking who is to blame costs a full evaluation, so the answer serves many proposals. */
enum { MOST_BLAMED = 256, PROPOSALS_PER_BLAME = 32, ANY_CONFLICTS = 100 };

typedef struct blame_list {
    int32_t classes[MOST_BLAMED];
    int32_t count, proposals_left;
} blame_list;

typedef struct fixer {
    mover moves;
    blame_list *blamed;
} fixer;

static lehr_status create(lehr_context *context, void **self) {
    fixer *own = LEHR_NEW(context, fixer, 1);
    if (!own || !mover_open(context, &own->moves)) {
        return LEHR_NO_MEMORY;
    }
    own->blamed = context->host->alloc_saved(context, 1, sizeof *own->blamed);
    *self = own;
    return own->blamed ? LEHR_OK : LEHR_NO_MEMORY;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    mover *own = &((fixer *)self)->moves;
    blame_list *blamed = ((fixer *)self)->blamed;
    if (blamed->proposals_left-- == 0) {
        blamed->count = search->blame(search, blamed->classes, MOST_BLAMED);
        blamed->proposals_left = PROPOSALS_PER_BLAME;
    }
    if (blamed->count == 0) {
        return;
    }
    const int32_t c = blamed->classes[lehr_random_below(search->random, blamed->count)];
    const board *table = own->table;
    if (table->sizes[c] > table->in->classes.at[c].limit && lehr_random_below(search->random, 2)) {
        roll_call call = board_roll_call(table, c, search->random);
        propose_sections(own, search, board_call_next(table, &call), ANY_CONFLICTS, move);
    } else if (own->offers->classes[c].movable) {
        const chain_plan plan = plan_anywhere(own, search, c);
        propose_chain(own, search, c, &plan, move);
    }
}

const lehr_generator fix_class = {
    .size = sizeof(lehr_generator),
    .name = "Fix Class",
    .help = "Starts a chain at a class that breaks a hard rule, or takes a student out of it",
    .needs = ITC_INSTANCE,
    .flags = LEHR_ONLY_WHILE_VIOLATED,
    .weight = 10,
    .create = create,
    .propose = propose,
};
