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

/* Copies a file into the output folder, under `name` with a prefix. */
static lehr_status keep_copy(lehr_solver *solver, const char *path, const char *prefix,
                             const char *name) {
    batch files = {.folder = &solver->job.folder, .error = &solver->error};
    const char *copy = arena_format(&files.memory, "%s%s", prefix, name);
    byte_span content = {0};
    const int problem = copy ? read_bytes(&files.memory, path, &content) : ENOMEM;
    if (problem) {
        fault_set(&solver->error, LEHR_BAD_INPUT, "%s: cannot read: %s", path, strerror(problem));
    } else if (batch_write(&files, copy, content.at, content.size) == LEHR_OK &&
               batch_commit(&files) == LEHR_OK) {
        log_format(&solver->log, LEHR_LOG_INFO, "%s will be replaced, and is kept as %s", path,
                   copy);
    }
    batch_end(&files);
    return fault_status(&solver->error);
}

lehr_status given_keep_copy(lehr_solver *solver) {
    const job_state *job = &solver->job;
    return given_is_output(job)
               ? keep_copy(solver, job->asked.solution, COPY_PREFIX, solution_file(job))
               : LEHR_OK;
}

lehr_status keep_saved_solve(lehr_solver *solver) {
    job_state *job = &solver->job;
    const char *const names[] = {CHECKPOINT_FILE, solution_file(job), NULL};
    lehr_status status = LEHR_OK;
    for (const char *const *name = names; status == LEHR_OK && *name; name++) {
        const char *path = arena_format(&job->ready.memory, "%s/%s", job->asked.output, *name);
        if (!path) {
            status = fault_no_memory(&solver->error);
        } else if (access(path, F_OK) == 0) {
            status = keep_copy(solver, path, "earlier-", *name);
        }
    }
    return status;
}
