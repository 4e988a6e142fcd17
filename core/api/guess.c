/* The job in which a model guesses its settings. */
#include "core/api/solver.h"

#include "core/runtime/context.h"

#include <math.h>

/* A job's work is given only the solver, and runs on its caller's thread. */
typedef struct request {
    lehr_samples samples;
    const lehr_guess *answer;
} request;
static _Thread_local request *current;

static const char *keep(lehr_solver *solver, const char *text) {
    const char *copy = text ? arena_format(&solver->job.ready.memory, "%s", text) : NULL;
    if (text && !copy) {
        fault_no_memory(&solver->error);
    }
    return copy;
}

static void call_model(lehr_solver *solver, runtime *run, request *asked) {
    arena *memory = &solver->job.ready.memory;
    const part *model = &run->plan->model;
    hosted_context *context = context_new(run, model, NULL);
    lehr_guess *made = ARENA_NEW(memory, lehr_guess, 1);
    const call_site *where = call_site_enter(run, memory, solver->doing, model, "guess");
    if (!context || !made || !where) {
        fault_no_memory(&solver->error);
        return;
    }
    context->seen.options = model->plugin_options;
    made->size = sizeof *made;
    const lehr_status status = model->as.model->guess(&context->seen, &asked->samples, made);
    if (runtime_outcome(run, where, status) != LEHR_OK) {
        return;
    }
    if (!made->settings) {
        runtime_blame(run, model, "guess gave no settings");
        return;
    }
    made->settings = keep(solver, made->settings);
    made->account = keep(solver, made->account ? made->account : "");
    made->solution = keep(solver, made->solution);
    asked->answer = made;
}

static void guess_settings(lehr_solver *solver) {
    request *asked = current;
    const plan *wanted = &solver->job.ready.plan;
    if (!asked->samples.paths || !asked->samples.paths[0] || !asked->samples.folder) {
        fault_set(&solver->error, LEHR_BAD_USAGE, "a guess needs at least one path, and a folder");
        return;
    }
    if (job_set_up(solver, false) != LEHR_OK) {
        return;
    }
    if (!wanted->model.name || !wanted->model.as.model->guess) {
        fault_set(&solver->error, LEHR_BAD_USAGE,
                  "the configuration names no model that can guess its settings");
        return;
    }
    /* No problem is loaded, so this much of a runtime serves the model's context. */
    runtime_private private = {0};
    runtime run = {.plan = wanted,
                   .environment = {.error = &solver->error,
                                   .log = log_message,
                                   .logger = &solver->log,
                                   .cancelled = &solver->cancelled,
                                   .deadline = INFINITY,
                                   .doing = solver->doing},
                   .private = &private};
    call_model(solver, &run, asked);
    side_files_clear(&run.files_read);
    arena_clear(&private.memory);
    activity_enter(solver->doing, NULL);
}

lehr_status lehr_guess_settings(lehr_solver *solver, const char *const *paths, const char *folder,
                                const lehr_guess **guess) {
    request asked = {.samples = {sizeof asked.samples, paths, folder}};
    current = &asked;
    const lehr_status status = job_run(solver, NULL, guess_settings);
    current = NULL;
    if (guess) {
        *guess = status == LEHR_OK ? asked.answer : NULL;
    }
    return status;
}
