#include "tests/core/search/rig.h"

TestSuite(tabu, .fini = rig_clear_all);

#define TABU FROZEN STEADY "tabu.enabled=true "
#define AT(tag) \
    { 0, 5, tag }

Test(tabu, e19_a_state_that_was_left_is_tabu_for_less_than_the_tenure) {
    const rig *run = SOLVE(TABU "max_iterations=5 tabu.tenure=3", .start = AT(0),
                           STEPS(AT(1), PASS, AT(0), AT(0)));
    expect_is(run->seen[3].state.tag, 1);
    expect_is(run->seen[4].state.tag, 0);
    expect_is(run->outcome.tabu_hits, 1);
    run = SOLVE(TABU "max_iterations=5 tabu.tenure=3", .start = AT(0),
                STEPS(AT(1), AT(2), AT(0), AT(0)));
    expect_is(run->seen[3].state.tag, 2);
    expect_is(run->seen[4].state.tag, 0);
}

Test(tabu, e19_a_skip_cools_but_is_no_attempt_and_no_stagnation) {
    const rig *run = SOLVE(TABU "max_iterations=3 cooling_rate=0.5", .start = AT(0),
                           STEPS(AT(1), AT(0), PASS), REPORT_EVERY(1));
    expect_is(run->seen[2].temperature, run->seen[1].temperature / 2);
    expect_is(run->outcome.iterations, 3);
    expect_is(run->outcome.operators[0].attempts, 2);
    expect_is(run->reports[3].stagnation, 2);
    expect_is(run->reports[3].tabu_hits, 1);
}

Test(tabu, e19_screening_comes_before_acceptance) {
    const rig *run =
        SOLVE(TABU "max_iterations=10", .start = {2, 5, 0}, STEPS({1, 5, 0}, {2, 5, 0}));
    expect_is(run->outcome.tabu_hits, 1);
}

static bool sign_by_tag(void *self, const lehr_value *values, uint64_t *signature) {
    (void)self;
    *signature = (uint64_t)values[TAG];
    return values[TAG] != 99;
}

static bool sign_all_alike(void *self, const lehr_value *values, uint64_t *signature) {
    (void)self;
    (void)values;
    *signature = 7;
    return true;
}

static const lehr_signature by_tag = {.name = "By Tag", .compute = sign_by_tag};
static const lehr_signature alike = {.name = "Alike", .compute = sign_all_alike};

Test(tabu, e19_aspiration_passes_a_tabu_state_below_the_best_fitness) {
#define COMING_BACK .start = AT(0), STEPS(AT(1), {0, 5, 0}, {0, 4, 0}), .signatures = { &by_tag }
    const rig *run = SOLVE(TABU "max_iterations=3", COMING_BACK);
    expect_is(run->outcome.tabu_hits, 1);
    expect_is(run->judged.cost, 4);
    run = SOLVE(TABU "max_iterations=3 tabu.aspiration=false", COMING_BACK);
    expect_is(run->outcome.tabu_hits, 2);
    expect_is(run->judged.cost, 5);
}

Test(tabu, e19_phase15_screens_only_with_use_tabu_and_there_a_skip_counts) {
#define IN_PHASE15                                                              \
    TABU "cooling_rate=0.01 max_iterations=100 intensification.max_attempts=1 " \
         "intensification.early_stop_iterations=3 intensification.stagnation_limit=3 "
#define BOUNCING .start = {1, 5, 0}, STEPS(PASS, {1, 5, 1}, {1, 5, 0}, {1, 5, 0})
    const rig *run = SOLVE(IN_PHASE15, BOUNCING);
    expect_is(run->outcome.intensification.tabu_skips, 2);
    expect_is(run->outcome.tabu_hits, 2);
    expect_is(run->outcome.intensification.iterations, 3);
    expect_is(run->outcome.intensification.local_reheats, 1);
    expect_is(run->outcome.operators[0].attempts, run->outcome.iterations);
    expect_is(SOLVE(IN_PHASE15 "intensification.use_tabu=false", BOUNCING)->outcome.tabu_hits, 0);
}

static void next_tag(mover *self, const lehr_search *search, lehr_move *move) {
    (void)self;
    lehr_move_set(move, TAG, search->values[TAG] + 1);
}

#define WALKING .start = AT(0), .moves = {{.name = "Walk", .propose = next_tag}}, REPORT_EVERY(1)

Test(tabu, e20_clean_up_drops_what_is_as_old_as_the_tenure) {
    const rig *run = SOLVE(TABU "max_iterations=11 tabu.max_size=10 tabu.tenure=8", WALKING);
    expect_is(run->reports[10].tabu_size, 10);
    expect_is(run->reports[11].tabu_size, 8);
}

Test(tabu, e20_above_80_percent_the_oldest_30_percent_go_too) {
    expect_is(
        SOLVE(TABU "max_iterations=11 tabu.max_size=10 tabu.tenure=9", WALKING)->outcome.tabu_size,
        9 - 2);
    expect_is(SOLVE(TABU "max_iterations=100 tabu.max_size=99 tabu.tenure=500", WALKING)
                  ->outcome.tabu_size,
              70);
    expect_is(SOLVE(TABU "max_iterations=100 tabu.max_size=1", WALKING)->outcome.tabu_size, 3);
    const rig *run = SOLVE(TABU "max_iterations=8 tabu.max_size=4", .start = AT(0),
                           STEPS(AT(1), AT(2), AT(3), AT(4), AT(5), AT(1), AT(0)));
    expect_is(run->outcome.tabu_hits, 1);
    expect_is(run->seen[7].state.tag, 0);
}

Test(tabu, e21_the_configured_signature_decides_what_is_the_same) {
    expect_is(
        SOLVE(TABU "max_iterations=5", WALKING, .signatures = {&alike, &by_tag})->outcome.tabu_hits,
        4);
    expect_is(
        SOLVE(TABU "max_iterations=5", WALKING, .signatures = {&by_tag, &alike})->outcome.tabu_hits,
        0);
}

Test(tabu, e21_a_failing_signature_gives_one_warning_and_way_to_the_next) {
    const rig *run = SOLVE(TABU "max_iterations=4", .start = AT(0),
                           STEPS(AT(99), AT(1), AT(99), AT(2)), .signatures = {&by_tag, &alike});
    cr_expect_str_eq(run->log,
                     "warn: plugin 'script', signature 'By Tag' failed; using 'Alike' instead\n");
    expect_is(run->outcome.tabu_hits, 2);
    run = SOLVE(TABU "max_iterations=3", .start = AT(0), STEPS(AT(99), AT(0), AT(2)),
                .signatures = {&by_tag});
    expect_holds(run->log, "a hash of all variables");
    expect_is(run->outcome.tabu_hits, 1);
    expect_is(run->outcome.operators[0].accepted, 2);
}
