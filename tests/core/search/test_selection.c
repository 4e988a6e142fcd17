#include "tests/core/search/rig.h"

TestSuite(selection, .fini = rig_clear_all);

enum { DRAWS = 60000 };

#define PHASE2 FROZEN STEADY "max_iterations=60000 "

static double share_of(const rig *run, int32_t move) {
    return (double)run->outcome.operators[move].attempts / (double)run->outcome.iterations;
}

static void improve_every_other_time(mover *self, const lehr_search *search, lehr_move *move) {
    if ((*self->memory)++ % 2 == 0) {
        lower_cost(self, search, move);
    }
}

static void change_tag(mover *self, const lehr_search *search, lehr_move *move) {
    (void)self;
    lehr_move_set(move, TAG, !search->values[TAG]);
}

#define ALWAYS_AND_HALF                                                          \
    .start = {0, 65000, 0}, .moves = {{.name = "Always", .propose = lower_cost}, \
                                      {.name = "Half", .propose = improve_every_other_time}}

Test(selection, e17_roulette_draws_by_the_rate_of_improvement) {
    const rig *run = SOLVE(PHASE2 "operator_selection=roulette-wheel", ALWAYS_AND_HALF);
    expect_share(run->outcome.operators[0].attempts, DRAWS, 2.0 / 3);
    expect_near(run->outcome.operators[1].success_rate, 0.5, 1e-4);
}

Test(selection, e17_hybrid_draws_uniformly_30_percent_of_the_time) {
    const rig *run = SOLVE(PHASE2, .start = {0, 65000, 0},
                           .moves = {{.name = "Always", .propose = lower_cost},
                                     {.name = "Sideways", .propose = change_tag}});
    expect_share(run->outcome.operators[1].attempts, DRAWS, 0.15);
    expect_is(run->outcome.operators[1].accepted, run->outcome.operators[1].attempts);
    expect_is(run->outcome.operators[1].improvements, 0);
    expect_share(SOLVE(PHASE2, ALWAYS_AND_HALF)->outcome.operators[0].attempts, DRAWS,
                 0.15 + 0.7 * 2 / 3);
}

/* A move that fails weighs 1 / (n + 2) after n attempts. Beside one that weighs about 1, its
 * attempts therefore grow as the square root of twice the iterations. */
Test(selection, e17_a_failing_operator_keeps_a_dwindling_weight) {
    const rig *run = SOLVE(PHASE2 "operator_selection=roulette-wheel", .start = {0, 65000, 0},
                           .moves = {{.name = "Always", .propose = lower_cost}, {.name = "Idle"}});
    expect_near(run->outcome.operators[1].attempts, sqrt(2.0 * DRAWS), 45);
}

Test(selection, x5_fixed_draws_by_the_configured_weights) {
    const rig *run =
        SOLVE(PHASE2 "operator_selection=fixed", .start = {0, 65000, 0},
              .moves = {{.name = "A", .weight = 0.1, .propose = lower_cost},
                        {.name = "B", .weight = 6.9},
                        {.name = "C", .weight = 3},
                        {.name = "D", .weight = 50, .flags = LEHR_ONLY_WHILE_VIOLATED}});
    expect_share(run->outcome.operators[0].attempts, DRAWS, 0.01);
    expect_share(run->outcome.operators[1].attempts, DRAWS, 0.69);
    expect_is(run->outcome.operators[3].attempts, 0);
}

/* Phase 1 lasts some 20,000 iterations, and nothing follows it. */
#define PHASE1                                                        \
    "initial_temperature=10 min_temperature=1 cooling_rate=0.999885 " \
    "max_iterations=90000 " NO_PHASE15 "operator_selection=fixed "

/* The share of the first of four moves, while a rule of some name is violated. */
static double share_while_violated(const char *settings, const char *rule, scripted_move first) {
    return share_of(
        SOLVE(settings, .start = {1, 1, 0},
              .rules = {{.name = rule, .flags = LEHR_HARD, .evaluate = count_hard},
                        {.name = "Capacity", .evaluate = count_cost},
                        {.name = "Max Daily", .flags = LEHR_HARD, .evaluate = count_tag}},
              .moves = {first,
                        {.name = "Fix Max Daily Capacity"},
                        {.name = "Lecturer Swap"},
                        {.name = "Other"}}),
        0);
}

#define PLAIN (0.3 / 4)
#define AMONG_REPAIRS (PLAIN + 0.7 / 2)
#define PREFERRED (PLAIN + 0.7)

Test(selection, e18_phase1_narrows_to_repair_operators_and_prefers_those_with_a_hint) {
    const struct {
        const char *rule, *move;
        double share;
    } cases[] = {{"No Lecturer Conflict", "Shuffle", PLAIN},
                 {"No Lecturer Conflict", "preFIXed", AMONG_REPAIRS},
                 {"No Lecturer Conflict", "Fix LECTURER", PREFERRED},
                 {"No Room Conflict", "Fix Room", AMONG_REPAIRS},
                 {"No Room Conflict", "Fix Room Conflict", PREFERRED},
                 {"Exclusive Room", "Fix Exclusive", PREFERRED},
                 {"Prayer Time", "Swap Friday", PREFERRED},
                 {"No Friday Noon", "Fix Prayer", PREFERRED}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_near(
            share_while_violated(PHASE1, cases[i].rule, (scripted_move){.name = cases[i].move}),
            cases[i].share, 0.014);
    }
}

Test(selection, e18_the_words_are_settings_and_an_operator_may_declare_what_it_repairs) {
    expect_near(share_while_violated(PHASE1 "repair_words=mend repair_hints=odd_one", "The Odd One",
                                     (scripted_move){.name = "Mend Odd One"}),
                PREFERRED, 0.014);
    expect_near(share_while_violated(
                    PHASE1, "Odd", (scripted_move){.name = "Plain", .repairs = LEHR_WORDS("odd")}),
                PREFERRED, 0.014);
    expect_near(
        share_while_violated(PHASE1, "Lecturer",
                             (scripted_move){.name = "Fix Lecturer", .repairs = LEHR_WORDS("Odd")}),
        AMONG_REPAIRS, 0.014);
}

Test(selection, e18_phase2_does_not_narrow) {
    const rig *run = SOLVE(PHASE2 "operator_selection=fixed", .start = {0, 1, 0},
                           .moves = {{.name = "Fix"}, {.name = "Other"}});
    expect_share(run->outcome.operators[0].attempts, DRAWS, 0.5);
}

/* Every hundred iterations, trades the one violation for the other. */
static void trade_violations(mover *self, const lehr_search *search, lehr_move *move) {
    if (self->rig->proposals % 100 == 0) {
        lehr_move_set(move, HARD, search->values[TAG]);
        lehr_move_set(move, TAG, search->values[HARD]);
    }
}

static lehr_tally tag_violations(const lehr_value *values, lehr_report *report) {
    (void)report;
    return (lehr_tally){.violations = values[TAG]};
}

Test(selection, e18_the_violated_names_are_at_most_50_iterations_old_even_in_a_fold) {
    const rig *run = SOLVE(
        FROZEN STEADY "max_iterations=7000 verify=7", .start = {1, 1, 0},
        .rules =
            {{.name = "Lecturer", .flags = LEHR_HARD, .evaluate = count_hard, .folded = true},
             {.name = "Capacity", .flags = LEHR_HARD, .evaluate = tag_violations, .folded = true},
             {.name = "Cost", .evaluate = count_cost}},
        .moves = {{.name = "Fix Lecturer", .propose = trade_violations},
                  {.name = "Fix Capacity", .propose = trade_violations}});
    int32_t fitting = 0;
    for (int32_t i = 0; i < 4000; i++) {
        fitting += i % 100 >= 50 && run->seen[i].move == run->seen[i].state.tag;
    }
    expect_share(fitting, 2000, 0.85);
}

Test(selection, a_run_keeps_the_drawn_operator_and_the_shares) {
    const rig *run = SOLVE(PHASE2 "operator_selection=fixed operator_run=6", .start = {0, 1, 0},
                           .moves = {{.name = "A", .weight = 3}, {.name = "B"}});
    for (int32_t i = 0; i < MOST_NOTES; i++) {
        cr_assert(run->seen[i].move == run->seen[i - i % 6].move);
    }
    expect_near(share_of(run, 0), 0.75, 0.017);
}
