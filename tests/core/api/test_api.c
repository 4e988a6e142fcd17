#include <lehr/lehr.h>

#include <criterion/criterion.h>
#include <math.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>

enum { DIGIT_COUNT = 60 };

/* A whole problem in process: digits that should be 7, and cannot all be. */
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
static const lehr_plugin digits = {LEHR_PLUGIN_HEADER, .name = "digits",
                                   .models = LEHR_LIST(lehr_model, &model),
                                   .constraints = LEHR_LIST(lehr_constraint, &sevens),
                                   .generators = LEHR_LIST(lehr_generator, &change)};

static lehr_solver *solver_for(const char *seed, const char *iterations) {
    lehr_solver *solver = lehr_solver_new();
    cr_assert_not_null(solver);
    cr_assert_eq(lehr_register(solver, &digits), LEHR_OK);
    cr_assert_eq(lehr_configure_text(solver, "[problem]\nmodel = digits"), LEHR_OK);
    cr_assert_eq(lehr_set(solver, "annealing", "seed", seed), LEHR_OK);
    cr_assert_eq(lehr_set(solver, "annealing", "max_iterations", iterations), LEHR_OK);
    return solver;
}

static void *solve(void *solver) {
    return lehr_solve(solver, NULL) == LEHR_OK ? solver : NULL;
}

static const lehr_result *joined(pthread_t thread) {
    void *solver = NULL;
    pthread_join(thread, &solver);
    cr_assert_not_null(solver);
    return lehr_last_result(solver);
}

TestSuite(api, .timeout = 60);

Test(api, a_registered_plugin_solves_and_the_result_can_be_read) {
    lehr_solver *solver = solver_for("1", "20000");
    cr_expect_null(lehr_last_result(solver));
    cr_assert_eq(lehr_solve(solver, NULL), LEHR_OK, "%s", lehr_error(solver));
    const lehr_result *result = lehr_last_result(solver);
    cr_assert_eq(result->value_count, DIGIT_COUNT);
    cr_expect(result->values[0] == 6 && result->values[1] == 7);
    cr_expect_eq(result->cost, 10);
    cr_assert_eq(result->violation_count, 1);
    cr_expect_str_eq(result->violations[0].description, "digit 0 is 6");
    cr_expect_eq(lehr_result_number(solver, "constraints.0.weight"), 10);
    cr_expect_eq(lehr_result_number(solver, "diagnostics.intensification.triggered"), 0);
    cr_expect(isnan(lehr_result_number(solver, "diagnostics.none")));
    lehr_solver_free(solver);
}

Test(api, each_solve_starts_its_diagnostics_afresh) {
    lehr_solver *solver = solver_for("1", "300");
    cr_assert_eq(lehr_solve(solver, NULL), LEHR_OK);
    lehr_set(solver, "annealing", "max_iterations", "200");
    lehr_cancel(solver);
    cr_assert_eq(lehr_solve(solver, NULL), LEHR_OK);
    cr_expect_eq(lehr_result_number(solver, "iterations"), 200);
    lehr_solver_free(solver);
}

Test(api, errors_are_codes_with_messages_and_leave_the_solver_usable) {
    lehr_solver *solver = solver_for("1", "0");
    cr_expect_eq(lehr_solve(solver, NULL), LEHR_BAD_SETTINGS);
    cr_expect(strstr(lehr_error(solver), "max_iterations must be"));
    cr_expect_null(lehr_last_result(solver));
    cr_expect_eq(lehr_configure(solver, NULL), LEHR_BAD_USAGE);
    cr_expect_eq(lehr_solve(solver, &(lehr_job){0}), LEHR_BAD_USAGE);
    const lehr_plugin twin = digits;
    cr_expect_eq(lehr_register(solver, &twin), LEHR_BAD_PLUGIN);
    lehr_set(solver, "annealing", "max_iterations", "10");
    cr_expect_eq(lehr_solve(solver, NULL), LEHR_OK);
    cr_expect_str_empty(lehr_error(solver));
    lehr_solver_free(solver);
}

Test(api, two_solvers_at_once_give_what_they_give_alone) {
    lehr_solver *together[2];
    pthread_t threads[2];
    const char *const seeds[] = {"1", "2"};
    for (int i = 0; i < 2; i++) {
        together[i] = solver_for(seeds[i], "1500");
        cr_assert_eq(lehr_load_plugin(together[i], "timetable"), LEHR_OK);
    }
    for (int i = 0; i < 2; i++) {
        cr_assert_eq(pthread_create(&threads[i], NULL, solve, together[i]), 0);
    }
    const lehr_result *results[] = {joined(threads[0]), joined(threads[1])};
    const size_t size = DIGIT_COUNT * sizeof(lehr_value);
    cr_expect_arr_neq(results[0]->values, results[1]->values, size);
    for (int i = 0; i < 2; i++) {
        lehr_solver *alone = solver_for(seeds[i], "1500");
        cr_assert_not_null(solve(alone));
        cr_expect_arr_eq(lehr_last_result(alone)->values, results[i]->values, size);
        cr_expect_eq(lehr_result_number(alone, "operators.0.accepted"),
                     lehr_result_number(together[i], "operators.0.accepted"));
        lehr_solver_free(alone);
        lehr_solver_free(together[i]);
    }
}

static bool post(void *semaphore, const lehr_progress *progress) {
    return progress->iteration > 0 || sem_post(semaphore) == 0;
}

Test(api, a_busy_solver_refuses_and_can_be_cancelled_from_another_thread) {
    lehr_solver *solver = solver_for("1", "1e15");
    sem_t searching;
    pthread_t thread;
    sem_init(&searching, 0, 0);
    lehr_on_progress(solver, post, &searching);
    cr_assert_eq(pthread_create(&thread, NULL, solve, solver), 0);
    sem_wait(&searching);
    cr_expect_eq(lehr_solve(solver, NULL), LEHR_BUSY);
    cr_expect_eq(lehr_set(solver, "annealing", "seed", "2"), LEHR_BUSY);
    cr_expect_null(lehr_last_result(solver));
    lehr_cancel(solver);
    cr_expect_str_eq(joined(thread)->stop_reason, "cancelled");
    lehr_solver_free(solver);
}

Test(api, a_solve_installs_no_signal_handler) {
    const int numbers[] = {SIGINT, SIGTERM, SIGSEGV, SIGPIPE};
    struct sigaction before[4];
    for (int i = 0; i < 4; i++) {
        sigaction(numbers[i], NULL, &before[i]);
    }
    lehr_solver *solver = solver_for("1", "10");
    cr_assert_not_null(solve(solver));
    for (int i = 0; i < 4; i++) {
        struct sigaction after;
        sigaction(numbers[i], NULL, &after);
        cr_expect(after.sa_handler == before[i].sa_handler);
    }
    lehr_solver_free(solver);
}

Test(api, printable_text_has_no_control_character_and_no_half_of_one) {
    char text[40];
    cr_expect_eq(lehr_printable(text, sizeof text, "a\033[2J\n\xc2\x9b\xff\xc3\xa9"), 26);
    cr_expect_str_eq(text, "a\\x1b[2J\\x0a\\xc2\\x9b\\xff\xc3\xa9");
    cr_expect_eq(lehr_printable(text, 3, "a\xc3\xa9z"), 4);
    cr_expect_str_eq(text, "a");
}
