/* Keeps the best state of a search that cannot come to its end. */
#include "core/api/solver.h"

#include <string.h>

/* What can be said without calling a constraint. */
static json_t *brief_result(const job_state *job) {
    const best_so_far *best = &job->best;
    return document_merge(
        document_merge(result_heading(&job->ready, job->run),
                       json_pack("{so sI sI si sI}", "fitness", document_number(best->fitness),
                                 "hard_violations", (json_int_t)best->hard_violations, "seed",
                                 (json_int_t)best->seed, "threads", job->ready.search.threads,
                                 "iterations", (json_int_t)best->iterations)),
        result_setup(&job->ready, job->run));
}

/* `found` may have a fuller document by now. */
static bool save_with_cause(lehr_solver *solver, activity *doing, const char *error,
                            judged_solution *found) {
    json_t *document = brief_result(&solver->job);
    if (found->document) {
        document = document_merge(document, json_incref(found->document));
    }
    document = document_set(document, "stop_reason",
                            json_string(stop_reason_name(error ? STOP_FAILED : STOP_CANCELLED)));
    document = error ? document_set(document, "error", document_text(error)) : document;
    return judged_solution_adopt(solver, document, found) == LEHR_OK &&
           judged_solution_save(solver, doing, found, (byte_span){0}, &solver->error) == LEHR_OK;
}

/* The solution is safe before any constraint gets the chance to fail again. */
bool keep_best(lehr_solver *solver, activity *doing, const char *error, bool judge) {
    job_state *job = &solver->job;
    judged_solution found = {0};
    const bool kept = job->best.values && job->asked.output &&
                      judged_solution_take(solver, doing, job->best.values, &found) == LEHR_OK &&
                      save_with_cause(solver, doing, error, &found);
    if (kept && judge && judged_solution_judge(solver, doing, NULL, &found) == LEHR_OK) {
        save_with_cause(solver, doing, error, &found);
    }
    judged_solution_clear(&found);
    return kept;
}

bool lehr_rescue(lehr_solver *solver, const char *error) {
    job_state *job = &solver->job;
    const call_site *culprit = atomic_load(&solver->watched.culprit);
    pthread_mutex_lock(&solver->keeping);
    job->is_abandoned = true;
    const bool has_state = job->best.values != NULL;
    bool kept = job->is_written;
    pthread_mutex_unlock(&solver->keeping);
    lehr_cancel(solver);
    const locale_t callers = uselocale(solver->plain_locale);
    const bool cannot_write =
        call_site_is_of(culprit, KIND_MODEL) &&
        (strcmp(culprit->callback, "write") == 0 || strcmp(culprit->callback, "settle") == 0);
    if (has_state && !kept && !cannot_write) {
        const bool can_judge =
            call_site_is_of(culprit, KIND_MOVE) || call_site_is_of(culprit, KIND_SIGNATURE);
        kept = keep_best(solver, &solver->doing[RESCUER], error, can_judge);
    }
    if (job->folder.is_open) {
        folder_sweep(&job->folder);
    }
    warn_of_old_exports(solver);
    if (error) {
        log_failure(&solver->log, error);
    }
    uselocale(callers);
    return kept;
}
