/* The key `value`, yielded names, idle parts and wrapped scorers. */
#include "toy.h"

#include <stdlib.h>
#include <string.h>

static void begin(void) {
    toy.second_text = "";
}

TestSuite(parts, .init = begin, .fini = toy_close);

Test(parts, value_sets_the_main_option) {
    cr_assert_eq(toy_score("[constraint:Near]\ndigit = 1\nvalue = 4\nlabel = own"), LEHR_OK);
    expect_entry("Near", "soft", 2, 3, 1);
    cr_expect_eq(lehr_result_number(toy.solver, "settings.constraint:Near.target"), 4);
    cr_expect_eq(toy_score("[constraint:Near]\nvalue = 4\ntarget = 4"), LEHR_BAD_SETTINGS);
    expect_text(lehr_error(toy.solver),
                "text:3: [constraint:Near] has both target and value (text:2)");
    cr_expect_eq(toy_score("[constraint:Odd]\nvalue = 4"), LEHR_BAD_SETTINGS);
    expect_text(lehr_error(toy.solver), "takes no value");
}

static lehr_tally first_option(void *self, const lehr_value *values, lehr_report *report) {
    (void)values, (void)report;
    return (lehr_tally){.sum = ((const lehr_context *)self)->options[0].integer};
}

static void propose_nothing(void *self, const lehr_search *search, lehr_move *move) {
    (void)self, (void)search, (void)move;
}

/* As release 1.0 compiled it: what lies beyond its size must not be read. */
static const lehr_constraint old_near = {
    .size = offsetof(lehr_constraint, main_option),
    .name = "near",
    .main_option = "unread",
    .scorer = &(const lehr_scorer){.size = sizeof(lehr_scorer), .evaluate = first_option},
    .options =
        LEHR_OPTIONS({"price", LEHR_INTEGER, .fallback = "42"}, {"value", .type = LEHR_TEXT})};
static const lehr_generator old_mend = {
    .size = sizeof old_mend, .name = "Mend", .propose = propose_nothing};
static const lehr_plugin old_plugin = {LEHR_PLUGIN_HEADER, .name = "old",
                                       .constraints = LEHR_LIST(lehr_constraint, &old_near),
                                       .generators = LEHR_LIST(lehr_generator, &old_mend)};

Test(parts, a_name_is_yielded_in_either_order_but_not_under_a_heading) {
    INPUT(ROW("Near", "row 1", KEYS({"price", "8"}, {"value", "its own"})),
          ROW("Near", "row 2", ITEM(5), .heading = "Heading"));
    for (int32_t is_first = 0; is_first < 2; is_first++) {
        toy.before = is_first ? &old_plugin : NULL;
        toy.after = is_first ? NULL : &old_plugin;
        cr_assert_eq(toy_score(""), LEHR_OK, "%s", lehr_error(toy.solver));
        expect_entry("near", "soft", 10, 42 + 8, 0);
        expect_entry("Heading", "soft", 3, 2, 1);
    }
}

Test(parts, a_name_is_yielded_to_a_section_only_with_the_flag) {
    cr_assert_eq(toy_score("[constraint:Near]\nrule = Odd"), LEHR_OK, "%s", lehr_error(toy.solver));
    expect_entry("Near", "soft", 10, 5, 5);
    cr_expect_eq(toy_score("[constraint:Early]\nrule = Odd"), LEHR_BAD_SETTINGS);
}

Test(parts, idle_ones_are_left_out) {
    INPUT(ROW("Early", "row 1", .flags = 0), ROW("Odd", "row 2", .flags = 0));
    cr_assert_eq(toy_solve(""), LEHR_OK);
    cr_expect_null(strstr(toy.log, "nothing to do"));
    cr_assert_eq(toy_solve("[constraint:Near]\n[move:Lazy]\nweight = 9"), LEHR_OK);
    expect_text(toy.log, "text:1: the constraint 'Near' has nothing to do");
    expect_text(toy.log, "text:3: the move 'Lazy' has nothing to do");
    expect_no_entry("Near");
    expect_no_entry("Early");
    cr_expect_eq(toy.joined, 0);
    cr_expect_null(strstr(lehr_last_result(toy.solver)->json, "\"Lazy\""));
}

Test(parts, a_wrapped_scorer_keeps_its_scale_and_its_score) {
    cr_assert_eq(
        toy_score("[constraint:Odd]\n[constraint:Few]\nrule = Odd\nfirst = 4\n[constraint:Odd "
                  "Score]\nfirst = 6"),
        LEHR_OK);
    expect_entry("Odd", "soft", 10, 5, 5);
    expect_entry("Few", "soft", 10, 2, 2);
    expect_entry("Odd Score", "soft", 10, 0.75, 3);
    cr_expect_eq(toy_score("[constraint:Elsewhere]\nfirst = 1"), LEHR_BAD_SETTINGS);
}

Test(parts, the_wrapper_is_asked_for_deltas_unless_it_wraps_a_score) {
    cr_assert_eq(toy_solve("[constraint:Odd Score]\nfirst = 8\n[constraint:Odd]"), LEHR_OK);
    cr_expect_eq(toy.wrapped_deltas, 0);
    cr_assert_eq(toy_solve("[constraint:Odd]\nfirst = 8"), LEHR_OK);
    cr_expect_gt(toy.wrapped_deltas, 0);
}
