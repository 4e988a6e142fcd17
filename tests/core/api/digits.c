#include "digits.h"

#include <stdlib.h>

static lehr_status load(lehr_context *context, const lehr_source *source, lehr_problem *problem,
                        void **shared) {
    static const int32_t digits[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    (void)source, (void)shared;
    lehr_domain *domains = LEHR_NEW(context, lehr_domain, DIGIT_COUNT);
    for (int32_t i = 0; domains && i < DIGIT_COUNT; i++) {
        domains[i] = (lehr_domain){.values = {digits, i == 0 ? 7 : 10}, .limit = 10};
    }
    problem->variable_count = DIGIT_COUNT;
    problem->domains = domains;
    return domains ? LEHR_OK : LEHR_NO_MEMORY;
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    (void)self;
    lehr_tally tally = {0};
    for (int32_t i = 0; i < DIGIT_COUNT; i++) {
        tally.sum += abs(values[i] - 7);
        tally.violations += values[i] != 7;
        if (report && values[i] != 7) {
            report->add(report, (lehr_indices){&i, 1}, NULL, "digit %d is %d", i, values[i]);
        }
    }
    return tally;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const lehr_context *context = self;
    const int32_t digit = lehr_random_below(search->random, DIGIT_COUNT);
    lehr_move_set(move, digit,
                  lehr_random_pick(search->random, context->problem->domains[digit].values));
}

static const lehr_model model = {.size = sizeof model, .name = "digits", .load = load};
static const lehr_constraint sevens = {LEHR_SCORER(.evaluate = evaluate), .name = "Sevens"};
static const lehr_generator change = {.size = sizeof change, .name = "Change", .propose = propose};
const lehr_plugin digits_plugin = {LEHR_PLUGIN_HEADER, .name = "digits",
                                   .models = LEHR_LIST(lehr_model, &model),
                                   .constraints = LEHR_LIST(lehr_constraint, &sevens),
                                   .generators = LEHR_LIST(lehr_generator, &change)};

lehr_solver *solver_for(const char *seed, const char *iterations) {
    lehr_solver *solver = lehr_solver_new();
    if (!solver || lehr_register(solver, &digits_plugin) != LEHR_OK ||
        lehr_configure_text(solver, "[problem]\nmodel = digits") != LEHR_OK ||
        lehr_set(solver, "annealing", "seed", seed) != LEHR_OK ||
        lehr_set(solver, "annealing", "max_iterations", iterations) != LEHR_OK) {
        abort();
    }
    return solver;
}
