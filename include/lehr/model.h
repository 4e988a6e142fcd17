/* A model reads a problem, declares its variables, builds a first state and writes solutions. */
#ifndef LEHR_MODEL_H
#define LEHR_MODEL_H

#include <lehr/constraint.h>
#include <lehr/random.h>

typedef struct lehr_source {
    uint32_t size;
    const char *input;    /* NULL if none was named */
    const char *solution; /* to be read into `problem->given`, or NULL */
    /* True: the solution is to be judged, so keep all that it says, if need be as extra items or as
     * values outside the domains. False: a search starts from it, so drop rows that match nothing.
     */
    bool judging;
} lehr_source;

#define LEHR_DESCRIPTION_SIZE 256

typedef struct lehr_description {
    char name[LEHR_DESCRIPTION_SIZE];  /* "K001 (Corporate Finance)" */
    char value[LEHR_DESCRIPTION_SIZE]; /* "Monday 07:30-10:00 in B2-R1" */
} lehr_description;

/* Since 1.1. The files for which a model is to guess its settings. */
typedef struct lehr_samples {
    uint32_t size;
    const char *const *paths; /* files or folders, as the user named them; NULL-terminated */
    const char *folder;       /* where the INI file will be, and its relative paths start */
} lehr_samples;

/* Since 1.1. What a model makes of those files. */
typedef struct lehr_guess {
    uint32_t size;
    const char *settings; /* the text of a whole INI file, which names the input */
    const char *account;  /* lines for the user: what was understood, guessed and left unused */
    const char *solution; /* the path of a solution that is among the files, or NULL */
} lehr_guess;

/* Its options are its plugin's. After `load`, `context->shared` is read-only, and the other
 * callbacks may run on several threads at once, each with a context of its own. */
typedef struct lehr_model {
    uint32_t size;
    const char *name;
    const char *help;
    const char *solution_file; /* the name of what `write` writes, such as "timetable.csv" */
    const char *signature;     /* the name of its own state signature, or NULL */

    /* Required. Fills in the problem and publishes interfaces. For bad input, fail with
     * LEHR_BAD_INPUT and a message that starts with the file and line. */
    lehr_status (*load)(lehr_context *context, const lehr_source *source, lehr_problem *problem,
                        void **shared);
    /* Optional; without it values are drawn at random. `values` comes with the given values that
     * are within their domains, to be kept, and is otherwise unassigned. It must leave with every
     * value in its domain. Long work should watch `seconds_left`. */
    lehr_status (*first_state)(lehr_context *context, lehr_random *random, lehr_value *values);
    /* Optional. The host checks the stream for errors and closes it. */
    lehr_status (*write)(lehr_context *context, const lehr_value *values, FILE *stream);
    /* Optional. Puts an item and its value into words. */
    void (*describe)(lehr_context *context, const lehr_value *values, int32_t item,
                     lehr_description *description);
    /* Optional, for `lehr check`: reports what is certain to make the problem unsolvable. */
    void (*check)(lehr_context *context, lehr_report *report);
    /* Optional. Changes the state that a search returns into what its solution file will mean,
     * where the format cannot say all that a state can. The result is judged afterwards. */
    void (*settle)(lehr_context *context, lehr_value *values);

    /* Since 1.1, and optional. A second file of the solution, such as "sections.csv". It appears
     * together with the first, and the model reads it from beside `source->solution`. Where a solve
     * replaces the files that it starts from, it keeps both with "before-" in front of their names,
     * and a resumed solve reads those: look for the second file under the prefix of the first. */
    const char *second_file;
    /* Runs straight after `write`, on its thread and with its context; the host owns the stream. If
     * it writes no byte, this problem has no second file, and the host removes the one that an
     * earlier run wrote into the output folder. After a bad status, neither file is replaced. */
    lehr_status (*write_second)(lehr_context *context, const lehr_value *values, FILE *stream);

    /* Since 1.1, and optional, for `lehr init --from`. Reads the samples, writes no file, and fills
     * in `guess`, of which `settings` is required. It runs once, on the caller's thread, in place
     * of `load`: the context has the options, but no problem, and cannot publish. The host owns
     * both structs, and `samples->folder` may not exist yet. The texts must last as long as the
     * context, as those from `alloc` and `format` do; the host copies them. If the files cannot be
     * understood, fail with LEHR_BAD_INPUT and say why. After a bad status, `guess` is ignored. */
    lehr_status (*guess)(lehr_context *context, const lehr_samples *samples, lehr_guess *guess);
} lehr_model;

#endif
