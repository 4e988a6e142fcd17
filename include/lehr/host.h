/* The host's services. A plugin links to no host symbol: it gets these through its context. */
#ifndef LEHR_HOST_H
#define LEHR_HOST_H

#include <lehr/instance.h>
#include <lehr/option.h>
#include <lehr/state.h>

#include <stdio.h>

typedef struct lehr_context lehr_context;
typedef struct lehr_fold lehr_fold;

/* Call a service only from inside a callback, on its thread. One that returns NULL or a bad status
 * has recorded why, unless it says otherwise: just return a bad status in turn. */
typedef struct lehr_host {
    uint32_t size;

    /* Zeroed memory that the host frees when the context ends. Not for use during the search. */
    void *(*alloc)(lehr_context *context, size_t count, size_t size);
    /* The same, for what a generator learns as it goes. These bytes are saved in checkpoints, so
     * they may hold no pointer. In `create` only. */
    void *(*alloc_saved)(lehr_context *context, size_t count, size_t size);
    /* Formatted text, owned like memory from `alloc`. */
    char *(*format)(lehr_context *context, const char *format, ...)LEHR_PRINTF(2, 3);
    /* Has `release(resource)` called when the context ends, or at once if that can't be noted. */
    lehr_status (*defer)(lehr_context *context, void (*release)(void *), void *resource);

    /* Records an error and returns `status`. From a callback that returns no status, it ends the
     * solve soon after. The first error is the one that the user sees. */
    lehr_status (*fail)(lehr_context *context, lehr_status status, const char *format, ...)
        LEHR_PRINTF(3, 4);
    void (*log)(lehr_context *context, lehr_log_level level, const char *format, ...)
        LEHR_PRINTF(3, 4);
    /* How many one-byte edits make two names equal, ignoring ASCII case: for "did you mean". */
    int32_t (*name_distance)(const char *a, const char *b);

    /* Interfaces are read-only structs under a versioned name, such as "timetable/1". Publish them
     * in `load`, `prepare` or `join`. `find` gives NULL, and no error, if there is none. */
    lehr_status (*publish)(lehr_context *context, const char *name, const void *interface);
    const void *(*find)(lehr_context *context, const char *name);
    /* This thread's instance of a lehr_index, made on first request. In `create` only, and in
     * `first_state`, which may use it as it likes: it is reset before the search. */
    void *(*index)(lehr_context *context, const char *name);

    /* Keeps the search to the values of a variable for which `keep` holds; it has an entry for each
     * of the domain's present values, and at least one is true. In `prepare` and `join` of
     * constraints and rungs only. */
    lehr_status (*narrow)(lehr_context *context, int32_t variable, const bool *keep);
    /* In a rung's `join` only; see rung.h. */
    lehr_status (*fold)(lehr_context *context, const lehr_fold *fold);

    /* A whole file, NUL-terminated and owned like memory from `alloc`. A byte-order mark is dropped
     * and UTF-16 becomes UTF-8; other bytes come as they are. A larger file is refused unread.
     * The text joins the fingerprint, unless an exporter reads it, or a model does and none of its
     * options names the file. */
    char *(*read_text)(lehr_context *context, const char *path, size_t max_size, size_t *size);
    /* Adds to the fingerprint by which checkpoints and results know their problem. A model passes
     * all of its input, and nothing of the solution. */
    void (*fingerprint)(lehr_context *context, const void *bytes, size_t size);
    /* The seconds until the time limit (INFINITY without one), or 0 once the solve is cancelled. */
    double (*seconds_left)(lehr_context *context);

    /* Since 1.1. Adds a rule that the input states. In a model's `load` only. The host copies all
     * that it is given. A rule that is not loaded, or a bad key, fails the job with LEHR_BAD_INPUT
     * and a message that starts with the origin, unless the instance is LEHR_LENIENT. That happens
     * once all instances are read, so that one run names all their errors. */
    lehr_status (*add_instance)(lehr_context *context, const lehr_instance *instance);
} lehr_host;

/* One model, constraint, generator, signature, index, rung or exporter, as configured. The context
 * of `load` or `prepare` lasts as long as the problem; that of `create`, as long as its thread's
 * search. */
struct lehr_context {
    uint32_t size;
    const lehr_host *host;
    const char *name;                   /* as the configuration and results call it */
    const lehr_setting *options;        /* its own */
    const lehr_setting *plugin_options; /* its plugin's */
    const lehr_problem *problem;        /* NULL while the model loads */
    void *shared;                       /* what `load` or `prepare` made; read-only afterwards */

    bool hard;                                /* constraints: as configured */
    double weight;                            /* constraints and generators: as configured */
    const struct lehr_constraint *constraint; /* constraints: the descriptor */
    const lehr_setting *rung_options; /* constraints on a rung: those that the rung declares */

    /* Since 1.1, for constraints that come from a lehr_instance; else NULL or empty. */
    const char *origin;
    lehr_indices items;          /* in their order, and maybe with repeats */
    const lehr_context *heading; /* of the constraint under which it counts */
    /* Since 1.1. The `prepare` of a generator, or of a constraint, sets this if the problem gives
     * it nothing to do. It then gets no further call, and is left out of the results. */
    bool idle;
};

/* Once for a problem, on one thread: make in `*shared` what all threads will read. Without this
 * callback, `shared` is the context itself. */
typedef lehr_status (*lehr_prepare)(lehr_context *context, void **shared);
/* Once for each search thread: make in `*self` what that thread may change. All other callbacks
 * receive it. Without this callback, `self` is `shared`. */
typedef lehr_status (*lehr_create)(lehr_context *context, void **self);
/* Rebuilds caches for a state within the domains. What a plugin does must depend on the state
 * alone, not on the moves that led there, or a resumed solve would take another course. */
typedef void (*lehr_reset)(void *self, const lehr_value *values);
/* The move was accepted: bring caches from `move->before` to `move->after`. */
typedef void (*lehr_commit)(void *self, const lehr_move *move);

#define LEHR_NEW(context, type, count) \
    ((type *)(context)->host->alloc((context), (size_t)(count), sizeof(type)))

#endif
