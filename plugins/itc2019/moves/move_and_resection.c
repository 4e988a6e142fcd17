#include "moves.h"

enum { MOST_CLASSES = 4 };

static bool applies(void *self, const lehr_search *search) {
    return has_retimable_class(self, search) && has_sectioning(self, search);
}

/* Gives up, and returns false, once the students who remain cannot make up for the cost. */
static bool relieve_students(mover *own, int32_t c, cost slack, lehr_random *random) {
    chain *work = &own->classes;
    const board *table = own->table;
    const cost each = own->offers->per_conflict;
    roll_call call = board_roll_call(table, c, random);
    for (const itc_request *request; (request = board_call_next(table, &call));) {
        int32_t rival = NONE;
        int32_t change = 0;
        const int32_t clashes = sectioner_clashes(&own->students, request, c, &rival);
        if (clashes == 0) {
            continue;
        }
        if (sectioner_relieve(&own->students, request, c, rival, -1, random, &change)) {
            work->change += change * each;
        }
        work->hope = work->hope > clashes * each ? work->hope - clashes * each : 0;
        if (work->change - work->hope > slack) {
            return false;
        }
    }
    return true;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    mover *own = self;
    chain *work = &own->classes;
    const board *table = own->table;
    const int32_t c = pick_class(own, search, own->offers->retimable);
    chain_plan plan = plan_new_time(own, search, c);
    allow_ejections(&plan, search, MOST_CLASSES);
    /* The chain bets that at most a quarter of the conflicts will outlast the resectioning. */
    const int32_t halvings = 2 + lehr_random_below(search->random, 6);
    plan.first.per_movable_conflict = plan.later.per_movable_conflict =
        own->offers->per_conflict >> halvings;
    bool hopeful = chain_run(work, search, (lehr_indices){&c, 1}, &plan);
    if (hopeful && work->hope > 0) {
        work->hope = 0;
        for (int32_t i = 0; i < table->touched_class_count; i++) {
            work->hope += own->offers->per_conflict *
                          class_conflicts(own->mates, table->values, table->touched_classes[i]);
        }
        for (int32_t i = 0; hopeful && i < table->touched_class_count; i++) {
            hopeful = relieve_students(own, table->touched_classes[i], plan.slack, search->random);
        }
    }
    conclude_chain(own, hopeful, &plan, move);
}

const lehr_generator move_and_resection = {
    .size = sizeof(lehr_generator),
    .name = "Move and Resection",
    .help = "Moves a class to another time, and students whom that hurts to other sections",
    .needs = ITC_INSTANCE,
    .weight = 8,
    .create = mover_create,
    .applies = applies,
    .propose = propose,
};
