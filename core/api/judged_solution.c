/* From a state to the files in the output folder. */
#include "core/api/solver.h"

#include "core/runtime/thread_state.h"

#include <string.h>
#include <unistd.h>

/* In result.json: the name of the solution's second file, if this problem has one. */
#define SECOND_FILE_KEY "second_file"

static lehr_status settle(runtime *run, activity *doing, lehr_value *values) {
    const unit *model = &run->model;
    thread_state own;
    thread_state_open(&own, run, doing);
    lehr_context *context = thread_state_context(&own, model);
    const call_site *where = thread_state_enter(&own, model->part, "settle");
    if (context && where && model->part->as.model->settle) {
        model->part->as.model->settle(context, values);
    }
    thread_state_close(&own);
    return fault_status(run->environment.error);
}

lehr_status judged_solution_take(lehr_solver *solver, activity *doing, const lehr_value *state,
                                 judged_solution *found) {
    runtime *run = solver->job.run;
    lehr_value *values = ARENA_NEW(&found->memory, lehr_value, run->problem.variable_count);
    if (!values) {
        return fault_no_memory(&solver->error);
    }
    found->values = memcpy(values, state, (size_t)run->problem.variable_count * sizeof *values);
    const lehr_status status = settle(run, doing, values);
    return status == LEHR_OK ? solution_write(run, doing, values, &found->memory, &found->solution)
                             : status;
}

static json_t *note_second_file(const job_state *job, json_t *document, const solution_text *text) {
    return text->second_size > 0
               ? document_set(document, SECOND_FILE_KEY,
                              document_text(job->ready.plan.model.as.model->second_file))
               : document;
}

static const char *second_file_of(const json_t *document) {
    return json_string_value(json_object_get(document, SECOND_FILE_KEY));
}

lehr_status judged_solution_adopt(lehr_solver *solver, json_t *document, judged_solution *found) {
    document = note_second_file(&solver->job, document, &found->solution);
    json_decref(found->document);
    found->document = document;
    const char *text = document_print(&found->memory, document, true);
    found->json = text ? arena_format(&found->memory, "%s\n", text) : NULL;
    return found->json ? LEHR_OK : fault_no_memory(&solver->error);
}

lehr_status judged_solution_judge(lehr_solver *solver, activity *doing,
                                  const search_outcome *outcome, judged_solution *found) {
    const setup *ready = &solver->job.ready;
    runtime *run = solver->job.run;
    lehr_status status =
        judge_state(run, doing, ready->search.hard_weight, found->values, &found->judged);
    /* A solution that is being scored has not been written yet. */
    solution_text text = {0};
    if (status == LEHR_OK && !found->solution.bytes && solver->job.asked.output &&
        ready->plan.model.as.model->write_second) {
        status = solution_write(run, doing, found->values, &found->memory, &text);
    }
    if (status != LEHR_OK) {
        return status;
    }
    json_t *document = document_merge(result_heading(ready, run), result_totals(&found->judged));
    if (outcome) {
        document = document_merge(document, result_search_totals(outcome));
    }
    if (outcome && solver->job.asked.solution) {
        document =
            document_merge(document, result_moves(run, doing, found->values, found->judged.moved));
    }
    document = document_merge(document, result_details(&found->judged));
    if (outcome) {
        document = document_merge(document, result_search_details(outcome));
    }
    document = document_merge(document, result_setup(ready, run));
    return judged_solution_adopt(solver, note_second_file(&solver->job, document, &text), found);
}

/* A file of that name which no run wrote is the user's, or an exporter's. */
static bool earlier_run_wrote(batch *files, const char *second_file) {
    const char *path = arena_format(&files->memory, "%s/" RESULT_FILE, files->folder->path);
    if (!path || faccessat(files->folder->descriptor, second_file, F_OK, 0) != 0) {
        return false;
    }
    json_t *earlier = json_load_file(path, 0, NULL);
    const bool wrote = second_file_of(earlier) && strcmp(second_file_of(earlier), second_file) == 0;
    json_decref(earlier);
    return wrote;
}

static lehr_status stage_solution(batch *files, const lehr_model *model,
                                  const solution_text *text) {
    const lehr_status status = batch_write(files, model->solution_file, text->bytes, text->size);
    if (status != LEHR_OK || !model->write_second) {
        return status;
    }
    if (text->second_size > 0) {
        return batch_write(files, model->second_file, text->second_bytes, text->second_size);
    }
    return earlier_run_wrote(files, model->second_file) ? batch_remove(files, model->second_file)
                                                        : LEHR_OK;
}

/* result.json goes last, so that it never speaks of a solution that is not there yet. */
lehr_status judged_solution_save(lehr_solver *solver, activity *doing, const judged_solution *found,
                                 byte_span checkpoint, fault *error) {
    job_state *job = &solver->job;
    batch files = {.folder = &job->folder, .error = error};
    lehr_status status = LEHR_OK;
    if (found->solution.bytes) {
        status = stage_solution(&files, job->ready.plan.model.as.model, &found->solution);
    }
    if (status == LEHR_OK && checkpoint.size > 0) {
        status = batch_write(&files, CHECKPOINT_FILE, checkpoint.at, checkpoint.size);
    }
    if (status == LEHR_OK) {
        status = batch_write(&files, RESULT_FILE, found->json, strlen(found->json));
    }
    pthread_mutex_lock(&solver->keeping);
    if (status == LEHR_OK && (!job->is_abandoned || doing == &solver->doing[RESCUER])) {
        const bool replaces =
            !job->has_saved && faccessat(job->folder.descriptor, RESULT_FILE, F_OK, 0) == 0;
        status = batch_commit(&files);
        job->has_old_exports |= replaces && job->run->exporters.count > 0;
        job->has_saved = true;
        job->is_written = status == LEHR_OK && found == &job->found;
    }
    pthread_mutex_unlock(&solver->keeping);
    batch_end(&files);
    return status;
}

lehr_status judged_solution_export(lehr_solver *solver, const judged_solution *found) {
    runtime *run = solver->job.run;
    const lehr_export content = {.values = found->values,
                                 .violations = found->judged.violations,
                                 .violation_count = found->judged.violation_count,
                                 .json = found->json};
    fault first = {0};
    for (int32_t i = 0; i < run->exporters.count; i++) {
        const lehr_status status =
            exporter_run(run, solver->doing, &run->exporters.at[i], &content,
                         second_file_of(found->document), &solver->job.folder);
        if (status != LEHR_OK && fault_status(&first) != LEHR_OK) {
            log_message(&solver->log, LEHR_LOG_ERROR, solver->error.message);
        }
        if (status != LEHR_OK) {
            fault_move(&first, &solver->error);
        }
    }
    return fault_move(&solver->error, &first);
}

void warn_of_old_exports(lehr_solver *solver) {
    pthread_mutex_lock(&solver->keeping);
    const bool are_old = solver->job.has_old_exports;
    pthread_mutex_unlock(&solver->keeping);
    if (are_old) {
        log_format(&solver->log, LEHR_LOG_WARN,
                   "not every export was written, so %s may hold some of an earlier run; "
                   "'lehr score' with -o makes them anew",
                   solver->job.asked.output);
    }
}

void judged_solution_clear(judged_solution *found) {
    judgement_clear(&found->judged);
    json_decref(found->document);
    arena_clear(&found->memory);
    *found = (judged_solution){0};
}
