/* The threads of a search. Each runs on its own from one sync point to the next. There all wait
 * while the first one saves, has states exchanged or calls a halt. */
#ifndef LEHR_CORE_TEAM_H
#define LEHR_CORE_TEAM_H

#include "core/search/reporter.h"
#include "core/search/snapshot.h"

/* A worker, with what it needs as one of the team. */
typedef struct member {
    worker worker;
    struct search_team *team;
    pthread_t thread;
    bool has_state;
    byte_span saved;      /* its part of the checkpoint that is being resumed */
    bool carries_over;    /* that part cannot be continued exactly */
    lehr_value *incoming; /* a state to start from, or one taken over from another thread */
    bool takes_over;
    quality published;
    double published_at;
    atomic_bool is_ticked; /* it is time to read the clock */
} member;

/* Only the first thread changes these, and only at a sync point. */
typedef struct team_plan {
    bool has_begun; /* the first states and the temperatures are settled */
    bool is_over;
    int64_t sync_iteration; /* the next sync point is at this iteration */
    double sync_time;       /* or at this time */
    int32_t exchanges;      /* done so far */
    double next_saving;     /* the time */
} team_plan;

typedef struct ticker {
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t stopped;
    bool is_stopped;
} ticker;

typedef struct search_team {
    shared_search shared;
    member *members;
    int32_t size;
    team_plan plan;
    byte_span saved_files; /* of the checkpoint that is being resumed */
    reporter reports;
    ticker ticks;
    search_outcome *outcome;
    atomic_bool has_won; /* a thread met the goal, and the others need not stop at a set point */

    pthread_mutex_t lock; /* for all below */
    pthread_cond_t released;
    int32_t expected, waiting;
    int64_t releases;
    bool has_published;
    quality published;
} search_team;

/* search.c. Opens the worker, which must be zeroed. */
lehr_status member_open(member *self);

/* ticker.c. Stop it only if it started. */
lehr_status ticker_start(search_team *team);
void ticker_stop(search_team *team);

/* periodic_tasks.c */
void run_to_sync(member *self);
/* Passes the best state to the `improved` hook, if no thread has passed a better one. */
void publish_best(member *self);

/* sync.c. What the first thread does while all wait: once the first states are made, at every sync
 * point, and at the end. */
void sync_first(search_team *team);
void sync_next(search_team *team);
void sync_last(search_team *team);

/* outcome.c */
lehr_status outcome_collect(const search_team *team, search_outcome *outcome);
/* Calls the `save` hook. */
void outcome_save(search_team *team);

/* checkpoint.c */
/* The caller frees the bytes. They are NULL when memory runs out. */
unsigned char *checkpoint_write(search_team *team, size_t *size);
/* Reads what concerns the whole team, and gives each member its part. */
lehr_status checkpoint_read(search_team *team);
/* That does this too. It is due again once the workers are open, for `create` may read files. */
lehr_status checkpoint_check_side_files(const search_team *team);
/* On the member's own thread, once its worker is open. */
lehr_status checkpoint_restore(member *self);

/* carry_over.c */
/* Fills `values`, unless it is NULL; variables that the saved state lacks are as given, or else
 * NO_VALUE_YET. Gives the number of saved values that are outside their domains. */
int32_t saved_state_read(const lehr_problem *problem, byte_span saved, lehr_value *values);
/* Into a worker that has just been opened. */
lehr_status carry_over(member *self, const saved_thread *saved);

#endif
