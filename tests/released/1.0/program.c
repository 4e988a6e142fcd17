/* A program as one was written for liblehr 1.0: it sorts five digits, with a model of its own. */
#include <lehr/lehr.h>

enum { DIGITS = 5 };

static lehr_status load(lehr_context *context, const lehr_source *source, lehr_problem *problem,
                        void **shared) {
    (void)source;
    (void)shared;
    static const int32_t digits[DIGITS] = {0, 1, 2, 3, 4};
    lehr_domain *domains = LEHR_NEW(context, lehr_domain, DIGITS);
    for (int32_t i = 0; domains && i < DIGITS; i++) {
        domains[i] = (lehr_domain){.values = {digits, DIGITS}, .limit = DIGITS};
    }
    problem->variable_count = DIGITS;
    problem->domains = domains;
    return domains ? LEHR_OK : LEHR_NO_MEMORY;
}

static double in_order(void *self, const lehr_value *values, lehr_report *report) {
    (void)self;
    (void)report;
    int32_t misplaced = 0;
    for (int32_t i = 0; i < DIGITS; i++) {
        misplaced += values[i] != i;
    }
    return 1.0 / (1 + misplaced);
}

static void change(void *self, const lehr_search *search, lehr_move *move) {
    (void)self;
    const int32_t variable = lehr_random_below(search->random, DIGITS);
    lehr_move_set(move, variable, lehr_random_below(search->random, DIGITS));
}

static bool count_reports(void *reports, const lehr_progress *progress) {
    *(int32_t *)reports += progress->temperature > 0;
    return true;
}

static const lehr_model model = {.size = sizeof(lehr_model), .name = "digits", .load = load};
static const lehr_constraint order = {LEHR_SCORER(.score = in_order), .name = "In Order",
                                      .flags = LEHR_HARD};
static const lehr_generator mover = {
    .size = sizeof(lehr_generator), .name = "Change", .propose = change};
static const lehr_plugin plugin = {LEHR_PLUGIN_HEADER,
                                   .name = "digits",
                                   .version = "1",
                                   .constraints = LEHR_LIST(lehr_constraint, &order),
                                   .generators = LEHR_LIST(lehr_generator, &mover),
                                   .models = LEHR_LIST(lehr_model, &model)};

int main(void) {
    int32_t reports = 0;
    lehr_solver *solver = lehr_solver_new();
    const lehr_job job = {.size = sizeof job};
    const bool solved = solver && lehr_register(solver, &plugin) == LEHR_OK &&
                        lehr_configure_text(solver, "[problem]\nmodel = digits\n") == LEHR_OK &&
                        lehr_set(solver, "annealing", "seed", "7") == LEHR_OK &&
                        lehr_on_progress(solver, count_reports, &reports) == LEHR_OK &&
                        lehr_solve(solver, &job) == LEHR_OK;
    if (solved) {
        const lehr_result *result = lehr_last_result(solver);
        for (int32_t i = 0; i < result->value_count; i++) {
            printf("%d ", result->values[i]);
        }
        printf("hard %d, seed %g, %s\n", (int)result->hard_violations,
               lehr_result_number(solver, "seed"), reports > 0 ? "reported" : "silent");
    } else if (solver) {
        (void)fprintf(stderr, "%s\n", lehr_error(solver));
    }
    lehr_solver_free(solver);
    return !solved;
}
