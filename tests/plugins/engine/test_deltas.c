/* Each delta equals the difference of two full evaluations, on seeded random problems. */
#include "random_rules.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(deltas, .timeout = 120);

static const char CLASHES[] = "[constraint:No Room Conflict]\n[constraint:No Lecturer Conflict]\n";
static const char JOINT[] = "[constraint:Taught Together]\nclasses = K0, K7\n";

/* The conformance tests ask about every move, also those that a search would turn down. Gives how
 * many of those whose kind or name is `wanted` tried moves. */
static int32_t run_conformance(lehr_solver *solver, const char *const *wanted) {
    lehr_test *test = NULL;
    cr_assert_eq(lehr_prepare_tests(solver, NULL, &test), LEHR_OK, "%s", lehr_error(solver));
    int32_t tried = 0;
    for (; test; test = test->next) {
        for (const char *const *word = wanted; *word; word++) {
            if (strcmp(test->kind, *word) == 0 || strcmp(test->name, *word) == 0) {
                test->wanted_moves = 150;
                test->run(test);
                cr_expect_str_empty(test->finding, "%s, seed %d: %s", test->name, (int)test->seed,
                                    test->finding);
                tried += test->moves > 0;
            }
        }
    }
    lehr_solver_free(solver);
    return tried;
}

Test(deltas, of_the_folds_of_group_rules) {
    for (int seed = 1; seed <= 6; seed++) {
        lehr_solver *solver = university_solver(seed, LEHR_WORDS(CLASHES, JOINT));
        const rule_mix mix = (rule_mix)(seed % 3);
        add_random_rules(solver, seed, mix);
        cr_expect_eq(run_conformance(solver, LEHR_WORDS("fold")), mix == ALL_HARD ? 1 : 2);
    }
}

Test(deltas, of_the_rules_on_enrolments) {
    const char *const *rules = LEHR_WORDS("Enrolment", "Parent Class", "Class Limit",
                                          "Student Conflicts", "No Student Clash");
    for (int seed = 1; seed <= 6; seed++) {
        cr_expect_eq(run_conformance(university_solver(seed, LEHR_WORDS(CLASHES)), rules), 5);
    }
}

/* With nothing hard and much heat, nearly every move is accepted, and so verified. */
Test(deltas, add_up_over_a_random_walk) {
    static const char walk[] = "[annealing]\ninitial_temperature = 1e6\ncooling_rate = 0.9999\n"
                               "[constraint:Enrolment]\ntype = soft\n"
                               "[constraint:Parent Class]\ntype = soft\n"
                               "[constraint:Class Limit]\ntype = soft\n"
                               "[constraint:No Student Clash]\ntype = soft\n";
    for (int seed = 1; seed <= 6; seed++) {
        lehr_solver *solver = university_solver(seed, LEHR_WORDS(walk));
        add_random_rules(solver, seed, ALL_SOFT);
        cr_assert_eq(lehr_solve(solver, NULL), LEHR_OK, "seed %d: %s", seed, lehr_error(solver));
        cr_expect_gt(lehr_result_number(solver, "operators.0.accepted"), 150, "%g",
                     lehr_result_number(solver, "operators.0.accepted"));
        lehr_solver_free(solver);
    }
}

Test(deltas, add_up_under_the_shipped_moves) {
    for (int seed = 1; seed <= 3; seed++) {
        lehr_solver *solver = university_solver(
            seed, LEHR_WORDS(CLASHES, JOINT, "[plugins]\nload = moves, guided-moves\n"));
        add_random_rules(solver, seed, seed <= 2 ? SOME_HARD : ALL_SOFT);
        cr_assert_eq(lehr_solve(solver, NULL), LEHR_OK, "seed %d: %s", seed, lehr_error(solver));
        lehr_solver_free(solver);
    }
}
