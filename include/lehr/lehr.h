/* liblehr: the solver inside your own program. Link with `pkg-config --cflags --libs lehr`.
 * The library never prints, exits or installs a signal handler. Solvers are independent of each
 * other; use each from one thread at a time, except where a function says otherwise. */
#ifndef LEHR_LEHR_H
#define LEHR_LEHR_H

#include <lehr/plugin.h>
#include <lehr/progress.h>
#include <lehr/testing.h>

typedef struct lehr_solver lehr_solver;

/* The release, such as "1.0.0". */
LEHR_EXPORT const char *lehr_version(void);

/* NULL when memory runs out. Free a solver only while it is idle; freeing NULL does nothing. */
LEHR_EXPORT lehr_solver *lehr_solver_new(void);
LEHR_EXPORT void lehr_solver_free(lehr_solver *solver);

/* Why the last call failed, as one printable line; "" if it did not. A call on a solver that is at
 * work gives LEHR_BUSY and changes nothing. */
LEHR_EXPORT const char *lehr_error(const lehr_solver *solver);

/* Settings pile up, and later ones override earlier ones. These calls check the syntax alone; names
 * and values are checked when a job starts. The solver copies the texts. */
LEHR_EXPORT lehr_status lehr_configure(lehr_solver *solver, const char *file_or_preset);
LEHR_EXPORT lehr_status lehr_configure_text(lehr_solver *solver, const char *ini);
LEHR_EXPORT lehr_status lehr_set(lehr_solver *solver, const char *section, const char *key,
                                 const char *value);

/* Adds a plugin, by name or path, to those that each job loads. */
LEHR_EXPORT lehr_status lehr_load_plugin(lehr_solver *solver, const char *name_or_path);
/* Adds a plugin that is part of the program. The descriptor must outlast the solver. */
LEHR_EXPORT lehr_status lehr_register(lehr_solver *solver, const lehr_plugin *plugin);

/* Receives the console's share of the log, a printable line at a time, without its newline. */
typedef void (*lehr_log_callback)(void *user, lehr_log_level level, const char *line);
/* False gives a warning, and the solve goes on. To stop it, call lehr_cancel. */
typedef bool (*lehr_progress_callback)(void *user, const lehr_progress *progress);

/* A callback may run on any thread, but never twice at once. NULL removes it. */
LEHR_EXPORT lehr_status lehr_on_log(lehr_solver *solver, lehr_log_callback callback, void *user);
LEHR_EXPORT lehr_status lehr_on_progress(lehr_solver *solver, lehr_progress_callback callback,
                                         void *user);

/* Set `size` to sizeof(lehr_job), and leave at zero what you don't need. */
typedef struct lehr_job {
    uint32_t size;
    uint32_t flags;       /* LEHR_RESUME */
    const char *input;    /* in place of [problem] input */
    const char *solution; /* the one to score, or for a solve to start from */
    const char *output;   /* the folder for results; without one, nothing is written */
} lehr_job;

enum { LEHR_RESUME = 1 /* go on from the checkpoint in `output`, if there is one */ };

/* Each replaces the solver's result. `job` may be NULL. Hard violations are no error, and nor is
 * being cancelled. A check's violations are proofs that the problem cannot be solved. */
LEHR_EXPORT lehr_status lehr_solve(lehr_solver *solver, const lehr_job *job);
LEHR_EXPORT lehr_status lehr_score(lehr_solver *solver, const lehr_job *job);
LEHR_EXPORT lehr_status lehr_check(lehr_solver *solver, const lehr_job *job);

/* Ends the running solve soon, with the best so far; does nothing to an idle solver. Safe on any
 * thread, and in a signal handler. */
LEHR_EXPORT void lehr_cancel(lehr_solver *solver);

/* The solver owns it, until its next job or its end. */
typedef struct lehr_result {
    uint32_t size;
    int32_t value_count;
    const lehr_value *values; /* the state; NULL after a check */
    const char *solution;     /* after a solve: in the model's own format, if it has one */
    const char *json;         /* the text of result.json, with the diagnostics */
    const char *stop_reason;  /* "" unless there was a search */
    double fitness, cost;
    int64_t hard_violations, soft_violations;
    const lehr_violation *violations; /* capped for each rule, as in a lehr_export */
    int32_t violation_count;
} lehr_result;

/* NULL while a job runs, or if the last one failed before it had a result. */
LEHR_EXPORT const lehr_result *lehr_last_result(const lehr_solver *solver);
/* A number or flag in the result's JSON, such as "diagnostics.tabu.hits" or "operators.0.attempts".
 * NAN if there is none. */
LEHR_EXPORT double lehr_result_number(const lehr_solver *solver, const char *path);

typedef enum lehr_listing { LEHR_CONFIGURED = 0, LEHR_INSTALLED = 1 } lehr_listing;

/* Describes plugins, their parts and all options in JSON. It counts as a job: it frees the
 * last result, and the text lasts as a result does. */
LEHR_EXPORT lehr_status lehr_list_plugins(lehr_solver *solver, lehr_listing which,
                                          const char **json);

/* Reads the job's input and makes a list of conformance tests for the configured plugins, to be run
 * by the caller. It counts as a job, and the tests last as a result does. */
LEHR_EXPORT lehr_status lehr_prepare_tests(lehr_solver *solver, const lehr_job *job,
                                           lehr_test **first);

/* Since 1.1. Has the configured model guess the settings with which it would read some files or
 * folders, for an INI file in `folder`. `paths` is NULL-terminated. Nothing is written. It counts
 * as a job, and the guess lasts as a result does. LEHR_BAD_USAGE if the model cannot guess. */
LEHR_EXPORT lehr_status lehr_guess_settings(lehr_solver *solver, const char *const *paths,
                                            const char *folder, const lehr_guess **guess);

/* The path of a file or folder that is installed beside the presets. It lasts as the solver does.
 */
LEHR_EXPORT lehr_status lehr_find_data(lehr_solver *solver, const char *name, const char **path);

/* Copies what fits of `text`, with control characters and stray bytes written as \x1b, so that it
 * is safe on a terminal. Gives the length of the whole, as snprintf does. */
LEHR_EXPORT size_t lehr_printable(char *buffer, size_t size, const char *text);

/* The rest is for programs that must not lose results to a plugin that crashes or hangs. */

/* In the handler of a fatal signal: notes what the calling thread was doing. Then keep that thread
 * from going on, and leave the rest to another. */
LEHR_EXPORT void lehr_note_crash(lehr_solver *solver);
/* Call it every few hundredths of a second, from one other thread. True once a plugin's callback
 * has outlasted [lehr] hang_seconds, or keeps a solve from ending at its time limit. */
LEHR_EXPORT bool lehr_is_stuck(lehr_solver *solver);
/* Names the plugin, part and callback that either of those found. False if there is none. */
LEHR_EXPORT bool lehr_name_culprit(const lehr_solver *solver, char *buffer, size_t size);
/* From another thread, gives up the running job and writes its best so far, with `error` as the
 * reason (NULL: it was cancelled). True if the output folder then has that solution. It calls the
 * model, so it may crash or hang too. Afterwards the program can only exit. */
LEHR_EXPORT bool lehr_rescue(lehr_solver *solver, const char *error);

#endif
