/* The jobs that judge without searching. */
#include "core/api/solver.h"

/* The file that was scored is never replaced by Lehr's reading of it. */
static void write_exports(lehr_solver *solver) {
    job_state *job = &solver->job;
    judged_solution *found = &job->found;
    atomic_store(&solver->watched.stage, STAGE_WRITING);
    if (!given_is_output(job) && solution_write(job->run, solver->doing, found->values,
                                                &found->memory, &found->solution) != LEHR_OK) {
        return;
    }
    if (judged_solution_save(solver, solver->doing, found, (byte_span){0}, &solver->error) ==
        LEHR_OK) {
        judged_solution_export(solver, found);
    }
}

static void score(lehr_solver *solver) {
    job_state *job = &solver->job;
    if (!job->asked.solution) {
        fault_set(&solver->error, LEHR_BAD_USAGE, "there is no solution to score");
        return;
    }
    if (job_set_up(solver, false) != LEHR_OK) {
        return;
    }
    if (!job->asked.output) {
        job->ready.plan.exporters.count = 0;
    }
    if (job_open_runtime(solver, true) != LEHR_OK || job_open_folder(solver) != LEHR_OK) {
        return;
    }
    job->found.values = job->run->problem.given;
    if (judged_solution_judge(solver, solver->doing, NULL, &job->found) == LEHR_OK) {
        job_publish(job, "");
        if (job->asked.output) {
            write_exports(solver);
        }
    }
}

lehr_status lehr_score(lehr_solver *solver, const lehr_job *job) {
    return job_run(solver, job, score);
}

/* Without an input, a model that asks for one leaves settings and plugins to be checked. */
static void check(lehr_solver *solver) {
    job_state *job = &solver->job;
    judgement *judged = &job->found.judged;
    if (job_set_up(solver, false) != LEHR_OK) {
        return;
    }
    lehr_status status = job_open_runtime(solver, false);
    if (status == LEHR_OK) {
        status = judge_problem(job->run, solver->doing, judged);
    } else if ((status == LEHR_BAD_INPUT || status == LEHR_BAD_USAGE) &&
               !job->ready.host[SECTION_PROBLEM][PROBLEM_INPUT].is_set) {
        fault_clear(&solver->error);
        status = LEHR_OK;
    }
    if (status != LEHR_OK) {
        return;
    }
    json_t *document = document_set(result_heading(&job->ready, job->run), "hard_violations",
                                    json_integer(judged->hard_violations));
    document = document_merge(document, result_details(judged));
    document = document_merge(document, result_setup(&job->ready, job->run));
    if (judged_solution_adopt(solver, document, &job->found) == LEHR_OK) {
        job_publish(job, "");
    }
}

lehr_status lehr_check(lehr_solver *solver, const lehr_job *job) {
    return job_run(solver, job, check);
}
