#include "core/api/hooks.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

enum { SIGNAL_STACK_SIZE = 1 << 16 };

/* From when every thread has its first state, callbacks are expected to be quick. */
static void note_searching(lehr_solver *solver) {
    job_stage reading = STAGE_READING;
    atomic_compare_exchange_strong(&solver->watched.stage, &reading, STAGE_SEARCHING);
}

static bool report_progress(void *data, const lehr_progress *report) {
    lehr_solver *solver = data;
    note_searching(solver);
    log_progress(&solver->log, report);
    return !solver->progress || solver->progress(solver->progress_user, report);
}

static void note_best(void *data, const best_so_far *best) {
    lehr_solver *solver = data;
    job_state *job = &solver->job;
    if (job->ready.search.threads == 1) {
        note_searching(solver);
    }
    pthread_mutex_lock(&solver->keeping);
    if (!job->is_abandoned) {
        memcpy(job->best_values, best->values,
               (size_t)job->run->problem.variable_count * sizeof *best->values);
        job->best = *best;
        job->best.values = job->best_values;
    }
    pthread_mutex_unlock(&solver->keeping);
}

/* The last checkpoint is saved with the final results. */
static void hold_checkpoint(lehr_solver *solver, byte_span checkpoint) {
    unsigned char *copy = malloc(checkpoint.size + 1);
    if (copy) {
        memcpy(copy, checkpoint.at, checkpoint.size);
        free((void *)solver->job.last_checkpoint.at);
        solver->job.last_checkpoint = (byte_span){copy, checkpoint.size};
    }
}

/* A folder that fails at the first save ends the solve. Later, room may be made before the end. */
static void note_saving(lehr_solver *solver, fault *error) {
    job_state *job = &solver->job;
    const bool failed = fault_status(error) != LEHR_OK;
    if (failed && job->saving == NOT_SAVED_YET) {
        fault_move(&solver->error, error);
    } else if (failed && job->saving == SAVING_WORKS) {
        log_format(&solver->log, LEHR_LOG_WARN, "%s; the search goes on", error->message);
    }
    job->saving = failed ? SAVING_FAILS : SAVING_WORKS;
}

/* The first save must leave room for the next, which is written beside it. Later ones also hold a
 * full trace for each thread. */
static lehr_status check_room(const job_state *job, const judged_solution *found,
                              byte_span checkpoint, fault *error) {
    const size_t traces = TRACE_CAPACITY * sizeof(trace_point) * (size_t)job->ready.search.threads;
    const size_t size = found->solution.size + found->solution.second_size + strlen(found->json) +
                        checkpoint.size + traces;
    return job->saving == NOT_SAVED_YET ? folder_need_room(&job->folder, 2 * size, error) : LEHR_OK;
}

static void save(void *data, activity *doing, const search_outcome *so_far, byte_span checkpoint) {
    lehr_solver *solver = data;
    atomic_store(&solver->watched.stage, STAGE_WRITING);
    if (so_far->stop != STOP_NOT_YET) {
        hold_checkpoint(solver, checkpoint);
        return;
    }
    judged_solution found = {0};
    if (judged_solution_take(solver, doing, so_far->best, &found) == LEHR_OK &&
        judged_solution_judge(solver, doing, so_far, &found) == LEHR_OK) {
        fault error = {0};
        if (check_room(&solver->job, &found, checkpoint, &error) == LEHR_OK) {
            judged_solution_save(solver, doing, &found, checkpoint, &error);
        }
        note_saving(solver, &error);
    }
    judged_solution_clear(&found);
    atomic_store(&solver->watched.stage, STAGE_SEARCHING);
}

static lehr_status keep_saved(void *data) {
    return keep_saved_solve(data);
}

static _Thread_local void *signal_stack;

/* A stack for signals lets the program's handler run after a plugin has overflowed the real one. */
static void begin_thread(void *data) {
    const lehr_solver *solver = data;
    uselocale(solver->plain_locale);
    stack_t present;
    if (sigaltstack(NULL, &present) == 0 && (present.ss_flags & SS_DISABLE) &&
        (signal_stack = malloc(SIGNAL_STACK_SIZE))) {
        sigaltstack(&(stack_t){.ss_sp = signal_stack, .ss_size = SIGNAL_STACK_SIZE}, NULL);
    }
}

static void end_thread(void *data) {
    (void)data;
    if (signal_stack) {
        sigaltstack(&(stack_t){.ss_flags = SS_DISABLE}, NULL);
        free(signal_stack);
        signal_stack = NULL;
    }
    uselocale(LC_GLOBAL_LOCALE);
}

bool hooks_make(lehr_solver *solver, search_hooks *hooks) {
    job_state *job = &solver->job;
    *hooks = (search_hooks){.data = solver,
                            .progress = report_progress,
                            .improved = note_best,
                            .thread_begins = begin_thread,
                            .thread_ends = end_thread,
                            .keep_saved = keep_saved,
                            .save = job->asked.output ? save : NULL};
    job->best_values = calloc((size_t)job->run->problem.variable_count + 1, sizeof(lehr_value));
    return job->best_values != NULL;
}
