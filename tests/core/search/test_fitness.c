#include "tests/core/search/rig.h"

TestSuite(fitness, .fini = rig_clear_all);

#define ONE_ITERATION FROZEN STEADY NO_PHASE15 "max_iterations=1 "

/* The tag is the score in thousandths. */
static double tag_score(void *self, const lehr_value *values, lehr_report *report) {
    (void)self;
    (void)report;
    return values[TAG] == 9999 ? NAN : values[TAG] / 1000.0;
}

static double score_listing_two(void *self, const lehr_value *values, lehr_report *report) {
    report->add(report, (lehr_indices){0}, NULL, "first");
    report->add(report, (lehr_indices){0}, "somebody", "number %d", 2);
    return tag_score(self, values, NULL);
}

static lehr_tally tag_among_four(const lehr_value *values, lehr_report *report) {
    (void)report;
    return (lehr_tally){.sum = values[TAG], .count = 4, .violations = 1};
}

Test(fitness, e1_weighs_hard_and_soft_penalties) {
    const rig *run = SOLVE(ONE_ITERATION "hard_constraint_weight=100", .start = {.tag = 750},
                           .rules = {{.name = "H", .flags = LEHR_HARD, .score = tag_score},
                                     {.name = "S", .weight = 8, .score = tag_score}},
                           REPORT_EVERY(1));
    expect_is(run->reports[0].current_cost, 100 * 0.25 + 8 * 0.25);
    expect_is(run->judged.fitness, 27);
    expect_is(run->judged.cost, 2);
    expect_is(run->judged.constraints[1].score, 0.75);
}

Test(fitness, e1_a_bad_score_ends_the_solve_naming_plugin_and_constraint) {
    const lehr_value tags[] = {1001, 9999};
    for (size_t i = 0; i < 2; i++) {
        const rig *run = TRY(ONE_ITERATION, .start = {.tag = 500}, STEPS({0, 0, tags[i]}),
                             .rules = {{.name = "Wild", .score = tag_score}});
        expect_is(run->status, LEHR_BAD_PLUGIN);
        expect_holds(run->error.message, "plugin 'script', constraint 'Wild': gave the score");
        expect_is(run->outcome.best[TAG], 500);
    }
}

Test(fitness, e1_a_mean_above_one_ends_the_solve) {
    const rig *run =
        TRY(ONE_ITERATION, .start = {.tag = 4}, STEPS({0, 0, 5}),
            .rules = {{.name = "M", .combine = LEHR_MEAN, .evaluate = tag_among_four}});
    expect_holds(run->error.message, "constraint 'M': gave the score -0.25");
}

Test(fitness, e2_a_score_implies_a_count) {
    const int32_t cases[][2] = {{1000, 0}, {999, 1}, {401, 1}, {399, 2},
                                {250, 3},  {1, 999}, {0, 1}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const rig *run = SOLVE(ONE_ITERATION, .start = {.tag = cases[i][0]},
                               .rules = {{.name = "H", .flags = LEHR_HARD, .score = tag_score}});
        expect_is(run->outcome.feasibility.initial_hard, cases[i][1]);
        expect_is(run->judged.hard_violations, cases[i][1]);
    }
}

Test(fitness, e2_a_list_is_the_count) {
    const rig *run = SOLVE(
        ONE_ITERATION, .start = {.tag = 100},
        .rules = {{.name = "H", .flags = LEHR_HARD | LEHR_LISTS, .score = score_listing_two}});
    expect_is(run->outcome.feasibility.initial_hard, 2);
    cr_assert(run->judged.violation_count == 2);
    cr_expect_str_eq(run->judged.violations[1].description, "number 2");
    cr_expect_str_eq(run->judged.violations[1].subject, "somebody");
}

Test(fitness, e3_fewer_hard_violations_beat_a_lower_fitness) {
    const rig *run =
        SOLVE("initial_temperature=1e9 min_temperature=1 max_iterations=10 " STEADY,
              .start = {2, 1, 0}, STEPS({1, 90, 1}, {1, 80, 2}, {1, 80, 3}, {1, 85, 4}));
    expect_is(run->seen[4].state.tag, 4);
    expect_is(run->outcome.best[TAG], 2);
}

Test(fitness, x2_costs_are_unbounded_and_combine_as_declared) {
    const double penalties[] = {[LEHR_SUM] = 3, [LEHR_MEAN] = 0.75, [LEHR_RECIPROCAL] = 0.75};
    const lehr_combine ways[] = {LEHR_SUM, LEHR_MEAN, LEHR_RECIPROCAL};
    for (size_t i = 0; i < 3; i++) {
        const rig *run = SOLVE(
            ONE_ITERATION, .start = {.tag = 4}, STEPS({0, 0, 3}), REPORT_EVERY(1),
            .rules = {{.name = "S", .weight = 2, .combine = ways[i], .evaluate = tag_among_four}});
        expect_is(run->reports[1].current_cost, 2 * penalties[ways[i]]);
        expect_is(run->judged.constraints[0].penalty, penalties[ways[i]]);
        expect_is(run->judged.constraints[0].has_score, ways[i] != LEHR_SUM);
    }
}

static lehr_tally wrong_at_seven(const lehr_move *move) {
    return (lehr_tally){.sum = move->after[COST] - move->before[COST] - (move->after[COST] == 7)};
}

#define DRIFTING                                                               \
    .start = {.cost = 10}, .moves = {{.name = "Down", .propose = lower_cost}}, \
    .rules = {{.name = "Drifter", .evaluate = count_cost, .delta = wrong_at_seven}}

Test(fitness, x6_verify_names_the_constraint_and_the_move_at_the_first_difference) {
    const rig *run = TRY(FROZEN STEADY "max_iterations=6 verify=1", DRIFTING);
    expect_is(run->status, LEHR_BAD_PLUGIN);
    expect_holds(run->error.message, "constraint 'Drifter': the running total is 6");
    expect_holds(run->error.message, "the move 'Down' of iteration 3");
    run = TRY(FROZEN STEADY "max_iterations=6 verify=5", DRIFTING);
    expect_holds(run->error.message, "before iteration 5; the last accepted move was 'Down'");
}

Test(fitness, x6_the_best_state_is_always_evaluated_afresh) {
    const rig *run = TRY(FROZEN STEADY "max_iterations=6", DRIFTING);
    expect_is(run->status, LEHR_BAD_PLUGIN);
    expect_holds(run->error.message, "'Drifter'");
    expect_holds(run->error.message, "in the best state");
}

Test(fitness, x6_verify_finds_a_constant_that_changes) {
    const rig *run =
        TRY(FROZEN STEADY "max_iterations=3 verify=1", .start = {0, 5, 1}, STEPS({0, 4, 2}),
            .rules = {{.name = "Cost", .evaluate = count_cost},
                      {.name = "Still", .flags = LEHR_CONSTANT, .evaluate = count_tag}});
    expect_holds(run->error.message, "constraint 'Still'");
}

Test(fitness, a_value_outside_its_domain_is_blamed_on_the_move) {
    const lehr_value wild[] = {LEHR_UNASSIGNED, -2, 1 << 16, INT32_MAX};
    for (size_t i = 0; i < sizeof wild / sizeof *wild; i++) {
        const rig *run = TRY(ONE_ITERATION, .start = {.cost = 5}, STEPS({0, wild[i], 0}));
        expect_is(run->status, LEHR_BAD_PLUGIN);
        expect_holds(run->error.message, "move 'Steps': gave variable 1 the value");
    }
}

static void mend_what_is_blamed(mover *self, const lehr_search *search, lehr_move *move) {
    int32_t items[8];
    const int32_t count = search->blame(search, items, 8);
    cr_assert(count == (search->hard_violations < 4 ? 2 * search->hard_violations : 8));
    lehr_move_set(move, items[lehr_random_below(search->random, count)],
                  lehr_random_below(search->random, self->rig->limit));
    const lehr_effect effect = search->preview(search, move);
    expect_is(effect.hard_violations,
              puzzle_clashes(move->after, NULL).violations - search->hard_violations);
}

Test(fitness, moves_can_ask_whom_to_blame_and_preview_their_effect) {
    const rig *run = SOLVE(
        FROZEN STEADY "max_iterations=1000 verify=1", PUZZLE_RULES(1),
        .variable_count = PUZZLE_SIZE, .limit = 8,
        .moves = {
            {.name = "Mend", .propose = mend_what_is_blamed, .flags = LEHR_ONLY_WHILE_VIOLATED}});
    cr_expect(run->outcome.feasibility.initial_hard > 0);
    expect_is(run->judged.hard_violations, 0);
    expect_is(run->outcome.stop, STOP_NO_MOVES);
}

static void count_the_blamed(mover *self, const lehr_search *search, lehr_move *move) {
    int32_t items[8 * PUZZLE_SIZE];
    expect_is(search->blame(search, items, 8 * PUZZLE_SIZE), 0);
    expect_is(search->blame_soft(search, items, 8 * PUZZLE_SIZE),
              2 * puzzle_clashes(search->values, NULL).violations);
    change_any(self, search, move);
}

Test(fitness, soft_violations_are_blamed_apart_from_hard_ones) {
    const rig *run = SOLVE(FROZEN STEADY "max_iterations=30", .variable_count = PUZZLE_SIZE,
                           .limit = 3, .rules = {{.name = "Clash", .evaluate = puzzle_clashes}},
                           .moves = {{.name = "Count", .propose = count_the_blamed}});
    cr_expect(run->outcome.operators[0].accepted > 0);
}
