#include "core/conformance/walk.h"

#include "core/conformance/libc_state.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { USUAL_MOVES = 4000, USUAL_SECONDS = 3, SHORTEST_EPISODE = 8, LONGEST_EPISODE = 256 };
enum { LEAK_ROUNDS = 4, LEAK_EPISODE = 6 };

typedef struct walker {
    part_under_test *subject;
    script played;
} walker;

typedef struct random_walk {
    test_run *work;
    walker walkers[2];
    const walker *last; /* the one that acted last */
    arena kept;         /* the changes of this episode's steps */
    int32_t episode;
    int64_t last_move; /* of the test's count */
    double deadline;
} random_walk;

static bool goes_on(const random_walk *course) {
    const test_run *work = course->work;
    return !test_run_failed(work) && work->test->moves < course->last_move &&
           runtime_clock() < course->deadline;
}

/* The model's first state breaks few rules, and a random one many. */
static void begin_episode(random_walk *course, walker *who, bool at_random) {
    test_run *work = course->work;
    const lehr_problem *problem = &work->run->problem;
    for (int32_t variable = 0; variable < problem->variable_count; variable++) {
        who->played.start[variable] =
            at_random ? lehr_random_pick(&work->random, problem->domains[variable].values)
                      : work->all->first_state[variable];
    }
    who->played.count = 0;
    course->last = who;
    part_under_test_reset(who->subject, who->played.start);
}

static void try_a_move(random_walk *course, walker *who) {
    test_run *work = course->work;
    part_under_test *subject = who->subject;
    step *next = &who->played.steps[who->played.count++];
    *next = (step){.accepted = lehr_random_below(&work->random, 2)};
    next->seed = lehr_random_bits(&work->random);
    course->last = who;
    work->test->moves++;
    part_under_test_look(subject, next, true);
    if (test_run_failed(work)) {
        return;
    }
    if (subject->suggestion && lehr_random_below(&work->random, 4) > 0) {
        step_keep(work, &course->kept, subject->suggestion, next);
    } else {
        move_draw(work, &subject->move, course->episode < 2);
        step_keep(work, &course->kept, &subject->move, next);
    }
    part_under_test_try(subject, next, true);
}

static bool wrote_a_global(test_run *work) {
    const uintptr_t address = globals_changed(&work->untouched);
    if (address) {
        fault_clear(work->run->environment.error);
        runtime_blame(work->run, work->source->part,
                      "it wrote to a global or static variable, which all instances and threads "
                      "share; keep what changes in memory from `create`");
        test_run_append(work->evidence,
                        "\n`nm -n %s` names the variable: at or just below %" PRIxPTR,
                        work->own->plugin->path, address);
        if (work->test->occasion[0]) {
            test_run_append(work->evidence, "\n%s", work->test->occasion);
        }
    }
    return address != 0;
}

/* A look after each move finds the one to blame. Large globals get one for each episode only. */
static bool spots_a_write(const test_run *work) {
    const size_t small = 16 << 10;
    return work->untouched.size <= small && globals_changed(&work->untouched);
}

/* Two walkers take turns even between delta and commit, as two threads might. */
static void run_episode(random_walk *course, int32_t walker_count) {
    test_run *work = course->work;
    walker *end = course->walkers + walker_count;
    arena_clear(&course->kept);
    for (walker *who = course->walkers; who < end && !test_run_failed(work); who++) {
        begin_episode(course, who, course->episode > 1 && lehr_random_below(&work->random, 3) == 0);
    }
    const int32_t length = course->episode < 2
                               ? LONGEST_EPISODE / 8
                               : SHORTEST_EPISODE << lehr_random_below(&work->random, 6);
    for (int32_t i = 0; i < length && goes_on(course) && !spots_a_write(work); i++) {
        for (walker *who = course->walkers; who < end && !test_run_failed(work); who++) {
            try_a_move(course, who);
        }
        for (walker *who = course->walkers; who < end && !test_run_failed(work); who++) {
            course->last = who;
            part_under_test_settle(who->subject, &who->played.steps[i]);
        }
    }
}

static void explain(random_walk *course, int32_t walker_count) {
    script played = course->last->played;
    if (!shrink(course->work, course->last->subject->kind, &played)) {
        test_run_append(
            course->work->evidence,
            walker_count > 1
                ? "\nOne instance alone does it right: two instances seem to share state."
                : "\nA new instance does it right: `reset` leaves something behind, or "
                  "the answer depends on more than the state.");
    }
}

/* The same few moves again and again. A cache may grow at first, but only a leak does each time. */
static void check_for_leaks(random_walk *course) {
    test_run *work = course->work;
    walker *who = course->walkers;
    const lehr_random random = work->random;
    const int64_t moves = work->test->moves;
    size_t used = 0;
    size_t growth = 1;
    for (int32_t round = 0; round < LEAK_ROUNDS && growth > 0 && !test_run_failed(work); round++) {
        work->random = random;
        for (int32_t i = 0; i < 2 * LEAK_EPISODE && !test_run_failed(work); i++) {
            if (i % LEAK_EPISODE == 0) {
                begin_episode(course, who, i > 0);
            }
            try_a_move(course, who);
            part_under_test_settle(who->subject, &who->played.steps[i % LEAK_EPISODE]);
        }
        course->last = who;
        if (test_run_failed(work)) {
            explain(course, 1);
        }
        arena_clear(&course->kept);
        const size_t before = used;
        used = heap_in_use();
        growth = used > before ? used - before : 0;
    }
    work->test->moves = moves;
    if (growth > 0 && !test_run_failed(work)) {
        runtime_blame(work->run, work->source->part,
                      "it leaks memory: %zu more bytes are in use after every %d moves; free what "
                      "it allocates, or take memory once, in `prepare` or `create`",
                      growth, 2 * LEAK_EPISODE);
    }
}

static void run_episodes(random_walk *course) {
    test_run *work = course->work;
    const uint64_t digest = runtime_digest(work->run);
    for (; goes_on(course); course->episode++) {
        const int32_t walker_count = course->episode < 2 || course->episode % 2 ? 1 : 2;
        run_episode(course, walker_count);
        if (!wrote_a_global(work) && test_run_failed(work)) {
            explain(course, walker_count);
        }
    }
    check_for_leaks(course);
    if (!test_run_failed(work) && runtime_digest(work->run) != digest) {
        runtime_blame(
            work->run, work->source->part,
            "it wrote to memory from `load` or `prepare`, which all instances and threads "
            "share; keep what changes in memory from `create`");
    }
}

static bool open_walker(test_run *work, const part_checks *kind, walker *who) {
    const size_t count = (size_t)work->run->problem.variable_count;
    who->played.start = test_run_alloc(work, &work->memory, count, sizeof(lehr_value));
    who->played.steps = test_run_alloc(work, &work->memory, LONGEST_EPISODE, sizeof(step));
    who->subject = who->played.start && who->played.steps ? part_under_test_open(work, kind) : NULL;
    return who->subject != NULL;
}

void walk(test_run *work, const part_checks *kind) {
    const lehr_test *test = work->test;
    const int32_t parts = work->own->sample_count;
    const int64_t wanted = test->wanted_moves > 0 ? test->wanted_moves : USUAL_MOVES;
    random_walk course = {.work = work,
                          .last_move = test->moves + (wanted - 1) / parts + 1,
                          .deadline = test->wanted_moves > 0
                                          ? INFINITY
                                          : runtime_clock() + (double)USUAL_SECONDS / parts};
    if (open_walker(work, kind, &course.walkers[0]) &&
        open_walker(work, kind, &course.walkers[1])) {
        run_episodes(&course);
    }
    part_under_test_close(course.walkers[1].subject);
    part_under_test_close(course.walkers[0].subject);
    arena_clear(&course.kept);
}
