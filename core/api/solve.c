/* A solve, from the checkpoint that it may resume to the last export. */
#include "core/api/hooks.h"

#include "core/api/identity.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>

/* A preset may have other values by now than the saved solve had. */
static void prefer_saved_to_presets(job_state *job, checkpoint_summary saved) {
    search_settings *settings = &job->ready.search;
    if (job_preset_decides(job, "annealing", "threads")) {
        settings->threads = saved.threads;
    }
    if (job_preset_decides(job, "annealing", "seed")) {
        settings->has_seed = false;
    }
}

/* Turns the clock back by the time that the saved solve has used. */
static lehr_status read_checkpoint(lehr_solver *solver, search_request *request) {
    job_state *job = &solver->job;
    if (!job->asked.output) {
        return fault_set(&solver->error, LEHR_BAD_USAGE, "resuming needs an output folder");
    }
    const char *path = arena_format(&job->ready.memory, "%s/" CHECKPOINT_FILE, job->asked.output);
    if (!path) {
        return fault_no_memory(&solver->error);
    }
    const int problem = read_bytes(&job->ready.memory, path, &request->resume);
    if (problem == ENOENT) {
        log_format(&solver->log, LEHR_LOG_WARN, "there is no checkpoint %s; starting afresh", path);
        return LEHR_OK;
    }
    if (problem) {
        return fault_set(&solver->error, LEHR_BAD_CHECKPOINT, "cannot read the checkpoint %s: %s",
                         path, strerror(problem));
    }
    checkpoint_summary saved = {0};
    request->resume_name = path;
    const lehr_status status = checkpoint_summarise(request->resume, path, &saved, &solver->error);
    if (status == LEHR_OK) {
        log_format(&solver->log, LEHR_LOG_INFO, "resuming from %s, %.1f s into the solve", path,
                   saved.seconds);
        prefer_saved_to_presets(job, saved);
        job->started -= saved.seconds;
        atomic_store(&solver->watched.deadline, job->started + job->ready.search.time_limit);
    }
    return status == LEHR_OK ? given_recall_copy(solver) : status;
}

/* The share of the time limit that judging, saving and exporting are expected to take. */
static double seconds_for_writing(const job_state *job) {
    const double per_item = 20e-6;
    const double per_exported_item = 60e-6;
    const double per_exported_variable = 2e-6;
    const lehr_setting *chosen = &job->ready.host[SECTION_LEHR][GENERAL_EXPORT_SECONDS];
    if (chosen->word < 0) {
        return chosen->number;
    }
    const int32_t exporters = job->asked.output ? job->run->exporters.count : 0;
    const lehr_problem *problem = &job->run->problem;
    return fmin(problem->item_count * (per_item + exporters * per_exported_item) +
                    problem->variable_count * (exporters * per_exported_variable),
                job->ready.search.time_limit / 4);
}

static lehr_status search(lehr_solver *solver, search_request *request) {
    job_state *job = &solver->job;
    const setup *ready = &job->ready;
    const lehr_setting *logging = ready->host[SECTION_LOGGING];
    request->settings = &ready->search;
    request->activities = solver->doing;
    request->log_interval = logging[LOGGING_INTERVAL].integer;
    request->log_seconds = logging[LOGGING_SECONDS].number;
    request->fire_and_forget = strcmp(logging[LOGGING_PROGRESS_MODE].text, "await") != 0;
    request->save_seconds = ready->host[SECTION_CHECKPOINT][CHECKPOINT_SECONDS].number;
    if (job_identify(solver, request) != LEHR_OK || !hooks_make(solver, &request->hooks)) {
        return fault_no_memory(&solver->error);
    }
    job->run->environment.deadline -= seconds_for_writing(job);
    const unit_list constraints = job->run->constraints;
    log_format(&solver->log, LEHR_LOG_INFO,
               "solving %s: %d items, %d constraints, %d kinds of move", job->run->problem.name,
               job->run->problem.item_count,
               constraints.count > 0 ? constraints.at[constraints.count - 1].entry + 1 : 0,
               job->run->generators.count);
    const lehr_status status = search_run(job->run, request, &job->outcome);
    atomic_store(&solver->watched.stage, STAGE_WRITING);
    return status;
}

static void explain_time_limit(lehr_solver *solver) {
    const search_outcome *outcome = &solver->job.outcome;
    if (outcome->iterations == 0) {
        log_format(
            &solver->log, LEHR_LOG_WARN,
            "reading and preparing took %.2g s and left no time to search; raise the time limit",
            outcome->timings.total_ms / 1000);
    } else if (solver->job.ready.search.cooling_rate != SEARCH_AUTO &&
               outcome->final_temperature > 2 * outcome->min_temperature) {
        log_format(&solver->log, LEHR_LOG_INFO,
                   "the time ran out at temperature %.3g, on the way to %.3g; "
                   "cooling_rate = auto fits the cooling to the time limit",
                   outcome->final_temperature, outcome->min_temperature);
    }
}

static lehr_status conclude(lehr_solver *solver) {
    job_state *job = &solver->job;
    judged_solution *found = &job->found;
    lehr_status status = judged_solution_take(solver, solver->doing, job->outcome.best, found);
    if (status == LEHR_OK) {
        status = judged_solution_judge(solver, solver->doing, &job->outcome, found);
    }

    if (status == LEHR_OK) {
        job_publish(job, stop_reason_name(job->outcome.stop));
        if (job->outcome.stop == STOP_TIME_LIMIT) {
            explain_time_limit(solver);
        }
        log_format(&solver->log, LEHR_LOG_INFO,
                   "stopped (%s) after %" PRId64 " iterations: cost %.8g with %" PRId64 " hard",
                   job->result.stop_reason, job->outcome.iterations, found->judged.cost,
                   found->judged.hard_violations);
    }
    return status;
}

static void keep_despite_error(lehr_solver *solver) {
    fault cause = {0};
    fault_move(&cause, &solver->error);
    log_mask(&solver->log, cause.message);
    if (keep_best(solver, solver->doing, cause.message, true)) {
        log_format(&solver->log, LEHR_LOG_WARN,
                   "the solve failed; its best solution so far is in %s", solver->job.asked.output);
    }
    fault_clear(&solver->error);
    fault_move(&solver->error, &cause);
}

static void solve(lehr_solver *solver) {
    job_state *job = &solver->job;
    search_request request = {0};
    if (job_set_up(solver, true) != LEHR_OK || job_open_folder(solver) != LEHR_OK ||
        ((job->asked.flags & LEHR_RESUME) && read_checkpoint(solver, &request) != LEHR_OK) ||
        job_open_runtime(solver, false) != LEHR_OK ||
        (!request.resume.at && given_keep_copy(solver) != LEHR_OK)) {
        return;
    }
    if (search(solver, &request) != LEHR_OK || conclude(solver) != LEHR_OK) {
        const lehr_status cause = fault_status(&solver->error);
        if (cause != LEHR_BAD_OUTPUT && cause != LEHR_BAD_CHECKPOINT) {
            keep_despite_error(solver);
        }
    } else if (job->asked.output &&
               judged_solution_save(solver, solver->doing, &job->found, job->last_checkpoint,
                                    &solver->error) == LEHR_OK) {
        judged_solution_export(solver, &job->found);
    }
}

lehr_status lehr_solve(lehr_solver *solver, const lehr_job *job) {
    return job_run(solver, job, solve);
}
