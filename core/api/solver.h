/* What stands behind a lehr_solver, and the steps that its jobs share. */
#ifndef LEHR_CORE_SOLVER_H
#define LEHR_CORE_SOLVER_H

#include "core/conformance/option_guard.h"
#include "core/telemetry/exports.h"
#include "core/telemetry/log.h"
#include "core/telemetry/result.h"

#include <locale.h>

/* The first activity is that of the caller's thread; the last, that of lehr_rescue. */
enum { RESCUER = SEARCH_MAX_THREADS, ACTIVITY_COUNT };

typedef enum job_stage { STAGE_IDLE, STAGE_READING, STAGE_SEARCHING, STAGE_WRITING } job_stage;

/* What lehr_is_stuck knows. The job sets the atomic fields; the rest is the watching thread's. */
typedef struct watch {
    _Atomic job_stage stage;
    _Atomic double deadline, hang_seconds, overtime_seconds;
    _Atomic int32_t item_count;
    _Atomic(const call_site *) culprit;
    double last_look, last_cpu;
    struct stall {
        const call_site *call_site;
        uint64_t heartbeats;
        double seconds, cpu_seconds;
    } stalls[SEARCH_MAX_THREADS];
} watch;

/* A state with all that is said and written about it. Starts zeroed. */
typedef struct judged_solution {
    const lehr_value *values;
    judgement judged;
    json_t *document;
    const char *json;
    solution_text solution;
    arena memory;
} judged_solution;

/* All that the running or last job has made. It lasts until the next one. */
typedef struct job_state {
    lehr_job asked;
    double started;
    setup ready;
    runtime *run;
    output_folder folder;
    search_outcome outcome;
    judged_solution found;
    lehr_test *tests;
    option_guard *guard; /* of the tests */
    lehr_result result;  /* of size 0 until there is one */

    /* The solver's `keeping` guards the next four lines, and the putting in place of files. */
    best_so_far best; /* without values until the search has a state */
    lehr_value *best_values;
    bool has_saved, is_written, is_abandoned;
    bool has_old_exports; /* an earlier result was replaced, and the exports are yet to follow */

    byte_span last_checkpoint; /* from malloc */
    enum { NOT_SAVED_YET, SAVING_WORKS, SAVING_FAILS } saving;
} job_state;

struct lehr_solver {
    activity doing[ACTIVITY_COUNT];
    config settings;
    registered_plugin *registered;
    lehr_progress_callback progress;
    void *progress_user;
    logger log;

    atomic_bool busy, cancelled;
    fault error;
    char message[4 * FAULT_MESSAGE_SIZE];
    locale_t plain_locale, callers_locale;
    pthread_mutex_t keeping;
    watch watched;
    job_state job;
};

/* Whether a site, which may be NULL, is in a part of this kind. */
bool call_site_is_of(const call_site *where, part_kind kind);

/* Every call that changes a solver runs between these two. The first gives false if it is busy; the
 * second gives the recorded error, or LEHR_OK. */
bool solver_enter(lehr_solver *solver);
lehr_status solver_leave(lehr_solver *solver);

/* Runs `work` as a job: on a cleared job state, between solver_enter and solver_leave. */
lehr_status job_run(lehr_solver *solver, const lehr_job *asked, void (*work)(lehr_solver *solver));
void job_clear(job_state *job);

/* Resolves the settings, opens the log and loads the plugins. A solve's time limit starts here. */
lehr_status job_set_up(lehr_solver *solver, bool is_solve);
/* Locks the output folder, if there is one. */
lehr_status job_open_folder(lehr_solver *solver);
/* Reads the input. */
lehr_status job_open_runtime(lehr_solver *solver, bool judging);
/* Makes the job's judged solution its result. */
void job_publish(job_state *job, const char *stopped_by);

/* A folder stands for the solution file in it. */
lehr_status given_locate(lehr_solver *solver);
/* Whether the given solution is the very file that the job would write. A solve then keeps a copy
 * beside it, and a resumed solve reads that copy. */
bool given_is_output(const job_state *job);
lehr_status given_keep_copy(lehr_solver *solver);
lehr_status given_recall_copy(lehr_solver *solver);
/* Copies the checkpoint and the solution file of a resumed solve, under names with "earlier-". */
lehr_status keep_saved_solve(lehr_solver *solver);

/* Takes a search's state as the model's solution file will mean it, and has that file's text made.
 */
lehr_status judged_solution_take(lehr_solver *solver, activity *doing, const lehr_value *state,
                                 judged_solution *found);
/* Judges `found->values`, and makes the document. `outcome` is NULL unless a search found them. */
lehr_status judged_solution_judge(lehr_solver *solver, activity *doing,
                                  const search_outcome *outcome, judged_solution *found);
/* Takes over a document, and prints it. */
lehr_status judged_solution_adopt(lehr_solver *solver, json_t *document, judged_solution *found);
/* Saves the solution, the checkpoint unless it is empty, and result.json. */
lehr_status judged_solution_save(lehr_solver *solver, activity *doing, const judged_solution *found,
                                 byte_span checkpoint, fault *error);
/* Runs every exporter, also after one has failed. */
lehr_status judged_solution_export(lehr_solver *solver, const judged_solution *found);
/* For a job that cannot finish. */
void warn_of_old_exports(lehr_solver *solver);
void judged_solution_clear(judged_solution *found);

/* Saves the best state that the search has reported, and why it went no further (NULL: it was
 * cancelled). Unless `judge`, it calls no constraint. False if that state could not be saved. */
bool keep_best(lehr_solver *solver, activity *doing, const char *error, bool judge);

#endif
