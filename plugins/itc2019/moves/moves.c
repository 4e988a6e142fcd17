#include "moves.h"

#include <math.h>

bool mover_open(lehr_context *context, mover *self) {
    if (!chain_open(context, &self->classes)) {
        return false;
    }
    self->offers = self->classes.finder.offers;
    self->mates = self->classes.finder.mates;
    return sectioner_open(context, &self->students, self->classes.finder.table);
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

chain_plan plan_new_time(const mover *self, const lehr_search *search, int32_t c) {
    const cost heat = cost_of(search->temperature);
    chain_plan plan = {
        .later = wish_for_free_place(self->offers), .slack = (cost)(heat * 4), .most_classes = 1};
    plan.later.noise = (cost)(heat * 2) + 1;
    plan.first = plan.later;
    plan.first.not_time = lehr_time_of(search->values, c);
    return plan;
}

void allow_ejections(chain_plan *plan, const lehr_search *search, int32_t most_classes) {
    const cost price = cost_of(search->temperature * (0.5 + 3 * lehr_random_unit(search->random)));
    plan->most_classes = most_classes;
    plan->later.eject_price = price;
    plan->later.tow_price = price / 4;
    plan->first.eject_price = (cost)(price * 0.5);
    plan->first.tow_price = 0;
    plan->first.thinning = lehr_random_below(search->random, 5);
}

chain_plan plan_anywhere(const mover *self, const lehr_search *search, int32_t c) {
    lehr_random *random = search->random;
    chain_plan plan = plan_new_time(self, search, c);
    plan.slack = COST_NEVER / 2;
    plan.most_classes = 1 << lehr_random_below(random, 6);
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

void propose_chain(mover *self, const lehr_search *search, int32_t c, const chain_plan *plan,
                   lehr_move *move) {
    const bool placed = chain_run(&self->classes, search, c, plan);
    chain_finish(&self->classes, placed && self->classes.change <= plan->slack ? move : NULL);
}

void propose_sections(mover *self, const lehr_search *search, const itc_request *request,
                      int32_t allowance, lehr_move *move) {
    int32_t change = 0;
    if (sectioner_change(&self->students, request, allowance, search->random, &change)) {
        board_propose(self->students.table, move);
    }
    board_restore(self->students.table, search->values);
}
