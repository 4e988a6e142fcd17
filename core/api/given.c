/* The solution that a job is given, to score or to start from. */
#include "core/api/solver.h"

#include "core/runtime/text.h"

#include <errno.h>
#include <inttypes.h>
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

lehr_status given_keep_copy(lehr_solver *solver) {
    job_state *job = &solver->job;
    if (!given_is_output(job)) {
        return LEHR_OK;
    }
    batch files = {.folder = &job->folder, .error = &solver->error};
    const char *name = arena_format(&files.memory, COPY_PREFIX "%s", solution_file(job));
    byte_span content = {0};
    const int problem = name ? read_bytes(&files.memory, job->asked.solution, &content) : ENOMEM;
    if (problem) {
        fault_set(&solver->error, LEHR_BAD_INPUT, "%s: cannot read: %s", job->asked.solution,
                  strerror(problem));
    } else if (batch_write(&files, name, content.at, content.size) == LEHR_OK &&
               batch_commit(&files) == LEHR_OK) {
        log_format(&solver->log, LEHR_LOG_INFO, "%s will be replaced, and is kept as %s",
                   job->asked.solution, name);
    }
    batch_end(&files);
    return fault_status(&solver->error);
}

const char *given_identity(job_state *job, const char *lines) {
    const lehr_problem *problem = &job->run->problem;
    if (!lines || !problem->given) {
        return lines;
    }
    const size_t count = (size_t)problem->variable_count;
    uint64_t hash = text_hash(TEXT_HASH_START, problem->given, count * sizeof *problem->given);
    hash =
        problem->pinned ? text_hash(hash, problem->pinned, count * sizeof *problem->pinned) : hash;
    return arena_format(&job->ready.memory, "%sa solution to start from = %016" PRIx64 "\n", lines,
                        hash);
}
