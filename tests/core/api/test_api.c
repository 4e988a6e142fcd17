#include "digits.h"

#include <criterion/criterion.h>
#include <math.h>
#include <signal.h>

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
    const lehr_plugin twin = digits_plugin;
    cr_expect_eq(lehr_register(solver, &twin), LEHR_BAD_PLUGIN);
    lehr_set(solver, "annealing", "max_iterations", "10");
    cr_expect_eq(lehr_solve(solver, NULL), LEHR_OK);
    cr_expect_str_empty(lehr_error(solver));
    lehr_solver_free(solver);
}

Test(api, a_solve_installs_no_signal_handler) {
    const int numbers[] = {SIGINT, SIGTERM, SIGSEGV, SIGPIPE};
    struct sigaction before[4];
    for (int i = 0; i < 4; i++) {
        sigaction(numbers[i], NULL, &before[i]);
    }
    lehr_solver *solver = solver_for("1", "10");
    cr_assert_eq(lehr_solve(solver, NULL), LEHR_OK);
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
