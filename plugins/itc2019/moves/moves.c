#include "moves.h"

#include <math.h>

/* In temperatures. The search accepts a rise of SLACK about once in fifty times. */
#define SLACK 4
#define NOISE 1
#define LOWEST_PRICE 0.5
#define HIGHEST_PRICE 5.5

#define PROMISE_RATE 0.05F
enum { COSTLY_ODDS = 3, MOST_DRAWS = 32, LONG_CHAIN_ODDS = 8, LONG_CHAIN_FACTOR = 4 };

/* 1, 2, 4 and so on up to 2 to the power of `doublings`, each as likely. */
static int32_t random_power(lehr_random *random, int32_t doublings) {
    return 1 << lehr_random_below(random, doublings + 1);
}

bool mover_open(lehr_context *context, mover *self) {
    if (!chain_open(context, &self->classes)) {
        return false;
    }
    self->offers = self->classes.finder.offers;
    self->table = self->classes.finder.table;
    self->mates = self->classes.finder.mates;
    self->promise = context->host->alloc_saved(context, (size_t)self->offers->in->classes.count,
                                               sizeof *self->promise);
    return self->promise && sectioner_open(context, &self->students, self->table);
}

lehr_status mover_create(lehr_context *context, void **self) {
    *self = LEHR_NEW(context, mover, 1);
    return *self && mover_open(context, *self) ? LEHR_OK : LEHR_NO_MEMORY;
}

bool has_retimable_class(void *self, const lehr_search *search) {
    (void)search;
    return ((const mover *)self)->offers->retimable.count > 0;
}

bool has_sectioning(void *self, const lehr_search *search) {
    (void)search;
    return ((const mover *)self)->offers->sectioned.count > 0;
}

/* Near the end few classes cost more than they must, and those are worth looking for. */
static int32_t pick_costly(const mover *self, lehr_random *random, lehr_indices classes) {
    int32_t c = NONE;
    for (int32_t i = 0; i < MOST_DRAWS; i++) {
        c = lehr_random_pick(random, classes);
        if (self->table->prices[c] > self->offers->classes[c].cheapest ||
            self->mates->conflicts[c] > 0) {
            break;
        }
    }
    return c;
}

int32_t pick_class(const mover *self, const lehr_search *search, lehr_indices classes) {
    if (lehr_random_below(search->random, COSTLY_ODDS) == 0) {
        return pick_costly(self, search->random, classes);
    }
    int32_t picked = lehr_random_pick(search->random, classes);
    for (int32_t more = random_power(search->random, 3) - 1; more > 0; more--) {
        const int32_t c = lehr_random_pick(search->random, classes);
        picked = self->promise[c] > self->promise[picked] ? c : picked;
    }
    return picked;
}

chain_plan plan_new_time(const mover *self, const lehr_search *search, int32_t c) {
    const cost heat = cost_of(search->temperature);
    chain_plan plan = {
        .later = wish_for_free_place(self->offers), .slack = SLACK * heat + 1, .most_classes = 1};
    plan.later.noise = NOISE * heat + 1;
    plan.first = plan.later;
    plan.first.not_time = lehr_time_of(search->values, c);
    return plan;
}

void allow_ejections(chain_plan *plan, const lehr_search *search, int32_t most_classes) {
    const cost price =
        cost_of(search->temperature *
                (LOWEST_PRICE + (HIGHEST_PRICE - LOWEST_PRICE) * lehr_random_unit(search->random)));
    plan->most_classes =
        most_classes * (lehr_random_below(search->random, LONG_CHAIN_ODDS) ? 1 : LONG_CHAIN_FACTOR);
    plan->later.eject_price = price;
    plan->later.tow_price = price / 4;
    plan->first.eject_price = price / 2;
    plan->first.tow_price = 0;
    plan->first.thinning = lehr_random_below(search->random, 5);
}

chain_plan plan_anywhere(const mover *self, const lehr_search *search, int32_t c) {
    lehr_random *random = search->random;
    chain_plan plan = plan_new_time(self, search, c);
    plan.slack = COST_NEVER / 2;
    plan.most_classes = random_power(random, 5);
    plan.later.eject_price = plan.later.tow_price = cost_of(INFINITY);
    plan.later.thinning = lehr_random_below(random, 2);
    plan.first = plan.later;
    plan.first.thinning = lehr_random_below(random, 8);
    const lehr_domain *domains = self->offers->domains;
    if (lehr_random_below(random, 2)) {
        plan.first.only_room = lehr_random_pick(random, domains[lehr_room_variable(c)].values);
    }
    if (lehr_random_below(random, 4) == 0) {
        plan.first.only_time = lehr_time_of(search->values, c);
    } else if (domains[lehr_time_variable(c)].values.count > 1) {
        plan.first.not_time = lehr_time_of(search->values, c);
    }
    return plan;
}

void conclude_chain(mover *self, bool placed, const chain_plan *plan, lehr_move *move) {
    chain *work = &self->classes;
    float *promise = &self->promise[self->table->touched_classes[0]];
    const float gain = placed && work->change < 0 ? (float)-work->change / (float)plan->slack : 0;
    *promise += ((gain < 1 ? gain : 1) - *promise) * PROMISE_RATE;
    chain_finish(work, placed && work->change <= plan->slack ? move : NULL);
}

void propose_chain(mover *self, const lehr_search *search, int32_t c, const chain_plan *plan,
                   lehr_move *move) {
    const bool placed = chain_run(&self->classes, search, (lehr_indices){&c, 1}, plan);
    conclude_chain(self, placed, plan, move);
}

/* A student's part in making two classes neighbours. */
static float share_in_pair(const classmates *mates, lehr_value a, lehr_value b, int32_t joining) {
    return a == LEHR_UNASSIGNED || b == LEHR_UNASSIGNED
               ? 0
               : 1 / (float)(shared_students(mates, a, b) + joining);
}

/* Above 0 if a move spreads the students over more pairs of classes, which are harder to keep
 * apart. */
static float scattering(const mover *self, const lehr_move *move) {
    const instance *in = self->offers->in;
    float change = 0;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t seat = move->changes[i].variable;
        FOR_RANGE(other, in->students.at[request_of(in, seat)->student].seats) {
            if (pairs_with_changed_seat(move, seat, other)) {
                change += share_in_pair(self->mates, move->after[seat], move->after[other], 1) -
                          share_in_pair(self->mates, move->before[seat], move->before[other], 0);
            }
        }
    }
    return change;
}

void propose_sections(mover *self, const lehr_search *search, const itc_request *request,
                      int32_t allowance, lehr_move *move) {
    int32_t change = 0;
    if (sectioner_change(&self->students, request, allowance, search->random, &change)) {
        board_propose(self->table, move);
        if (change == 0 && allowance == 0 && scattering(self, move) > 0) {
            lehr_move_clear(move);
        }
    }
    board_restore(self->table, search->values);
}
