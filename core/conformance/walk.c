#include "core/conformance/walk.h"

#include "core/conformance/libc_state.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { USUAL_MOVES = 4000, USUAL_SECONDS = 3, SHORTEST_EPISODE = 8, LONGEST_EPISODE = 256 };
enum { LEAK_ROUNDS = 4, LEAK_EPISODE = 6 };

typedef struct walker {
    player *it;
    script played;
} walker;

typedef struct tour {
    trial *work;
    walker walkers[2];
    const walker *last; /* the one that acted last */
    arena kept;         /* the changes of this episode's steps */
    int32_t episode;
    int64_t last_move; /* of the test's count */
    double deadline;
} tour;

static bool goes_on(const tour *trip) {
    const trial *work = trip->work;
    return !trial_failed(work) && work->test->moves < trip->last_move &&
           runtime_clock() < trip->deadline;
}

/* The model's first state breaks few rules, and a random one many. */
static void begin_episode(tour *trip, walker *who, bool at_random) {
    trial *work = trip->work;
    const lehr_problem *problem = &work->run->problem;
    for (int32_t variable = 0; variable < problem->variable_count; variable++) {
        who->played.start[variable] =
            at_random ? lehr_random_pick(&work->random, problem->domains[variable].values)
                      : work->all->first_state[variable];
    }
    who->played.count = 0;
    trip->last = who;
    player_reset(who->it, who->played.start);
}

static void try_a_move(tour *trip, walker *who) {
    trial *work = trip->work;
    player *it = who->it;
    step *next = &who->played.steps[who->played.count++];
    *next = (step){.accepted = lehr_random_below(&work->random, 2)};
    next->seed = lehr_random_bits(&work->random);
    trip->last = who;
    work->test->moves++;
    player_look(it, next, true);
    if (trial_failed(work)) {
        return;
    }
    if (it->suggestion && lehr_random_below(&work->random, 4) > 0) {
        step_keep(work, &trip->kept, it->suggestion, next);
    } else {
        move_draw(work, &it->move, trip->episode < 2);
        step_keep(work, &trip->kept, &it->move, next);
    }
    player_try(it, next, true);
}

static bool wrote_a_global(trial *work) {
    const uintptr_t address = globals_changed(&work->untouched);
    if (address) {
        fault_clear(work->run->environment.error);
        runtime_blame(work->run, work->source->part,
                      "it wrote to a global or static variable, which all instances and threads "
                      "share; keep what changes in memory from `create`");
        trial_append(work->evidence, "\n`nm -n %s` names the variable: at or just below %" PRIxPTR,
                     work->own->plugin->path, address);
        if (work->test->occasion[0]) {
            trial_append(work->evidence, "\n%s", work->test->occasion);
        }
    }
    return address != 0;
}

/* A look after each move finds the one to blame. Large globals get one for each episode only. */
static bool spots_a_write(const trial *work) {
    const size_t small = 16 << 10;
    return work->untouched.size <= small && globals_changed(&work->untouched);
}

/* Two walkers take turns even between delta and commit, as two threads might. */
static void run_episode(tour *trip, int32_t walker_count) {
    trial *work = trip->work;
    walker *end = trip->walkers + walker_count;
    arena_clear(&trip->kept);
    for (walker *who = trip->walkers; who < end && !trial_failed(work); who++) {
        begin_episode(trip, who, trip->episode > 1 && lehr_random_below(&work->random, 3) == 0);
    }
    const int32_t length = trip->episode < 2
                               ? LONGEST_EPISODE / 8
                               : SHORTEST_EPISODE << lehr_random_below(&work->random, 6);
    for (int32_t i = 0; i < length && goes_on(trip) && !spots_a_write(work); i++) {
        for (walker *who = trip->walkers; who < end && !trial_failed(work); who++) {
            try_a_move(trip, who);
        }
        for (walker *who = trip->walkers; who < end && !trial_failed(work); who++) {
            trip->last = who;
            player_settle(who->it, &who->played.steps[i]);
        }
    }
}

static void explain(tour *trip, int32_t walker_count) {
    script played = trip->last->played;
    if (!shrink(trip->work, trip->last->it->kind, &played)) {
        trial_append(trip->work->evidence,
                     walker_count > 1
                         ? "\nOne instance alone does it right: two instances seem to share state."
                         : "\nA new instance does it right: `reset` leaves something behind, or "
                           "the answer depends on more than the state.");
    }
}

/* The same few moves again and again. A cache may grow at first, but only a leak does each time. */
static void check_for_leaks(tour *trip) {
    trial *work = trip->work;
    walker *who = trip->walkers;
    const lehr_random random = work->random;
    const int64_t moves = work->test->moves;
    size_t used = 0;
    size_t growth = 1;
    for (int32_t round = 0; round < LEAK_ROUNDS && growth > 0 && !trial_failed(work); round++) {
        work->random = random;
        for (int32_t i = 0; i < 2 * LEAK_EPISODE && !trial_failed(work); i++) {
            if (i % LEAK_EPISODE == 0) {
                begin_episode(trip, who, i > 0);
            }
            try_a_move(trip, who);
            player_settle(who->it, &who->played.steps[i % LEAK_EPISODE]);
        }
        trip->last = who;
        if (trial_failed(work)) {
            explain(trip, 1);
        }
        arena_clear(&trip->kept);
        const size_t before = used;
        used = heap_in_use();
        growth = used > before ? used - before : 0;
    }
    work->test->moves = moves;
    if (growth > 0 && !trial_failed(work)) {
        runtime_blame(work->run, work->source->part,
                      "it leaks memory: %zu more bytes are in use after every %d moves; free what "
                      "it allocates, or take memory once, in `prepare` or `create`",
                      growth, 2 * LEAK_EPISODE);
    }
}

static void run_episodes(tour *trip) {
    trial *work = trip->work;
    const uint64_t digest = runtime_digest(work->run);
    for (; goes_on(trip); trip->episode++) {
        const int32_t walker_count = trip->episode < 2 || trip->episode % 2 ? 1 : 2;
        run_episode(trip, walker_count);
        if (!wrote_a_global(work) && trial_failed(work)) {
            explain(trip, walker_count);
        }
    }
    check_for_leaks(trip);
    if (!trial_failed(work) && runtime_digest(work->run) != digest) {
        runtime_blame(
            work->run, work->source->part,
            "it wrote to memory from `load` or `prepare`, which all instances and threads "
            "share; keep what changes in memory from `create`");
    }
}

static bool open_walker(trial *work, const examiner *kind, walker *who) {
    const size_t count = (size_t)work->run->problem.variable_count;
    who->played.start = trial_alloc(work, &work->memory, count, sizeof(lehr_value));
    who->played.steps = trial_alloc(work, &work->memory, LONGEST_EPISODE, sizeof(step));
    who->it = who->played.start && who->played.steps ? player_open(work, kind) : NULL;
    return who->it != NULL;
}

void walk(trial *work, const examiner *kind) {
    const lehr_test *test = work->test;
    const int32_t parts = work->own->sample_count;
    const int64_t wanted = test->wanted_moves > 0 ? test->wanted_moves : USUAL_MOVES;
    tour trip = {.work = work,
                 .last_move = test->moves + (wanted - 1) / parts + 1,
                 .deadline = test->wanted_moves > 0
                                 ? INFINITY
                                 : runtime_clock() + (double)USUAL_SECONDS / parts};
    if (open_walker(work, kind, &trip.walkers[0]) && open_walker(work, kind, &trip.walkers[1])) {
        run_episodes(&trip);
    }
    player_close(trip.walkers[1].it);
    player_close(trip.walkers[0].it);
    arena_clear(&trip.kept);
}
