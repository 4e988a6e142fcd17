/* The job that makes conformance tests. */
#include "core/api/solver.h"

#include "core/conformance/suite.h"

#include <string.h>

/* Somebody is waiting for a test, so it has less patience than a solve unless told otherwise. */
static double hang_seconds(const setup *ready) {
    const double usual = 5;
    const lehr_setting *chosen = &ready->host[SECTION_LEHR][GENERAL_HANG_SECONDS];
    return strcmp(chosen->origin, "default") == 0 ? usual : chosen->number;
}

static void warn_of_null(void *listener) {
    lehr_solver *solver = listener;
    const call_site *where = atomic_load(&solver->doing->call_site);
    if (call_site_is_of(where, KIND_RUNG) ||
        (call_site_is_of(where, KIND_CONSTRAINT) && where->part->as.constraint->rung)) {
        log_message(&solver->log, LEHR_LOG_WARN, NULL_POINTER_HINT);
    }
}

static void prepare_tests(lehr_solver *solver) {
    job_state *job = &solver->job;
    setup *ready = &job->ready;
    if (job_set_up(solver, false) != LEHR_OK) {
        return;
    }
    suite *all = ARENA_NEW(&ready->memory, suite, 1);
    if (!all) {
        fault_no_memory(&solver->error);
        return;
    }
    *all = (suite){.memory = &ready->memory,
                   .loaded = &ready->loaded,
                   .seed = search_seed(&ready->search),
                   .hard_weight = ready->search.hard_weight,
                   .hang_seconds = hang_seconds(ready)};
    /* The watch gives a callback ten times this long to prepare; a test gives it three times. */
    atomic_store(&solver->watched.hang_seconds, 0.3 * all->hang_seconds);
    ready->plan.signatures = ready->plan.all_signatures;
    job->guard = &all->guard;
    all->guard =
        (option_guard){all->memory, all->loaded, .on_null = warn_of_null, .listener = solver};
    option_guard_begin(&all->guard);
    if (suite_watch_globals(all, &solver->error) == LEHR_OK &&
        job_open_runtime(solver, false) == LEHR_OK && suite_make_tests(all, job->run) == LEHR_OK) {
        job->tests = &all->cases[0].seen;
    }
    option_guard_end();
}

lehr_status lehr_prepare_tests(lehr_solver *solver, const lehr_job *job, lehr_test **first) {
    const lehr_status status = job_run(solver, job, prepare_tests);
    if (first) {
        *first = status == LEHR_OK ? solver->job.tests : NULL;
    }
    return status;
}
