#include "core/conformance/walk.h"

#include <inttypes.h>
#include <string.h>

enum { USUAL_MOVES = 4000, USUAL_SECONDS = 3, SHORTEST_EPISODE = 8, LONGEST_EPISODE = 256 };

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
    double deadline;
} tour;

static bool goes_on(const tour *trip) {
    const trial *work = trip->work;
    if (trial_failed(work)) {
        return false;
    }
    const lehr_test *test = work->test;
    return test->wanted_moves > 0 ? test->moves < test->wanted_moves
                                  : test->moves < USUAL_MOVES && runtime_clock() < trip->deadline;
}

/* The model's first state breaks few rules, and a random one many. */
static void begin_episode(tour *trip, walker *who) {
    trial *work = trip->work;
    const lehr_problem *problem = &work->run->problem;
    const bool at_random = trip->episode > 1 && lehr_random_below(&work->random, 3) == 0;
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
        fault_clear(work->run->around.error);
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
        begin_episode(trip, who);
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
    tour trip = {.work = work, .deadline = runtime_clock() + USUAL_SECONDS};
    if (open_walker(work, kind, &trip.walkers[0]) && open_walker(work, kind, &trip.walkers[1])) {
        run_episodes(&trip);
    }
    player_close(trip.walkers[1].it);
    player_close(trip.walkers[0].it);
    arena_clear(&trip.kept);
}
