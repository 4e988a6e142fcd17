#include "tests/core/search/rig.h"

#include "core/search/draws.h"

TestSuite(acceptance, .fini = rig_clear_all);

#define BOILING "initial_temperature=1e12 min_temperature=1 " STEADY NO_PHASE15

Test(acceptance, e8_phase1_takes_fewer_hard_violations_at_any_cost_and_never_more) {
    const rig *frozen = SOLVE(FROZEN STEADY "max_iterations=100", .start = {3, 10, 0},
                              STEPS({2, 9000, 0}, {2, 9001, 0}, {2, 8999, 0}, {2, 8999, 1}));
    expect_is(frozen->seen[1].state.cost, 9000);
    expect_is(frozen->seen[2].state.cost, 9000);
    expect_is(frozen->seen[3].state.cost, 8999);
    expect_is(frozen->seen[4].state.tag, 1);
    const rig *hot =
        SOLVE(BOILING "max_iterations=100", .start = {3, 10, 0}, STEPS({4, 1, 0}, {3, 11, 0}));
    expect_is(hot->seen[1].state.hard, 3);
    expect_is(hot->seen[2].state.cost, 11);
}

Test(acceptance, e9_phase2_holds_to_the_best_hard_count) {
    const rig *run =
        SOLVE(BOILING "max_iterations=10", .start = {3, 10, 0},
              STEPS(PASS, PASS, PASS, PASS, PASS, PASS, {4, 1, 0}, {2, 50, 0}, {3, 1, 0}));
    expect_is(run->seen[7].state.hard, 3);
    expect_is(run->seen[8].state.hard, 2);
    expect_is(run->seen[9].state.hard, 2);
}

Test(acceptance, e8_e9_a_worse_fitness_passes_with_the_metropolis_probability) {
    const char *const settings[] = {
        "initial_temperature=2 min_temperature=1e-9 max_iterations=50000 " STEADY NO_PHASE15,
        "initial_temperature=0.2 min_temperature=1e-9 max_iterations=50000 " STEADY NO_PHASE15};
    const double chances[] = {exp(-0.5), exp(-5)};
    for (int32_t i = 0; i < 4; i++) {
        const rig *run = SOLVE(settings[i / 2], .start = {i % 2, 1, 0},
                               .moves = {{.name = "Up", .propose = raise_cost}});
        expect_share(run->outcome.operators[0].accepted, 50000, chances[i / 2]);
    }
}

Test(acceptance, e10_extreme_exponents_neither_overflow_nor_pass) {
    const rig *run =
        SOLVE("initial_temperature=1e-300 min_temperature=1e-305 max_iterations=3 " STEADY,
              .start = {0, 60000, 0}, STEPS({0, 60001, 0}, {0, 1, 0}));
    expect_is(run->seen[1].state.cost, 60000);
    expect_is(run->seen[2].state.cost, 1);
    cr_expect(metropolis_draw(0) < 700);
    cr_expect(metropolis_draw(UINT64_MAX) > 0);
}

Test(acceptance, the_threshold_is_accurate_down_to_the_tail) {
    double worst = 0;
    for (int64_t i = 0; i < 20000; i++) {
        const uint64_t bits = keyed_bits(1, i) >> (i % 50) | 1 << 11;
        worst = fmax(worst, fabs(metropolis_draw(bits) + log((double)(bits >> 11) * 0x1p-53)));
    }
    expect_near(worst, 0, 2e-5);
}

static lehr_tally first_half(const lehr_value *values, lehr_report *report) {
    lehr_tally all = puzzle_dislikes(values, report);
    all.sum /= 2;
    return all;
}

static lehr_tally second_half(const lehr_value *values, lehr_report *report) {
    lehr_tally all = puzzle_dislikes(values, report);
    all.sum -= all.sum / 2;
    return all;
}

Test(acceptance, neither_the_order_of_rules_nor_early_refusal_sways_a_verdict) {
    const rig *split =
        SOLVE("max_iterations=8000", PUZZLE_SHAPE,
              .rules = {{.name = "B", .evaluate = second_half},
                        {.name = "A", .evaluate = first_half},
                        {.name = "Clash", .flags = LEHR_HARD, .evaluate = puzzle_clashes}});
    cr_expect(same_search(split, SOLVE("max_iterations=8000", PUZZLE)));
    cr_expect(same_search(split, SOLVE("max_iterations=8000 verify=3", PUZZLE)));
}

static lehr_tally unreachable_delta(const lehr_move *move) {
    (void)move;
    cr_assert_fail("asked although the verdict was certain");
    return (lehr_tally){0};
}

Test(acceptance, asking_stops_once_the_verdict_is_certain) {
    const rig *run =
        SOLVE(FROZEN STEADY "max_iterations=2", .start = {1, 5, 0}, STEPS({2, 1, 0}, {3, 1, 0}),
              .rules = {{.name = "Cost", .evaluate = count_cost, .delta = unreachable_delta},
                        {.name = "Hard", .flags = LEHR_HARD, .evaluate = count_hard}});
    expect_is(run->outcome.iterations, 2);
}

/* From cost 50, the only way down to cost 1 leads through a hard violation. */
static void cross_the_wall(mover *self, const lehr_search *search, lehr_move *move) {
    (void)self;
    const lehr_value tag =
        lehr_random_below(search->random, 2) ? search->values[TAG] + 1 : search->values[TAG] - 1;
    if (tag >= 0 && tag <= 2) {
        lehr_move_set(move, TAG, tag);
        lehr_move_set(move, HARD, tag == 1);
        lehr_move_set(move, COST, tag == 0 ? 50 : tag == 1 ? 1 : 2);
    }
}

Test(acceptance, x7_weighting_searches_through_hard_violations_and_returns_none) {
#define WALLED .start = {0, 50, 0}, .moves = { {.name = "Cross", .propose = cross_the_wall} }
#define WALL_SETTINGS \
    "initial_temperature=100 min_temperature=1 max_iterations=20000 weighting.period=10 "
    expect_is(SOLVE(WALL_SETTINGS, WALLED)->judged.cost, 50);
    const rig *run = SOLVE(WALL_SETTINGS "weighting.enabled=true", WALLED);
    expect_is(run->judged.cost, 2);
    expect_is(run->judged.hard_violations, 0);
}

static void flip_hard(mover *self, const lehr_search *search, lehr_move *move) {
    (void)self;
    lehr_move_set(move, HARD, lehr_random_below(search->random, 2));
}

Test(acceptance, x7_prices_settle_where_the_wanted_share_of_the_time_is_feasible) {
    const rig *run = SOLVE(
        "initial_temperature=1 min_temperature=0.01 max_iterations=80000 " STEADY
        "weighting.enabled=true weighting.period=10 weighting.feasible_share=0.8",
        .start = {0, 1, 0}, .moves = {{.name = "Flip", .propose = flip_hard}}, REPORT_EVERY(20));
    int32_t feasible = 0;
    for (int32_t i = 2000; i < 4000; i++) {
        feasible += run->reports[i].current_hard_violations == 0;
    }
    expect_share(feasible, 2000, 0.8);
}

/* As many violations as the tag says, all equally bad. */
static lehr_tally equally_bad(const lehr_value *values, lehr_report *report) {
    (void)report;
    return (lehr_tally){.sum = values[TAG] > 0, .violations = values[TAG]};
}

Test(acceptance, x7_worst_pressure_sways_acceptance_but_not_the_fitness) {
#define PRESSED                                                                              \
    .start = {0, 5, 9}, STEPS({0, 11, 8}, {0, 9, 8}, {0, 5, 9}), REPORT_EVERY(1), .rules = { \
        {.name = "Cost", .evaluate = count_cost},                                            \
        {.name = "Worst", .weight = 10, .combine = LEHR_WORST, .evaluate = equally_bad}      \
    }
    const rig *run = SOLVE(FROZEN STEADY "max_iterations=4 worst_pressure=0.5", PRESSED);
    expect_is(run->seen[1].state.cost, 5);
    expect_is(run->seen[2].state.cost, 9);
    expect_is(run->seen[3].state.cost, 9);
    expect_is(run->reports[2].current_cost, 19);
    expect_is(SOLVE(FROZEN STEADY "max_iterations=4", PRESSED)->seen[2].state.cost, 5);
}
