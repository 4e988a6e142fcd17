/* Bookkeeping that many constraints and generators share. Few plugins need to export these. */
#ifndef LEHR_RUNG_H
#define LEHR_RUNG_H

#include <lehr/constraint.h>

/* Lets the search ask one scorer in place of several constraints, all hard or all soft. Its sum
 * over its scale is the total of their penalties, each times its weight if they are soft, and its
 * violations are the total of theirs. Reports still come from the constraints themselves. */
struct lehr_fold {
    uint32_t size;
    /* Positions in what `join` received. Each is in one fold at most, and all have one heading. */
    lehr_indices members;
    /* Has `evaluate` and `delta`; its `prepare` is not called. NULL says that no move within the
     * domains changes these constraints, which may then be of both types and any `combine`. */
    const lehr_scorer *scorer;
    void *shared;
};

/* A rung turns short definitions into incremental constraints. */
typedef struct lehr_rung {
    uint32_t size;
    const char *name; /* versioned, such as "placement/1" */
    const char *help;
    const char *needs;
    const lehr_option *options; /* every constraint on the rung gets these beside its own */
    /* Serves each such constraint, with that constraint's context. */
    const lehr_scorer *scorer;
    /* Optional: the scale for one way of combining, in place of the scorer's. */
    double (*scale)(lehr_combine combine);
    /* Optional. Called once, after every constraint is prepared, with the contexts of those on this
     * rung, even if there are none. It may narrow, fold and publish. */
    lehr_status (*join)(lehr_context *context, lehr_context *const *members, int32_t count);
    /* Since 1.1. If true, no constraint names this rung. Instead, each one that has its own scorer
     * and needs what this rung `needs` gets the rung's options, and is served by the rung's scorer
     * whenever one of them is set. That scorer finds the other in `context->constraint`, which the
     * host has padded. It must call it with a context whose `shared` is the other's own.
     *
     * The rung's scorer has both `score` and `evaluate`, and passes on what the other answers. The
     * constraint keeps its scale, `combine`, LEHR_LISTS and LEHR_CONSTANT. The host calls `score`,
     * `evaluate` and `check` only where the other has them, and `reset`, `delta` and `commit` where
     * the other has `evaluate`. It always calls `prepare` and `create`. The rung must see which of
     * these last five the other has, and heed LEHR_TAKES_UNASSIGNED. */
    bool wraps_scorers;
} lehr_rung;

/* A cache of the current state that a thread's constraints and generators share. It is reset
 * before them and committed after them, so within their `commit` it still shows `before`. */
typedef struct lehr_index {
    uint32_t size;
    const char *name;     /* versioned, such as "occupancy/1" */
    lehr_prepare prepare; /* called on the first request, when the domains are final */
    lehr_create create;
    lehr_reset reset;
    lehr_commit commit;
} lehr_index;

#endif
