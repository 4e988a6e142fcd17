#include "tests/core/search/rig.h"

#include <unistd.h>

TestSuite(reheating, .fini = rig_clear_all);
TestSuite(telemetry, .fini = rig_clear_all);

#define HALVING "initial_temperature=1024 min_temperature=1e-9 cooling_rate=0.5 "

Test(reheating, e22_it_needs_a_temperature_below_a_hundredth_of_the_initial_one) {
#define ONE_STEP \
    "initial_temperature=100 min_temperature=1e-9 max_iterations=2 reheating.threshold=1 "
    expect_is(SOLVE(ONE_STEP "cooling_rate=0.01", .start = {0, 5, 0})->outcome.reheats, 0);
    expect_is(SOLVE(ONE_STEP "cooling_rate=0.0099999", .start = {0, 5, 0})->outcome.reheats, 1);
    expect_is(SOLVE(HALVING "max_iterations=30", .start = {0, 5, 0})->outcome.reheats, 0);
}

Test(reheating, e22_it_comes_at_the_threshold_before_cooling_and_only_so_often) {
    const rig *run = SOLVE(
        HALVING
        "max_iterations=45 reheating.threshold=10 reheating.factor=4096 reheating.max_reheats=1",
        .start = {0, 5, 0}, STEPS(PASS, {0, 4, 0}), REPORT_EVERY(1000));
    expect_is(run->seen[11].temperature, 0.5);
    expect_is(run->seen[12].temperature, 1024);
    expect_is(run->outcome.reheats, 1);
    cr_assert(run->report_count == 2);
    expect_is(run->reports[1].iteration, 12);
    expect_is(run->reports[1].stagnation, 0);
}

Test(reheating, e22_it_is_not_capped_and_is_logged_with_the_violations) {
    const rig *run =
        SOLVE(HALVING NO_PHASE15 "max_iterations=9 reheating.threshold=1 reheating.factor=1024",
              .start = {3, 5, 0});
    expect_is(run->seen[8].temperature, 4096);
    expect_holds(run->log, "info: reheat 1 at iteration 8");
    expect_holds(run->log, "Hard: 3");
}

Test(telemetry, e23_reports_come_at_zero_and_every_interval_but_never_twice) {
    const rig *run = SOLVE(HALVING "max_iterations=25 reheating.threshold=10", .start = {0, 5, 0},
                           REPORT_EVERY(10));
    expect_is(run->outcome.reheats, 2);
    cr_assert(run->report_count == 3);
    for (int32_t i = 0; i < 3; i++) {
        expect_is(run->reports[i].iteration, 10 * i);
    }
}

Test(telemetry, e23_a_report_has_the_statistics) {
    const rig *run =
        SOLVE("initial_temperature=1e12 min_temperature=1 cooling_rate=0.5 max_iterations=16",
              .start = {1, 40, 0}, STEPS(PASS, {0, 10, 0}, {0, 12, 0}, {1, 1, 0}), REPORT_EVERY(4));
    const lehr_progress report = run->reports[1];
    expect_is(report.size, sizeof report);
    expect_is(report.phase, LEHR_PHASE_2);
    expect_is(report.current_cost, 12);
    expect_is(report.best_cost, 10);
    expect_is(report.initial_cost, 40);
    expect_is(report.improvement_percent, 75);
    expect_is(report.temperature, 1e12 / 16);
    expect_is(run->reports[0].hard_violations, 1);
    expect_is(report.hard_violations, 0);
    expect_is(report.soft_violations, 1);
    expect_is(report.accepted_moves, 2);
    expect_is(report.rejected_moves, 2);
    expect_is(report.stagnation, 2);
    expect_is(report.best_iteration, 2);
    expect_is(report.percent_done, 25);
    cr_expect(report.timestamp_ms > INT64_C(1600000000000));
}

static bool fail(void *data, const lehr_progress *report) {
    return !note_report(data, report);
}

Test(telemetry, e23_a_failing_callback_gives_a_warning_and_the_solve_goes_on) {
    const rig *run = SOLVE(FROZEN STEADY "max_iterations=5", .start = {0, 5, 0},
                           .request = {.hooks.progress = fail, .log_interval = 1});
    expect_is(run->report_count, 6);
    cr_expect_str_eq(run->log, "warn: the progress callback failed; the solve goes on\n");
}

static atomic_bool search_has_ended;

static bool wait_for_the_end(void *data, const lehr_progress *report) {
    while (!search_has_ended) {
        usleep(1000);
    }
    return note_report(data, report);
}

static void note_the_end(void *data, activity *doing, const search_outcome *so_far,
                         byte_span bytes) {
    (void)data;
    (void)doing;
    (void)bytes;
    search_has_ended = so_far->stop != STOP_NOT_YET;
}

Test(telemetry, e23_fire_and_forget_never_makes_the_search_wait, .timeout = 60) {
    const rig *run =
        SOLVE(FROZEN STEADY "max_iterations=3000", .start = {0, 5, 0},
              .request = {.hooks = {.progress = wait_for_the_end, .save = note_the_end},
                          .log_interval = 1,
                          .fire_and_forget = true});
    cr_assert(run->report_count > 0);
    expect_is(run->reports[run->report_count - 1].iteration, 3000);
}

Test(telemetry, x3_log_seconds_paces_reports_by_the_clock) {
    const rig *run =
        SOLVE(FROZEN "time_limit=0.1", .start = {0, 5, 0},
              .request = {.hooks.progress = note_report, .log_interval = 1, .log_seconds = 0.02});
    cr_expect(run->report_count <= 6 || run->outcome.timings.total_ms > 120);
    for (int32_t i = 1; i < run->report_count; i++) {
        cr_expect(run->reports[i].seconds >= run->reports[i - 1].seconds + 0.02);
    }
}

Test(telemetry, the_trace_is_bounded_and_spans_the_solve) {
    const search_outcome outcome =
        SOLVE(FROZEN STEADY "max_iterations=100000", .start = {1, 5, 0})->outcome;
    cr_assert(outcome.trace_count > 3 && outcome.trace_count <= TRACE_CAPACITY);
    expect_is(outcome.trace[0].iteration, 0);
    expect_is(outcome.trace[0].phase, LEHR_PHASE_1);
    expect_is(outcome.trace[outcome.trace_count - 1].iteration, 100000);
    expect_is(outcome.trace[outcome.trace_count - 1].phase, LEHR_PHASE_2);
}

Test(telemetry, e23_a_report_is_not_repeated_when_threads_meet) {
    const rig *run = SOLVE("max_iterations=3000 threads=2", PUZZLE, REPORT_EVERY(1));
    expect_is(run->report_count, 3001);
}
