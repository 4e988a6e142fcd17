/* The steps that solving, scoring, checking and listing have in common. */
#include "core/api/solver.h"

#include "core/config/names.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void job_clear(job_state *job) {
    judged_solution_clear(&job->found);
    search_outcome_clear(&job->outcome);
    runtime_close(job->run);
    setup_close(&job->ready);
    free(job->best_values);
    free((void *)job->last_checkpoint.at);
    *job = (job_state){0};
}

static bool take_request(lehr_solver *solver, const lehr_job *asked) {
    lehr_job *own = &solver->job.asked;
    if (asked && asked->size < sizeof *own) {
        fault_set(&solver->error, LEHR_BAD_USAGE, "set the job's `size` to sizeof(lehr_job)");
        return false;
    }
    *own = asked ? *asked : (lehr_job){0};
    return true;
}

lehr_status job_run(lehr_solver *solver, const lehr_job *asked, void (*work)(lehr_solver *solver)) {
    if (!solver_enter(solver)) {
        return LEHR_BUSY;
    }
    pthread_mutex_lock(&solver->keeping);
    job_clear(&solver->job);
    pthread_mutex_unlock(&solver->keeping);
    solver->job.started = runtime_clock();
    atomic_store(&solver->doing[0].thread, pthread_self());
    atomic_store(&solver->watched.deadline, INFINITY);
    atomic_store(&solver->watched.hang_seconds, INFINITY);
    atomic_store(&solver->watched.stage, STAGE_READING);
    if (take_request(solver, asked)) {
        work(solver);
    }
    if (fault_status(&solver->error) != LEHR_OK) {
        warn_of_old_exports(solver);
        log_mask(&solver->log, solver->error.message);
        log_failure(&solver->log, solver->error.message);
    }
    atomic_store(&solver->watched.stage, STAGE_IDLE);
    folder_close(&solver->job.folder);
    log_close(&solver->log);
    return solver_leave(solver);
}

/* Within one file a repeated key is more likely a slip than an override. */
static void warn_of_repeats(lehr_solver *solver) {
    for (const config_entry *entry = solver->settings.first; entry; entry = entry->next) {
        if (!entry->key || names_equal(entry->section, "plugins") ||
            names_equal(entry->key, "extends") || strcmp(entry->origin, "--set") == 0) {
            continue;
        }
        const config_entry *later = config_overrider(entry);
        if (later && later->folder == entry->folder) {
            log_format(&solver->log, LEHR_LOG_WARN, "%s: [%s] %s overrides the value at %s",
                       later->origin, later->section, later->key, entry->origin);
        }
    }
}

static lehr_status name_input(lehr_solver *solver) {
    setup *ready = &solver->job.ready;
    lehr_setting *input = &ready->host[SECTION_PROBLEM][PROBLEM_INPUT];
    if (solver->job.asked.input) {
        input->is_set = true;
        input->text = arena_format(&ready->memory, "%s", solver->job.asked.input);
    }
    return input->text ? LEHR_OK : fault_no_memory(&solver->error);
}

lehr_status job_set_up(lehr_solver *solver, bool is_solve) {
    setup *ready = &solver->job.ready;
    lehr_status status = setup_read_sections(ready, &solver->settings, &solver->error);
    if (status != LEHR_OK) {
        return status;
    }
    atomic_store(&solver->watched.hang_seconds,
                 ready->host[SECTION_LEHR][GENERAL_HANG_SECONDS].number);
    atomic_store(&solver->watched.overtime_seconds,
                 ready->host[SECTION_LEHR][GENERAL_OVERTIME_SECONDS].number);
    if (is_solve) {
        atomic_store(&solver->watched.deadline, solver->job.started + ready->search.time_limit);
    }
    status = log_open(&solver->log, ready->host[SECTION_LOGGING], ready->resolved.sections,
                      &solver->error);
    status = status == LEHR_OK ? name_input(solver) : status;
    status =
        status == LEHR_OK ? setup_load_plugins(ready, solver->registered, solver->doing) : status;
    status = status == LEHR_OK ? given_locate(solver) : status;
    if (status != LEHR_OK) {
        return status;
    }
    warn_of_repeats(solver);
    for (const loaded_plugin *plugin = ready->loaded.plugins; plugin; plugin = plugin->next) {
        log_format(&solver->log, LEHR_LOG_DEBUG, "loaded the plugin %s %s from %s",
                   plugin->descriptor.name, plugin->descriptor.version,
                   plugin->path ? plugin->path : "the program");
    }
    return LEHR_OK;
}

lehr_status job_open_folder(lehr_solver *solver) {
    job_state *job = &solver->job;
    return job->asked.output ? folder_open(&job->folder, job->asked.output, &solver->error)
                             : LEHR_OK;
}

lehr_status job_open_runtime(lehr_solver *solver, bool judging) {
    job_state *job = &solver->job;
    if (!job->ready.plan.model.name) {
        return fault_set(&solver->error, LEHR_BAD_SETTINGS,
                         "the configuration names no model: set [problem] model, or start from a "
                         "preset with [lehr] extends");
    }
    const lehr_setting *input = &job->ready.host[SECTION_PROBLEM][PROBLEM_INPUT];
    const lehr_source source = {.size = sizeof source,
                                .input = input->is_set ? input->text : NULL,
                                .solution = job->asked.solution,
                                .judging = judging};
    const int64_t most_listed = job->ready.host[SECTION_LEHR][GENERAL_MAX_LISTED].integer;
    const runtime_environment environment = {.error = &solver->error,
                                             .log = log_message,
                                             .logger = &solver->log,
                                             .cancelled = &solver->cancelled,
                                             .started = job->started,
                                             .deadline = atomic_load(&solver->watched.deadline),
                                             .doing = solver->doing,
                                             .most_listed = (int32_t)most_listed,
                                             .inspect = job->guard ? option_guard_inspect : NULL,
                                             .inspector = job->guard};
    const lehr_status status = runtime_open(&job->ready.plan, &source, &environment, &job->run);
    if (status == LEHR_OK) {
        atomic_store(&solver->watched.item_count, job->run->problem.item_count);
    }
    return status;
}

void job_publish(job_state *job, const char *stopped_by) {
    const judged_solution *found = &job->found;
    job->result = (lehr_result){.size = sizeof job->result,
                                .value_count = found->values ? job->run->problem.variable_count : 0,
                                .values = found->values,
                                .solution = found->solution.bytes,
                                .json = found->json,
                                .stop_reason = stopped_by,
                                .fitness = found->judged.fitness,
                                .cost = found->judged.cost,
                                .hard_violations = found->judged.hard_violations,
                                .soft_violations = found->judged.soft_violations,
                                .violations = found->judged.violations,
                                .violation_count = found->judged.violation_count};
}
