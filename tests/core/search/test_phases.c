#include "tests/core/search/rig.h"

#include <unistd.h>

TestSuite(phases, .fini = rig_clear_all);

static int64_t first_report_of(const rig *run, lehr_phase phase) {
    for (int32_t i = 0; i < run->report_count; i++) {
        if (run->reports[i].phase == phase) {
            return run->reports[i].iteration;
        }
    }
    return -1;
}

/* A report has the phase of the iteration before it. */
static int64_t length_of_phase1(const rig *run) {
    const int64_t next = first_report_of(run, LEHR_PHASE_15);
    return (next >= 0 ? next : first_report_of(run, LEHR_PHASE_2)) - 1;
}

Test(phases, e4_phase1_ends_at_a_tenth_of_the_initial_temperature) {
    const rig *at =
        SOLVE("initial_temperature=10 min_temperature=1e-9 max_iterations=20 cooling_rate=0.1",
              .start = {1, 1, 0}, REPORT_EVERY(1));
    const rig *above = SOLVE(
        "initial_temperature=10 min_temperature=1e-9 max_iterations=20 cooling_rate=0.1000001",
        .start = {1, 1, 0}, REPORT_EVERY(1));
    expect_is(length_of_phase1(at), 1);
    expect_is(length_of_phase1(above), 2);
}

Test(phases, e4_phase1_has_60_percent_of_the_iterations_rounded_down) {
    expect_is(length_of_phase1(
                  SOLVE(FROZEN STEADY "max_iterations=100", .start = {1, 1, 0}, REPORT_EVERY(1))),
              60);
    expect_is(length_of_phase1(
                  SOLVE(FROZEN STEADY "max_iterations=99", .start = {1, 1, 0}, REPORT_EVERY(1))),
              59);
}

Test(phases, e4_e5_phase2_follows_at_once_when_no_hard_violation_is_left) {
    const rig *run = SOLVE(FROZEN STEADY "max_iterations=100", .start = {2, 1, 0},
                           STEPS({1, 1, 0}, PASS, {0, 1, 0}), REPORT_EVERY(1));
    expect_is(first_report_of(run, LEHR_PHASE_2), 4);
    expect_is(run->outcome.intensification.triggered, false);
    expect_is(run->outcome.feasibility.initial_hard, 2);
    expect_is(run->outcome.feasibility.iteration_to_first_feasible, 3);
    expect_is(run->outcome.feasibility.best_hard_after_phase1, 0);
}

Test(phases, e5_phase15_runs_only_if_enabled_and_phase2_follows_either_way) {
    const rig *on = SOLVE(FROZEN STEADY "max_iterations=100", .start = {1, 1, 0}, REPORT_EVERY(1));
    const rig *off =
        SOLVE(FROZEN STEADY NO_PHASE15 "max_iterations=100", .start = {1, 1, 0}, REPORT_EVERY(1));
    expect_is(first_report_of(on, LEHR_PHASE_15), 61);
    expect_is(first_report_of(on, LEHR_PHASE_2), 86);
    expect_is(first_report_of(off, LEHR_PHASE_15), -1);
    expect_is(first_report_of(off, LEHR_PHASE_2), 61);
    expect_is(on->outcome.iterations, 100);
    expect_is(off->outcome.feasibility.iteration_to_first_feasible, -1);
}

Test(phases, e6_phase2_starts_from_the_best_state_at_the_last_temperature_of_phase1) {
    const rig *run = SOLVE(
        "initial_temperature=1048576 min_temperature=1 cooling_rate=0.5 max_iterations=12",
        .start = {1, 5, 0}, .moves = {{.name = "Up", .propose = raise_cost}}, REPORT_EVERY(1));
    expect_is(first_report_of(run, LEHR_PHASE_2), 8);
    expect_is(run->seen[6].state.cost, 7);
    expect_is(run->seen[7].state.cost, 5);
    expect_is(run->seen[7].temperature, 65536);
    expect_is(run->reports[8].stagnation, 1);
}

Test(phases, e6_phase2_ends_at_the_minimum_temperature_or_the_last_iteration) {
    const rig *cold =
        SOLVE("initial_temperature=8 min_temperature=1 cooling_rate=0.5 max_iterations=9",
              .start = {0, 1, 0});
    const rig *spent =
        SOLVE("initial_temperature=8 min_temperature=1 cooling_rate=0.9 max_iterations=9",
              .start = {0, 1, 0});
    expect_is(cold->outcome.iterations, 3);
    expect_is(cold->outcome.stop, STOP_MIN_TEMPERATURE);
    expect_is(spent->outcome.iterations, 9);
    expect_is(spent->outcome.stop, STOP_MAX_ITERATIONS);
}

Test(phases, e6_temperatures_that_leave_no_room_for_phase2_get_a_warning) {
    const rig *run = SOLVE("initial_temperature=1 min_temperature=2", .start = {0, 1, 0});
    expect_is(run->outcome.iterations, 0);
    expect_holds(run->log, "Phase 2 will not run");
}

Test(phases, e7_every_iteration_cools_and_an_empty_proposal_is_a_rejection) {
    const rig *run = SOLVE("initial_temperature=8 min_temperature=1 cooling_rate=0.5",
                           .start = {0, 9, 0}, STEPS(PASS, {0, 8, 0}, {1, 1, 0}), REPORT_EVERY(1));
    expect_is(run->seen[0].temperature, 8);
    expect_is(run->seen[1].temperature, 4);
    expect_is(run->seen[2].temperature, 2);
    expect_is(run->outcome.final_temperature, 1);
    expect_is(run->reports[3].rejected_moves, 2);
    expect_is(run->outcome.operators[0].attempts, 3);
}

static int32_t times_asked;

static bool above_seven(void *self, const lehr_search *search) {
    (void)self;
    times_asked++;
    return search->values[COST] > 7;
}

Test(phases, e7_phases_end_when_no_move_applies) {
    const rig *run =
        SOLVE(FROZEN STEADY "max_iterations=100", .start = {1, 10, 0},
              .moves = {{.name = "Down", .propose = lower_cost, .applies = above_seven}});
    expect_is(run->outcome.iterations, 3);
    expect_is(run->outcome.stop, STOP_NO_MOVES);
}

Test(phases, applies_is_not_asked_again_while_the_state_stays) {
    const rig *run = SOLVE(FROZEN STEADY "max_iterations=1000", .start = {0, 10, 0},
                           .moves = {{.name = "Idle", .applies = above_seven}});
    expect_is(run->outcome.iterations, 1000);
    cr_expect(times_asked <= 2);
}

Test(phases, x3_auto_cooling_reaches_the_minimum_at_the_last_iteration) {
    const rig *run =
        SOLVE("initial_temperature=100 min_temperature=1 max_iterations=1000", .start = {0, 1, 0});
    expect_is(run->outcome.iterations, 1000);
    expect_near(run->seen[500].temperature, 10, 1e-9);
    expect_near(run->outcome.final_temperature, 1, 1e-9);
}

Test(phases, x3_a_time_limit_spreads_the_cooling_and_is_shared_out) {
    const rig *run = SOLVE("initial_temperature=4 min_temperature=1 time_limit=0.3 "
                           "intensification.max_attempts=unlimited",
                           .start = {1, 1, 0});
    const phase_timings spent = run->outcome.timings;
    expect_is(run->outcome.stop, STOP_TIME_LIMIT);
    cr_expect(spent.total_ms >= 300);
    /* A busy machine can stretch a phase, and leave the next no time. */
    const intensification_record record = run->outcome.intensification;
    const double began = 1000 * run->outcome.trace[0].seconds;
    cr_expect(spent.phase1_ms >= 0.6 * (300 - began) - 1);
    if (began + spent.phase1_ms + spent.phase15_ms < 295) {
        cr_expect(spent.phase15_ms >= 0.25 * (300 - began) - 1);
        cr_expect(record.ended_by_budget);
        expect_is(record.budget_limit, -1);
        expect_near(run->outcome.final_temperature, 1, 1e-6);
    }
}

Test(phases, x3_iterations_set_the_pace_when_they_run_out_before_the_time) {
    cr_expect(same_search(SOLVE("max_iterations=3000", PUZZLE),
                          SOLVE("max_iterations=3000 time_limit=9000", PUZZLE)));
}

/* Loses the processor twice, as on a busy machine: in the pilot search, and in the loop. */
static void change_after_waiting(mover *self, const lehr_search *search, lehr_move *move) {
    static _Thread_local int64_t call;
    call++;
    if (call == 20 || call == 420) {
        usleep(call == 20 ? 150000 : 600000);
    }
    change_any(self, search, move);
}

#define CHANGING_BY(how)                                                    \
    PUZZLE_RULES(1), .variable_count = PUZZLE_SIZE, .limit = PUZZLE_VALUES, \
                     .moves = {{.name = "Change", .propose = (how)}}

Test(phases, x1_a_busy_machine_does_not_sway_a_solve_that_ends_by_its_iterations) {
    const rig *calm = SOLVE("max_iterations=3000 threads=2", CHANGING_BY(change_any));
    const rig *busy =
        SOLVE("max_iterations=3000 threads=2 time_limit=8", CHANGING_BY(change_after_waiting));
    cr_expect(same_search(calm, busy));
    expect_is(busy->outcome.final_temperature, calm->outcome.final_temperature);
}

Test(phases, x3_the_clock_sets_the_pace_when_the_iterations_will_not_fit) {
    const rig *run =
        SOLVE("initial_temperature=4 min_temperature=1 max_iterations=1000000000000 time_limit=0.3",
              .start = {0, 1, 0});
    expect_holds(run->log, "follows the clock");
    expect_near(run->outcome.final_temperature, 1, 1e-6);
}

Test(phases, x3_unlimited_iterations_need_a_time_limit) {
    const rig *run = TRY("max_iterations=unlimited");
    expect_is(run->status, LEHR_BAD_SETTINGS);
    expect_holds(run->error.message, "needs a time_limit");
}

Test(phases, x3_a_solve_stops_at_the_target_and_at_fitness_zero) {
    const rig *aimed = SOLVE(FROZEN STEADY "target_fitness=7", .start = {0, 10, 0},
                             .moves = {{.name = "Down", .propose = lower_cost}});
    const rig *perfect = SOLVE(FROZEN STEADY, .start = {0, 10, 0},
                               .moves = {{.name = "Down", .propose = lower_cost}});
    expect_is(aimed->outcome.iterations, 3);
    expect_is(aimed->outcome.stop, STOP_TARGET_FITNESS);
    expect_is(perfect->outcome.iterations, 10);
    expect_is(perfect->outcome.stop, STOP_ZERO_FITNESS);
}

Test(phases, x4_auto_temperatures_give_the_wanted_acceptance) {
    const rig *run = SOLVE("max_iterations=10 start_acceptance=0.5 end_acceptance=0.01",
                           .start = {0, 1, 0}, .moves = {{.name = "Up", .propose = raise_cost}});
    expect_near(exp(-1 / run->outcome.initial_temperature), 0.5, 1e-9);
    expect_near(exp(-1 / run->outcome.min_temperature), 0.01, 1e-9);
    expect_is(run->outcome.iterations, 10);
    expect_is(run->outcome.operators[0].attempts, 10);
}

Test(phases, x4_rescaling_all_weights_changes_nothing) {
#define SCALE_FREE "max_iterations=5000 intensification.escape_scale=auto "
    const rig *plain = SOLVE(SCALE_FREE "hard_constraint_weight=50", PUZZLE);
    const rig *small =
        SOLVE(SCALE_FREE "hard_constraint_weight=0.015", PUZZLE_SHAPE, PUZZLE_RULES(0.0003));
    cr_expect(same_search(plain, small));
    expect_near(small->outcome.initial_temperature / plain->outcome.initial_temperature, 0.0003,
                1e-9);
}

Test(phases, with_nothing_set_a_solve_ends_well) {
    const rig *run = SOLVE("seed=", .variable_count = 3, .limit = 50,
                           .moves = {{.name = "Change", .propose = change_any}});
    expect_is(run->judged.fitness, 0);
}
