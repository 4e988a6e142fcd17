#include "toy.h"

#include <stdlib.h>
#include <string.h>

TestSuite(instances, .fini = toy_close);

static void expect_refusal(lehr_status status, lehr_status expected, const char *message) {
    cr_expect_eq(status, expected, "%s", message);
    cr_expect_str_eq(lehr_error(toy.solver), message);
}

Test(instances, are_summed_by_name_and_type_with_the_configured_rule) {
    INPUT(
        ROW("near", "row 1", ITEM(4)), ROW("Near", "row 2", ITEM(1), KEYS({"type", "hard"})),
        ROW("Near", "row 3", KEYS({"digit", " 9 "}, {"value", "8"}, {"weight", ""}, {"any", " "})),
        ROW("Near", "row 4", ITEM(0), KEYS({"enabled", "no"})));
    cr_assert_eq(toy_score("[constraint:Near]\ndigit = 2\ntarget = 0"), LEHR_OK);
    expect_entry("Near", "soft", 2, 2 + 3 + 1, 3);
    cr_expect_eq(lehr_last_result(toy.solver)->hard_violations, 1);
    const lehr_result *result = lehr_last_result(toy.solver);
    const char *const said[] = {"digit 2 is off", "row 1: digit 4 is off", "row 3: digit 9 is off",
                                "row 2: digit 1 is off"};
    cr_assert_eq(result->violation_count, 4);
    for (int32_t i = 0; i < result->violation_count; i++) {
        cr_expect_str_eq(result->violations[i].description, said[i]);
        cr_expect_str_eq(result->violations[i].constraint, "Near");
    }
    cr_expect_eq(result->cost, 12);
    cr_expect_null(strstr(strstr(result->json, "\"settings\""), "row 1"));
}

Test(instances, different_weights_go_inside_the_penalty) {
    INPUT(ROW("Near", "row 1", ITEM(4)), ROW("Near", "row 2", ITEM(5)),
          ROW("Near", "row 3", ITEM(6), KEYS({"weight", "5"})), ROW("Near", "row 4", ITEM(8)));
    cr_assert_eq(toy_score(""), LEHR_OK);
    expect_entry("Near", "soft", 1, 2 * 3 + 2 * 2 + 5 + 2, 4);
}

Test(instances, may_have_scorers_of_their_own) {
    INPUT(ROW("Odd", "row 1", KEYS({"weight", "1"})),
          ROW("Odd", "row 2", KEYS({"weight", "1"}, {"first", "4"})));
    cr_assert_eq(toy_score(""), LEHR_OK);
    expect_entry("Odd", "soft", 1, 5 + 2, 7);
    cr_expect_str_eq(lehr_last_result(toy.solver)->violations[1].description,
                     "row 2: Odd is not met");
    toy.second_text = "";
    cr_assert_eq(toy_solve(""), LEHR_OK, "%s", lehr_error(toy.solver));
    expect_entry("Odd", "soft", 1, 0, 0);
}

Test(instances, proofs_name_their_origin) {
    INPUT(ROW("Near", "row 1", ITEM(4), KEYS({"type", "hard"})));
    cr_assert_eq(lehr_check(toy_solver(""), NULL), LEHR_OK);
    cr_assert_eq(lehr_last_result(toy.solver)->violation_count, 1);
    cr_expect_str_eq(lehr_last_result(toy.solver)->violations[0].description, "row 1: a proof");
}

Test(instances, are_prepared_last_unless_flagged_and_after_their_heading) {
    INPUT(ROW("Near", "1", ITEM(1)), ROW("Early", "2", ITEM(1)),
          ROW("Early", "3", ITEM(1), .heading = "Heading"));
    cr_assert_eq(toy_score("[constraint:Near]\ndigit = 1\n[constraint:Early]\ndigit = 1"), LEHR_OK);
    cr_expect_str_eq(toy.prepared, "E2H3N1");
}

Test(instances, a_bad_one_is_bad_input_or_if_lenient_a_warning) {
    const struct {
        lehr_instance row;
        const char *message;
    } cases[] = {
        {ROW("Naer", "row 1", ITEM(1)),
         "row 1: no loaded plugin has the constraint 'Naer'; the nearest valid name is 'Near'"},
        {ROW("Near", "row 1", KEYS({"digt", "1"})),
         "row 1: unknown key 'digt' in [Near]; the nearest valid name is 'digit'"},
        {ROW("Near", "row 1", KEYS({"value", "x"})),
         "row 1: [Near] target must be a whole number, not 'x'"},
        {ROW("Near", "row 1", KEYS({"value", "1"}, {"target", "1"})),
         "row 1: [Near] target is set twice (value means the same)"},
        {ROW("Near", "row 1", KEYS({"rule", "Odd"})),
         "row 1: [Near] cannot be an instance of 'Odd' too"},
        {ROW("Near", "row 1", KEYS({"digit", "10"})), "row 1: Near: no such digit"},
        {ROW("Near", "row 1", KEYS({"value", "10"})), "row 1: Near: no such target"},
        {ROW("Elsewhere", "row 1", ITEM(1)),
         "row 1: Elsewhere: needs the interface 'other/1', which the model 'toy' lacks"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        lehr_instance rows[] = {cases[i].row, ROW("Near", "row 2", ITEM(6))};
        toy.instances = rows;
        toy.instance_count = 2;
        expect_refusal(toy_score(""), LEHR_BAD_INPUT, cases[i].message);
        rows[0].flags = LEHR_LENIENT;
        cr_assert_eq(toy_score(""), LEHR_OK, "%s", lehr_error(toy.solver));
        expect_text(toy.log, cases[i].message);
        expect_entry("Near", "soft", 2, 1, 1);
    }
}

Test(instances, a_flood_of_warnings_hides_no_other_rule) {
    lehr_instance rows[101];
    for (int32_t i = 0; i < 101; i++) {
        rows[i] = (lehr_instance)ROW(i < 100 ? "Many" : "Single", "row", .flags = LEHR_LENIENT);
    }
    toy.instances = rows;
    toy.instance_count = 101;
    cr_assert_eq(toy_score(""), LEHR_OK);
    expect_text(toy.log, "constraint 'Single'");
    expect_text(toy.log, "left out 97 more of the rule 'Many'");
}

Test(instances, a_model_that_breaks_the_contract_is_blamed) {
    INPUT(ROW("Near", "row 1", ITEM(TOY_DIGITS)));
    expect_refusal(
        toy_score(""), LEHR_BAD_PLUGIN,
        "plugin 'toy', model 'toy': its instance at row 1 has the item 10, which does not exist");
    INPUT(ROW("Near", NULL, .flags = LEHR_LENIENT));
    cr_expect_eq(toy_score(""), LEHR_BAD_PLUGIN);
}

Test(instances, an_implied_one_gives_way_to_the_configuration) {
    INPUT(ROW("Near", "row 1", ITEM(4), .flags = LEHR_IMPLIED));
    cr_assert_eq(toy_score(""), LEHR_OK);
    expect_entry("Near", "soft", 2, 3, 1);
    cr_assert_eq(toy_score("[constraint:Near]\ndigit = 6"), LEHR_OK);
    expect_entry("Near", "soft", 2, 1, 1);
    cr_assert_eq(toy_score("[constraint:Near]\nenabled = no"), LEHR_OK);
    expect_no_entry("Near");
}

/* A fold and a scorer, whose least total is 4. */
#define HEADED                                                                       \
    INPUT(ROW("Near", "row 1", ITEM(4), KEYS({"weight", "5"}, {"value", "6"}),       \
              .heading = "Heading"),                                                 \
          ROW("Near", "row 2", ITEM(4), KEYS({"value", "2"}), .heading = "Heading"), \
          ROW("Odd", "row 3", .heading = "Heading"))

Test(instances, a_heading_says_how_its_instances_count) {
    HEADED;
    const double total = 5 * 2 + 2 + 5;
    cr_assert_eq(toy_score(""), LEHR_OK);
    expect_entry("Heading", "soft", 3, total, 7);
    expect_no_entry("Near");
    cr_assert_eq(toy_score("[constraint:Heading]\nweight = 0\n[constraint:Again]\nrule = "
                           "Heading\ncombine = reciprocal"),
                 LEHR_OK);
    expect_entry("Heading", "soft", 0, total, 7);
    expect_entry("Again", "soft", 3, total / (1 + total), 7);
    cr_assert_eq(
        toy_score("[annealing]\nhard_constraint_weight = 50\n[constraint:Heading]\ntype = hard"),
        LEHR_OK);
    expect_entry("Heading", "hard", 50, 2 + 2 + 5, 7);
    cr_assert_eq(toy_score("[constraint:Heading]\nenabled = false"), LEHR_OK);
    cr_expect_eq(lehr_last_result(toy.solver)->violation_count, 0);
    cr_expect_eq(toy_score("[constraint:Heading]\nfirst = 3"), LEHR_BAD_SETTINGS);
}

static bool keep_fitness(void *user, const lehr_progress *progress) {
    *(double *)user = progress->best_cost;
    return true;
}

Test(instances, the_search_and_the_result_agree_on_a_heading) {
    const struct {
        const char *ini;
        double fitness;
    } cases[] = {{"", 3 * 4},
                 {"[constraint:Heading]\ncombine = reciprocal", 3 * 0.8},
                 {"[constraint:Heading]\ncombine = reciprocal\nweight = 0", 0},
                 {"[constraint:Heading]\ncombine = reciprocal\ntype = "
                  "hard\n[annealing]\nhard_constraint_weight = 50",
                  50 * 0.8}};
    HEADED;
    toy.second_text = "";
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        double searched = -1;
        lehr_solver *solver = toy_solver(cases[i].ini);
        lehr_on_progress(solver, keep_fitness, &searched);
        cr_assert_eq(lehr_solve(solver, NULL), LEHR_OK, "%s", lehr_error(solver));
        cr_expect_float_eq(lehr_last_result(solver)->fitness, cases[i].fitness, 1e-9, "%s",
                           cases[i].ini);
        cr_expect_float_eq(searched, cases[i].fitness, 1e-6, "%s", cases[i].ini);
    }
}

/* All can be kept, but for the last two, which contradict each other. */
Test(instances, blame_does_not_go_through_a_large_fold_each_time) {
    enum { COUNT = 1000 };
    static lehr_instance rows[COUNT];
    const lehr_instance kept = ROW("Early", "kept", ITEM(0), KEYS({"type", "hard"}));
    const lehr_instance low = ROW("Near", "low", ITEM(1), KEYS({"type", "hard"}, {"value", "1"}));
    const lehr_instance high = ROW("Near", "high", ITEM(1), KEYS({"type", "hard"}, {"value", "2"}));
    for (int32_t i = 0; i < COUNT; i++) {
        rows[i] = i < COUNT - 2 ? kept : i % 2 ? low : high;
    }
    toy.instances = rows;
    toy.instance_count = COUNT;
    toy.second_text = "";
    cr_assert_eq(toy_solve("[move:Mend]\n[annealing]\nverify = 0"), LEHR_OK, "%s",
                 lehr_error(toy.solver));
    cr_expect_eq(lehr_last_result(toy.solver)->hard_violations, 1);
    cr_expect_gt(lehr_result_number(toy.solver, "operators.1.accepted"), 100);
    cr_expect_lt(toy.evaluations, INT64_C(50) * COUNT);
}
