#include "core/conformance/walk.h"

#include <string.h>

enum { SECONDS_TO_SHRINK = 10 };

typedef struct shrinking {
    test_run *work;
    const part_checks *kind;
    script *played;
    lehr_move scratch;
    double deadline;
    fault shown; /* by the shortest script so far */
} shrinking;

/* Whether a new instance shows a flaw at the last of these steps. */
static bool shows_flaw(shrinking *job, const lehr_value *start, const step *steps, int32_t count) {
    test_run *work = job->work;
    part_under_test *subject =
        runtime_clock() < job->deadline ? part_under_test_open(work, job->kind) : NULL;
    int32_t done = 0;
    if (subject) {
        part_under_test_reset(subject, start);
        for (; done < count && !test_run_failed(work); done++) {
            part_under_test_look(subject, &steps[done], done == count - 1);
            part_under_test_try(subject, &steps[done], done == count - 1);
            part_under_test_settle(subject, &steps[done]);
        }
    }
    const bool shows = subject && done == count && test_run_failed(work);
    part_under_test_close(subject);
    if (shows) {
        fault_clear(&job->shown);
        fault_move(&job->shown, work->run->environment.error);
    }
    fault_clear(work->run->environment.error);
    return shows;
}

static bool still_shows(shrinking *job) {
    return shows_flaw(job, job->played->start, job->played->steps, job->played->count);
}

static void settle(const step *done, lehr_move *move) {
    if (done->accepted) {
        move_accept(move);
    } else {
        lehr_move_clear(move);
    }
}

/* Starts from a later state, so that only the last 1, 2, 4, ... steps remain. */
static void start_later(shrinking *job) {
    script *played = job->played;
    for (int32_t kept = 1; kept < played->count; kept *= 2) {
        const int32_t dropped = played->count - kept;
        move_jump(job->work, &job->scratch, played->start);
        for (int32_t i = 0; i < dropped; i++) {
            step_make(&played->steps[i], &job->scratch);
            settle(&played->steps[i], &job->scratch);
        }
        if (shows_flaw(job, job->scratch.before, played->steps + dropped, kept)) {
            memcpy(played->start, job->scratch.before,
                   (size_t)job->work->run->problem.variable_count * sizeof(lehr_value));
            played->steps += dropped;
            played->count = kept;
        }
    }
}

static void drop_steps(shrinking *job) {
    script *played = job->played;
    for (int32_t i = played->count - 2; i >= 0; i--) {
        step *at = &played->steps[i];
        const step dropped = *at;
        const size_t later = (size_t)(--played->count - i) * sizeof *at;
        memmove(at, at + 1, later);
        if (!still_shows(job)) {
            memmove(at + 1, at, later);
            *at = dropped;
            played->count++;
        }
    }
}

static void drop_changes(shrinking *job, step *within) {
    for (int32_t i = within->count - 1; i >= 0; i--) {
        const lehr_change dropped = within->changes[i];
        const size_t later = (size_t)(--within->count - i) * sizeof dropped;
        memmove(&within->changes[i], &within->changes[i + 1], later);
        if (!still_shows(job)) {
            memmove(&within->changes[i + 1], &within->changes[i], later);
            within->changes[i] = dropped;
            within->count++;
        }
    }
}

static void tell(shrinking *job) {
    test_run *work = job->work;
    const script *played = job->played;
    bool any_accepted = false;
    move_jump(work, &job->scratch, played->start);
    for (int32_t i = 0; i < played->count; i++) {
        const step *next = &played->steps[i];
        const bool is_last = i == played->count - 1;
        step_make(next, &job->scratch);
        if (job->scratch.count > 0) {
            test_run_append(work->evidence, "\n%s: ",
                            is_last          ? "the move"
                            : next->accepted ? "after accepting"
                                             : "after rejecting");
            move_describe(work, &job->scratch, work->evidence);
            any_accepted |= next->accepted && !is_last;
        }
        settle(next, &job->scratch);
    }
    if (!work->evidence[0] && played->count <= 1) {
        test_run_append(work->evidence, "\n" WITHOUT_A_MOVE);
    }
    if (played->count > 1) {
        test_run_append(work->evidence, "\nStraight after `reset` it does this right: %s.",
                        any_accepted ? "`commit` is missing, or leaves a cache out of date"
                                     : "an earlier call spoils a cache");
    }
}

bool shrink(test_run *work, const part_checks *kind, script *played) {
    shrinking job = {.work = work,
                     .kind = kind,
                     .played = played,
                     .deadline = runtime_clock() + SECONDS_TO_SHRINK};
    if (!move_open(work, &work->memory, &job.scratch)) {
        return true;
    }
    test_run_append(work->evidence, "%s%s", work->test->occasion[0] ? "\n" : "",
                    work->test->occasion);
    fault_move(&job.shown, work->run->environment.error);
    const bool repeats = still_shows(&job);
    if (repeats) {
        start_later(&job);
        drop_steps(&job);
        for (int32_t i = 0; i < played->count; i++) {
            drop_changes(&job, &played->steps[i]);
        }
        work->evidence[0] = '\0';
        tell(&job);
    }
    fault_move(work->run->environment.error, &job.shown);
    return repeats;
}
