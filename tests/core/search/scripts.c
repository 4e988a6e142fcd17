/* The moves, rules and hooks that many tests share. */
#include "tests/core/search/rig.h"

void follow_steps(mover *self, const lehr_search *search, lehr_move *move) {
    (void)search;
    const int64_t step = (*self->memory)++;
    if (step < self->rig->step_count && self->rig->steps[step].hard >= 0) {
        lehr_move_set(move, HARD, self->rig->steps[step].hard);
        lehr_move_set(move, COST, self->rig->steps[step].cost);
        lehr_move_set(move, TAG, self->rig->steps[step].tag);
    }
}

void raise_cost(mover *self, const lehr_search *search, lehr_move *move) {
    (void)self;
    lehr_move_set(move, COST, search->values[COST] + 1);
}

void lower_cost(mover *self, const lehr_search *search, lehr_move *move) {
    (void)self;
    lehr_move_set(move, COST, search->values[COST] - 1);
}

/* It walks through the variables, so that a resumed solve depends on its saved memory. */
void change_any(mover *self, const lehr_search *search, lehr_move *move) {
    lehr_move_set(move,
                  (int32_t)((uint32_t)(*self->memory)++ % (uint32_t)self->rig->variable_count),
                  lehr_random_below(search->random, self->rig->limit));
}

void swap_any(mover *self, const lehr_search *search, lehr_move *move) {
    const int32_t a = lehr_random_below(search->random, self->rig->variable_count);
    const int32_t b = lehr_random_below(search->random, self->rig->variable_count);
    lehr_move_set(move, a, search->values[b]);
    lehr_move_set(move, b, search->values[a]);
}

lehr_tally count_hard(const lehr_value *values, lehr_report *report) {
    (void)report;
    return (lehr_tally){.violations = values[HARD]};
}

lehr_tally count_cost(const lehr_value *values, lehr_report *report) {
    (void)report;
    return (lehr_tally){.sum = values[COST], .violations = values[COST] > 0};
}

lehr_tally count_tag(const lehr_value *values, lehr_report *report) {
    (void)report;
    return (lehr_tally){.sum = values[TAG], .violations = values[TAG]};
}

lehr_tally puzzle_clashes(const lehr_value *values, lehr_report *report) {
    int32_t count = 0;
    for (int32_t a = 0; a < PUZZLE_SIZE; a++) {
        for (int32_t b = a + 1; b <= a + 3 && b < PUZZLE_SIZE; b++) {
            count += values[a] == values[b];
            if (report && values[a] == values[b]) {
                report->add(report, (lehr_indices){(const int32_t[]){a, b}, 2}, "a pair",
                            "%d and %d are alike", a, b);
            }
        }
    }
    return (lehr_tally){.sum = count, .violations = count};
}

lehr_tally puzzle_dislikes(const lehr_value *values, lehr_report *report) {
    (void)report;
    int64_t sum = 0;
    for (int32_t i = 0; i < PUZZLE_SIZE; i++) {
        sum += 1 + (int64_t)(lehr_hash_pair(i, values[i]) >> 60);
    }
    return (lehr_tally){.sum = sum, .violations = PUZZLE_SIZE};
}

bool note_report(void *data, const lehr_progress *report) {
    rig *self = data;
    if (self->report_count < MOST_NOTES) {
        self->reports[self->report_count++] = *report;
    }
    return true;
}

bool same_search(const rig *a, const rig *b) {
    const search_outcome *x = &a->outcome;
    const search_outcome *y = &b->outcome;
    bool same =
        memcmp(x->best, y->best, (size_t)a->variable_count * sizeof *x->best) == 0 &&
        x->iterations == y->iterations && x->stop == y->stop && x->reheats == y->reheats &&
        x->tabu_hits == y->tabu_hits && x->tabu_size == y->tabu_size &&
        x->intensification.accepted == y->intensification.accepted &&
        x->intensification.attempts == y->intensification.attempts &&
        x->intensification.local_reheats == y->intensification.local_reheats &&
        x->feasibility.iteration_to_first_feasible == y->feasibility.iteration_to_first_feasible;
    for (int32_t i = 0; i < x->operator_count; i++) {
        same = same && x->operators[i].attempts == y->operators[i].attempts &&
               x->operators[i].accepted == y->operators[i].accepted &&
               x->operators[i].improvements == y->operators[i].improvements;
    }
    return same;
}
