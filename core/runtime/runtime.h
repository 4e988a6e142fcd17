/* A runtime is a plan made ready to run: the problem loaded and every part prepared. Search threads
 * share it, and each makes its own instances in a thread state. */
#ifndef LEHR_CORE_RUNTIME_H
#define LEHR_CORE_RUNTIME_H

#include "core/runtime/arena.h"
#include "core/runtime/fault.h"
#include "core/runtime/side_files.h"

#include <pthread.h>
#include <time.h>

/* A callback of a part: where a thread is when it crashes or hangs. */
typedef struct call_site {
    const part *part;
    const char *callback;
} call_site;

/* What one thread is doing. Others, and signal handlers, may read it at any time. */
typedef struct activity {
    _Alignas(64) _Atomic(const call_site *) call_site; /* NULL in the host's own code */
    _Atomic uint64_t heartbeats; /* grows as long as the thread is getting on */
    _Atomic(pthread_t) thread;
} activity;

/* The site must last as long as the runtime or thread state does. */
static inline void activity_enter(activity *doing, const call_site *where) {
    atomic_store_explicit(&doing->call_site, where, memory_order_release);
}

/* What the runtime needs from whoever runs it. All of it must outlast the runtime. */
typedef struct runtime_environment {
    fault *error;
    void (*log)(void *logger, lehr_log_level level, const char *message); /* from any thread */
    void *logger;
    const atomic_bool *cancelled;
    double started;      /* on runtime_clock: when the solve began, before any reading */
    double deadline;     /* on runtime_clock, or INFINITY */
    activity *doing;     /* of the thread that opens the runtime */
    int32_t most_listed; /* of one rule's violations in a judgement, or 0 for all */
    /* Optional. It may change a part's context before that is prepared. */
    void (*inspect)(void *inspector, const part *owner, lehr_context *context);
    void *inspector;
} runtime_environment;

/* A prepared part, or a fold. */
typedef struct unit {
    const part *part;      /* for a fold, its rung or the heading that it totals */
    lehr_context *context; /* that of `load` or `prepare`; it has `shared` */
    /* Constraints and folds only. */
    const lehr_scorer *scorer;
    lehr_combine combine;
    double scale; /* never 0 */
    bool hard;
    double weight;        /* when soft; 1 for a rung's fold */
    bool constant;        /* no move changes it */
    bool folded;          /* a fold answers for it in the search */
    lehr_indices members; /* of a fold: positions among the constraints */
    const part *rung;     /* that serves a constraint, or NULL */
    /* Constraints that results sum under one name and type have one number here, and are next to
     * each other: the configured one, the instances under its heading, and then the others. */
    int32_t entry;
} unit;

typedef struct unit_list {
    unit *at;
    int32_t count;
} unit_list;

typedef struct runtime {
    const plan *plan;
    runtime_environment environment;
    lehr_problem problem; /* with final domains; `item_of` and `item_count` always filled in */
    uint64_t fingerprint; /* of the input */
    side_files files_read;
    unit model;
    unit_list constraints, folds, generators, signatures, exporters;
    struct runtime_private *private;
} runtime;

/* Seconds on a monotonic clock. */
double runtime_clock(void);
/* Seconds on any clock, such as CLOCK_THREAD_CPUTIME_ID. */
double runtime_seconds(clockid_t clock);

/* Loads the problem and prepares every part; when judging, no generator or signature. A signature
 * that fails to prepare is left out with a warning. On failure the error is in
 * `environment->error`. */
lehr_status runtime_open(const plan *wanted, const lehr_source *source,
                         const runtime_environment *environment, runtime **opened);
void runtime_close(runtime *run);

/* As arena_digest, of the memory that all threads share. */
uint64_t runtime_digest(const runtime *run);

void runtime_log(const runtime *run, lehr_log_level level, const char *format, ...)
    LEHR_PRINTF(3, 4);

/* Records that a part broke its contract, naming it and its plugin. Gives LEHR_BAD_PLUGIN. */
lehr_status runtime_blame(const runtime *run, const part *culprit, const char *format, ...)
    LEHR_PRINTF(3, 4);

/* After a callback that returns a status: the recorded error if there is one, and one made up for
 * the part if it failed without a word. */
lehr_status runtime_outcome(const runtime *run, const call_site *where, lehr_status returned);

#endif
