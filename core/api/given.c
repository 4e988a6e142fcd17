/* The solution that a job is given, to score or to start from. */
#include "core/api/solver.h"

#include "core/runtime/text.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define COPY_PREFIX "before-"

static const char *solution_file(const job_state *job) {
    const lehr_model *model = job->ready.plan.model.as.model;
    return model ? model->solution_file : NULL;
}

lehr_status given_locate(lehr_solver *solver) {
    job_state *job = &solver->job;
    const char *given = job->asked.solution;
    struct stat file;
    if (!given || !solution_file(job) || stat(given, &file) != 0 || !S_ISDIR(file.st_mode)) {
        return LEHR_OK;
    }
    job->asked.solution = arena_format(&job->ready.memory, "%s/%s", given, solution_file(job));
    return job->asked.solution ? LEHR_OK : fault_no_memory(&solver->error);
}

bool given_is_output(const job_state *job) {
    struct stat source;
    struct stat target;
    return job->asked.solution && job->folder.is_open && solution_file(job) &&
           stat(job->asked.solution, &source) == 0 &&
           fstatat(job->folder.descriptor, solution_file(job), &target, 0) == 0 &&
           source.st_dev == target.st_dev && source.st_ino == target.st_ino;
}

lehr_status given_recall_copy(lehr_solver *solver) {
    job_state *job = &solver->job;
    if (!given_is_output(job)) {
        return LEHR_OK;
    }
    const char *copy = arena_format(&job->ready.memory, "%s/" COPY_PREFIX "%s", job->asked.output,
                                    solution_file(job));
    if (copy && access(copy, F_OK) == 0) {
        job->asked.solution = copy;
    }
    return copy ? LEHR_OK : fault_no_memory(&solver->error);
}

static bool is_in_output(const job_state *job, const char *name) {
    return name && faccessat(job->folder.descriptor, name, F_OK, 0) == 0;
}

/* Where the file is missing, an older copy of it must not pass for one of this set. */
static lehr_status stage_copy(batch *files, const char *prefix, const char *name) {
    const char *path = arena_format(&files->memory, "%s/%s", files->folder->path, name);
    const char *copy = arena_format(&files->memory, "%s%s", prefix, name);
    if (!path || !copy) {
        return fault_no_memory(files->error);
    }
    byte_span content = {0};
    const int problem = read_bytes(&files->memory, path, &content);
    if (problem == ENOENT) {
        return batch_remove(files, copy);
    }
    return problem ? fault_set(files->error, LEHR_BAD_INPUT, "%s: cannot read: %s", path,
                               strerror(problem))
                   : batch_write(files, copy, content.at, content.size);
}

/* Copies the solution's files in the output folder, and `other` unless it is NULL, to names with a
 * prefix. */
static lehr_status keep_copies(lehr_solver *solver, const char *prefix, const char *other) {
    const job_state *job = &solver->job;
    const lehr_model *model = job->ready.plan.model.as.model;
    const char *first = is_in_output(job, model->solution_file) ? model->solution_file : NULL;
    const char *const names[] = {is_in_output(job, other) ? other : NULL, first,
                                 first && model->write_second ? model->second_file : NULL};
    const size_t count = sizeof names / sizeof *names;
    batch files = {.folder = &job->folder, .error = &solver->error};
    lehr_status status = LEHR_OK;
    for (size_t i = 0; status == LEHR_OK && i < count; i++) {
        status = names[i] ? stage_copy(&files, prefix, names[i]) : LEHR_OK;
    }
    status = status == LEHR_OK ? batch_commit(&files) : status;
    batch_end(&files);
    for (size_t i = 0; status == LEHR_OK && i < count; i++) {
        if (is_in_output(job, names[i])) {
            log_format(&solver->log, LEHR_LOG_INFO, "%s/%s will be replaced, and is kept as %s%s",
                       job->asked.output, names[i], prefix, names[i]);
        }
    }
    return status;
}

lehr_status given_keep_copy(lehr_solver *solver) {
    return given_is_output(&solver->job) ? keep_copies(solver, COPY_PREFIX, NULL) : LEHR_OK;
}

lehr_status keep_saved_solve(lehr_solver *solver) {
    return keep_copies(solver, "earlier-", CHECKPOINT_FILE);
}
