#include "core/conformance/moves.h"

#include <string.h>

enum { NEARBY = 12, MOST_PERTURBATIONS = 6, MOST_DESCRIBED = 6 };

bool move_open(test_run *work, arena *memory, lehr_move *move) {
    const size_t count = (size_t)work->run->problem.variable_count;
    *move = (lehr_move){.changes = test_run_alloc(work, memory, count + 1, sizeof(lehr_change)),
                        .before = test_run_alloc(work, memory, count, sizeof(lehr_value)),
                        .after = test_run_alloc(work, memory, count, sizeof(lehr_value))};
    return move->changes && move->before && move->after;
}

void move_jump(const test_run *work, lehr_move *move, const lehr_value *values) {
    const size_t size = (size_t)work->run->problem.variable_count * sizeof *values;
    memcpy(move->after, values, size);
    memcpy((lehr_value *)move->before, move->after, size);
    move->count = 0;
}

void move_accept(lehr_move *move) {
    for (int32_t i = 0; i < move->count; i++) {
        ((lehr_value *)move->before)[move->changes[i].variable] = move->changes[i].to;
    }
    move->count = 0;
}

static void set_if_allowed(const lehr_problem *problem, lehr_move *move, int32_t variable,
                           lehr_value value) {
    const lehr_domain *domain = &problem->domains[variable];
    if (value < domain->limit && lehr_domain_has(domain, value)) {
        lehr_move_set(move, variable, value);
    }
}

/* Variables that are declared together tend to matter to the same caches, so half are drawn near
 * each other. */
static int32_t draw_near(test_run *work, int32_t position) {
    const int32_t count = work->all->free_variables.count;
    const int32_t reach = lehr_random_below(&work->random, 2) ? NEARBY : count;
    return (int32_t)(((int64_t)position + lehr_random_below(&work->random, reach)) % count);
}

/* Gives a variable, or it and the rest of its item, new values, those of a like one, or swaps them.
 * Copying makes the collisions that chance alone would seldom make. */
static void perturb(test_run *work, lehr_move *move, int32_t position, bool small) {
    enum { REDRAW, COPY, SWAP };
    const lehr_problem *problem = &work->run->problem;
    const int32_t *variables = work->all->free_variables.at;
    int32_t variable = variables[position];
    int32_t other = variable;
    for (int32_t tries = 0; tries < 4 && other == variable; tries++) {
        const int32_t drawn = variables[draw_near(work, position)];
        other = problem->domains[drawn].limit == problem->domains[variable].limit ? drawn : other;
    }
    const int32_t kind = other == variable ? REDRAW : lehr_random_below(&work->random, 3 - small);
    const int32_t item =
        small || lehr_random_below(&work->random, 3) == 0 ? -1 : problem->item_of[variable];
    do {
        const lehr_value own = move->after[variable];
        const lehr_value drawn = lehr_random_pick(&work->random, problem->domains[variable].values);
        set_if_allowed(problem, move, variable, kind == REDRAW ? drawn : move->after[other]);
        if (kind == SWAP) {
            set_if_allowed(problem, move, other, own);
        }
    } while (++variable < problem->variable_count && ++other < problem->variable_count &&
             item >= 0 && problem->item_of[variable] == item);
}

void move_draw(test_run *work, lehr_move *move, bool small) {
    if (work->all->free_variables.count == 0) {
        return;
    }
    const int32_t first = lehr_random_below(&work->random, work->all->free_variables.count);
    perturb(work, move, first, small);
    if (!small && lehr_random_below(&work->random, 3) == 0) {
        for (int32_t more = lehr_random_below(&work->random, MOST_PERTURBATIONS); more >= 0;
             more--) {
            perturb(work, move, draw_near(work, first), false);
        }
    }
}

bool step_keep(test_run *work, arena *memory, const lehr_move *move, step *kept) {
    kept->changes = test_run_alloc(work, memory, (size_t)move->count, sizeof(lehr_change));
    if (kept->changes) {
        kept->count = move->count;
        memcpy(kept->changes, move->changes, (size_t)move->count * sizeof(lehr_change));
    }
    return kept->changes != NULL;
}

static void describe_change(test_run *work, const lehr_move *move, const lehr_change *change,
                            char *text) {
    const part *model = work->run->model.part;
    const int32_t item = work->run->problem.item_of[change->variable];
    lehr_description from = {0};
    lehr_description to = {0};
    if (item >= 0 && model->as.model->describe) {
        test_run_note(work, model, "describe");
        model->as.model->describe(work->model, move->before, item, &from);
        model->as.model->describe(work->model, move->after, item, &to);
    }
    if (strcmp(from.value, to.value) != 0) {
        test_run_append(text, "%s: %s -> %s", from.name, from.value, to.value);
    } else {
        test_run_append(text, "variable %d: %d -> %d", change->variable, change->from, change->to);
    }
}

void move_describe(test_run *work, const lehr_move *move, char *text) {
    int32_t items[MOST_DESCRIBED];
    lehr_indices described = {items, 0};
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t item = work->run->problem.item_of[move->changes[i].variable];
        if (item >= 0 && lehr_indices_have(described, item)) {
            continue;
        }
        if (described.count == MOST_DESCRIBED) {
            test_run_append(text, "; and more, %d variables in all", move->count);
            return;
        }
        test_run_append(text, "%s", i > 0 ? "; " : "");
        describe_change(work, move, &move->changes[i], text);
        items[described.count++] = item;
    }
}
