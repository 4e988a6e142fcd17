#include "tests/core/search/rig.h"

TestSuite(intensification, .fini = rig_clear_all);

/* Phase 1 is one iteration, and ends at temperature 100. */
#define SOON "initial_temperature=1000 min_temperature=1 cooling_rate=0.1 max_iterations=1000 "
/* The same, too cold for any worsening move. */
#define SOON_FROZEN FROZEN "cooling_rate=0.01 max_iterations=1000 "
#define IN "intensification."
#define STUCK .start = {2, 10, 0}

Test(intensification, e11_attempts_are_bounded_and_restart_from_the_best_state) {
    const rig *run = SOLVE(SOON IN "iterations=4 " IN "max_attempts=2 " IN
                                   "start_temp_multiplier=1e9 " IN "start_temp_cap_ratio=1e9",
                           STUCK, STEPS(PASS, {2, 9, 0}, {2, 11, 0}));
    const intensification_record record = run->outcome.intensification;
    expect_is(run->seen[4].state.cost, 11);
    expect_is(run->seen[5].state.cost, 9);
    expect_is(record.attempts, 2);
    expect_is(record.iterations, 8);
    expect_is(record.best_updates, 1);
    expect_is(record.accepted_equal_hard, 2);
    cr_expect(!record.ended_by_budget && !record.ended_by_early_stop);
}

Test(intensification, e11_e15_the_budget_is_25_percent_rounded_down_but_at_least_one) {
    const char *const settings[] = {SOON "max_iterations=100", SOON "max_iterations=99",
                                    SOON "max_iterations=3"};
    const int64_t budgets[] = {25, 24, 1};
    for (size_t i = 0; i < 3; i++) {
        const intensification_record record = SOLVE(settings[i], STUCK)->outcome.intensification;
        expect_is(record.budget_limit, budgets[i]);
        expect_is(record.budget_used, budgets[i]);
        cr_expect(record.ended_by_budget);
    }
}

Test(intensification, e11_it_stops_when_no_hard_violation_is_left) {
    const rig *run =
        SOLVE(SOON "max_iterations=12", STUCK, STEPS(PASS, {1, 10, 0}, PASS, {0, 10, 0}));
    const intensification_record record = run->outcome.intensification;
    expect_is(record.iterations, 3);
    expect_is(record.accepted_hard_improving, 2);
    expect_is(record.start_hard, 2);
    expect_is(record.end_current_hard, 0);
    expect_is(record.best_hard_delta, 2);
    cr_expect(!record.ended_by_budget);
    expect_is(run->outcome.feasibility.best_hard_after_phase1, 2);
    expect_is(run->outcome.feasibility.best_hard_after_phase15, 0);
}

Test(intensification, e12_the_start_temperature_is_multiplied_capped_and_floored) {
    expect_is(SOLVE(SOON, STUCK)->seen[1].temperature, 100);
    expect_is(SOLVE(SOON IN "start_temp_multiplier=3", STUCK)->seen[1].temperature, 300);
    expect_is(SOLVE(SOON IN "start_temp_multiplier=30", STUCK)->seen[1].temperature, 1000);
    expect_is(SOLVE(SOON IN "start_temp_cap_ratio=0.05", STUCK)->seen[1].temperature, 50);
    expect_is(SOLVE(SOON IN "start_temp_multiplier=1e-6", STUCK)->seen[1].temperature, 1);
    expect_is(SOLVE(SOON IN "start_temperature_mode=initial-reset", STUCK)->seen[1].temperature,
              1000);
}

static void raise_hard(mover *self, const lehr_search *search, lehr_move *move) {
    (void)self;
    lehr_move_set(move, HARD, search->values[HARD] + 1);
}

/* One attempt of 60,000 iterations, held at the minimum temperature. */
#define LONG_ATTEMPT                                                     \
    "cooling_rate=0.01 max_iterations=240000 " IN "iterations=60000 " IN \
    "early_stop_iterations=60000 "

Test(intensification, e13_more_hard_violations_pass_with_the_escape_chance) {
    const char *const settings[] = {LONG_ATTEMPT "initial_temperature=1e4 min_temperature=1e4",
                                    LONG_ATTEMPT "initial_temperature=1e9 min_temperature=1e9",
                                    LONG_ATTEMPT "initial_temperature=3 min_temperature=3 " IN
                                                 "escape_scale=auto",
                                    LONG_ATTEMPT "initial_temperature=100 min_temperature=100"};
    const double chances[] = {0.02 * exp(-1), 0.02, 0.02 * exp(-0.1), 0};
    for (size_t i = 0; i < 4; i++) {
        const intensification_record record =
            SOLVE(settings[i], STUCK, .moves = {{.name = "Break", .propose = raise_hard}})
                ->outcome.intensification;
        expect_share(record.accepted_hard_worsening, 60000, chances[i]);
        expect_is(record.worst_current_hard, 2 + record.accepted_hard_worsening);
    }
}

Test(intensification, e13_equal_hard_violations_go_by_metropolis_at_the_local_temperature) {
    const rig *run = SOLVE(LONG_ATTEMPT "initial_temperature=1 min_temperature=1", STUCK,
                           .moves = {{.name = "Up", .propose = raise_cost}});
    expect_share(run->outcome.intensification.accepted, 60000, exp(-1));
}

Test(intensification, e14_stagnation_halves_the_local_temperature) {
    const rig *run =
        SOLVE(SOON IN "stagnation_limit=3 " IN "iterations=30 " IN "max_attempts=1", STUCK);
    expect_near(run->seen[3].temperature, 100 * pow(0.999, 2), 1e-9);
    expect_near(run->seen[4].temperature, 50 * pow(0.999, 3), 1e-9);
    expect_near(run->seen[7].temperature, 25 * pow(0.999, 6), 1e-9);
    expect_is(run->seen[30].temperature, 1);
    expect_is(run->outcome.intensification.local_reheats, 10);
}

Test(intensification, e14_only_a_gain_on_the_current_state_resets_stagnation) {
#define FOUR_STEPS                                                           \
    SOON IN "stagnation_limit=3 " IN "iterations=4 " IN "max_attempts=1 " IN \
            "start_temp_multiplier=1e9 " IN "start_temp_cap_ratio=1e9"
    expect_is(SOLVE(FOUR_STEPS, STUCK, STEPS(PASS, {2, 15, 0}, {2, 14, 0}))
                  ->outcome.intensification.local_reheats,
              0);
    expect_is(SOLVE(FOUR_STEPS, STUCK, STEPS(PASS, PASS, {1, 99, 0}))
                  ->outcome.intensification.local_reheats,
              0);
    expect_is(SOLVE(FOUR_STEPS, STUCK, STEPS(PASS, {2, 15, 0}, {2, 15, 1}))
                  ->outcome.intensification.local_reheats,
              1);
}

Test(intensification, e15_an_attempt_ends_after_so_many_iterations_without_a_new_best) {
    const rig *run = SOLVE(SOON_FROZEN IN "early_stop_iterations=5 " IN "max_attempts=2", STUCK,
                           STEPS(PASS, PASS, PASS, PASS, PASS, {2, 9, 0}));
    expect_is(run->outcome.intensification.iterations, 10 + 5);
    cr_expect(run->outcome.intensification.ended_by_early_stop);
}

static bool never(void *self, const lehr_search *search) {
    (void)self;
    (void)search;
    return false;
}

Test(intensification, e16_targeted_operators_are_favoured_and_the_draw_is_uniform) {
#define TARGETING                                                                       \
    LONG_ATTEMPT "initial_temperature=1 min_temperature=1 operator_selection=fixed " IN \
                 "targeted_operators="
#define FOUR_MOVES                         \
    .moves = {                             \
        {.name = "Swap Two", .weight = 9}, \
        {.name = "Swap"},                  \
        {.name = "Other"},                 \
        {.name = "Off", .applies = never}  \
    }
    const rig *run = SOLVE(TARGETING "sWAP,off,Nobody", STUCK, FOUR_MOVES);
    expect_share(run->outcome.operators[0].attempts, 60001, 0.1);
    expect_share(run->outcome.operators[1].attempts, 60001, 0.8);
    expect_is(run->outcome.operators[3].attempts, 0);
    expect_holds(run->log, "'Nobody', which is no enabled move");
    run = SOLVE(TARGETING "off", STUCK, FOUR_MOVES);
    expect_share(run->outcome.operators[0].attempts, 60001, 1.0 / 3);
}
