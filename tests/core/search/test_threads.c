#include "tests/core/search/rig.h"

#include <unistd.h>

TestSuite(threads, .fini = rig_clear_all, .timeout = 120);

#define SHORT "max_iterations=4000 "

Test(threads, x1_a_seed_repeats_and_another_differs) {
    const rig *first = SOLVE(SHORT, PUZZLE);
    cr_expect(same_search(first, SOLVE(SHORT, PUZZLE, REPORT_EVERY(7))));
    cr_expect(!same_search(first, SOLVE(SHORT "seed=2", PUZZLE)));
}

Test(threads, x1_a_drawn_seed_is_reported_and_repeats_the_solve) {
    const rig *drawn = SOLVE(SHORT "seed=", PUZZLE);
    char settings[64];
    (void)snprintf(settings, sizeof settings, SHORT "seed=%llu",
                   (unsigned long long)drawn->outcome.seed);
    cr_expect(same_search(drawn, SOLVE(settings, PUZZLE)));
    cr_expect(SOLVE(SHORT "seed=", PUZZLE)->outcome.seed != drawn->outcome.seed);
}

Test(threads, x1_threads_repeat_exactly_with_and_without_exchanges) {
    const rig *apart = SOLVE(SHORT "threads=3 exchanges=0", PUZZLE);
    const rig *sharing = SOLVE(SHORT "threads=3 exchanges=9", PUZZLE);
    expect_is(apart->outcome.iterations, 3 * 4000);
    cr_expect(!same_search(apart, sharing));
    cr_expect(same_search(apart, SOLVE(SHORT "threads=3 exchanges=0", PUZZLE)));
    cr_expect(same_search(sharing, SOLVE(SHORT "threads=3 exchanges=9 verify=100", PUZZLE)));
}

Test(threads, each_has_a_stream_of_its_own_and_the_best_of_all_is_returned) {
    int32_t gains = 0;
    for (int32_t seed = 1; seed <= 8; seed++) {
        double costs[2];
        for (int32_t i = 0; i < 2; i++) {
            char settings[128];
            (void)snprintf(settings, sizeof settings,
                           "initial_temperature=2 min_temperature=1 max_iterations=300 exchanges=0 "
                           "seed=%d threads=%d",
                           seed, i ? 4 : 1);
            costs[i] = SOLVE(settings, PUZZLE)->judged.fitness;
        }
        cr_expect(costs[1] <= costs[0]);
        gains += costs[1] < costs[0];
    }
    cr_expect(gains >= 4);
}

Test(threads, all_stop_at_the_same_point_when_one_reaches_the_target) {
#define AIMING                                                                    \
    "max_iterations=900000000 initial_temperature=2 min_temperature=1 threads=3 " \
    "target_fitness=130"
    const rig *first = SOLVE(AIMING, PUZZLE);
    expect_is(first->outcome.stop, STOP_TARGET_FITNESS);
    cr_expect(first->judged.fitness <= 130);
    cr_expect(same_search(first, SOLVE(AIMING, PUZZLE)));
    expect_is(SOLVE(AIMING " max_iterations=unlimited time_limit=1000", PUZZLE)->outcome.stop,
              STOP_TARGET_FITNESS);
}

static void *solve_puzzle(void *settings) {
    return TRY(settings, PUZZLE);
}

Test(threads, e24_two_searches_at_once_give_what_they_give_alone) {
    char settings[2][64] = {SHORT "seed=5", SHORT "seed=6 tabu.enabled=true"};
    pthread_t other;
    void *beside = NULL;
    cr_assert(pthread_create(&other, NULL, solve_puzzle, settings[1]) == 0);
    const rig *own = solve_puzzle(settings[0]);
    pthread_join(other, &beside);
    cr_expect(same_search(own, solve_puzzle(settings[0])));
    cr_expect(same_search(beside, solve_puzzle(settings[1])));
}

static bool cancel(void *data, const lehr_progress *report) {
    ((rig *)data)->cancelled |= report->iteration > 0;
    return true;
}

Test(threads, e24_a_cancellation_from_another_thread_ends_all_with_the_best_so_far) {
    const rig *run =
        SOLVE("time_limit=1000 threads=2", PUZZLE,
              .request = {.hooks.progress = cancel, .log_interval = 500, .fire_and_forget = true});
    expect_is(run->outcome.stop, STOP_CANCELLED);
    expect_is(run->judged.hard_violations, run->outcome.feasibility.best_hard_final);
}

static void go_wild_late(mover *self, const lehr_search *search, lehr_move *move) {
    lehr_move_set(move, 0, lehr_random_below(search->random, 5000) ? 0 : self->rig->limit);
}

Test(threads, an_error_in_one_ends_all_and_keeps_the_best_state) {
    const rig *run =
        TRY(FROZEN "time_limit=1000 threads=3", PUZZLE_RULES(1), .variable_count = PUZZLE_SIZE,
            .limit = 6, .moves = {{.name = "Wild", .propose = go_wild_late}});
    expect_is(run->status, LEHR_BAD_PLUGIN);
    expect_is(run->outcome.stop, STOP_FAILED);
    cr_expect(run->outcome.best != NULL);
}

static lehr_value last_improved[PUZZLE_SIZE];

static void copy_best(void *data, const best_so_far *best) {
    (void)data;
    memcpy(last_improved, best->values, sizeof last_improved);
}

Test(threads, the_improved_hook_ends_with_a_state_as_good_as_the_result) {
    const rig *run = SOLVE(SHORT "threads=2", PUZZLE, .request.hooks.improved = copy_best);
    expect_is(puzzle_dislikes(last_improved, NULL).sum, run->judged.cost);
}

static void check_activity(mover *self, const lehr_search *search, lehr_move *move) {
    raise_cost(self, search, move);
    search->preview(search, move);
    const call_site *where = self->rig->activities[0].call_site;
    cr_assert(where && strcmp(where->part->name, "Watcher") == 0 &&
              strcmp(where->callback, "propose") == 0);
}

Test(threads, the_activity_names_the_callback_that_is_running) {
    const rig *run =
        SOLVE(SHORT, .start = {0, 1, 0}, .moves = {{.name = "Watcher", .propose = check_activity}});
    cr_expect(run->activities[0].call_site == NULL);
    cr_expect(run->activities[0].heartbeats > 0);
}

/* Long after the search has got used to fast iterations, cancels it and turns slow. */
static void turn_slow(mover *self, const lehr_search *search, lehr_move *move) {
    (void)search;
    (void)move;
    if (self->rig->proposals >= 1000000) {
        self->rig->cancelled = true;
        usleep(20000);
    }
}

Test(threads, a_move_that_turns_slow_does_not_hold_up_the_end) {
    const rig *run = SOLVE(FROZEN "max_iterations=2000000", .start = {0, 1, 0},
                           .moves = {{.name = "Slow", .propose = turn_slow}});
    expect_is(run->outcome.stop, STOP_CANCELLED);
    cr_expect(run->outcome.iterations < 1000000 + 100);
}
