/* The threads of a search. They run in legs, and between legs all wait while the first one saves,
 * has states exchanged or calls a halt. */
#ifndef LEHR_CORE_CREW_H
#define LEHR_CORE_CREW_H

#include "core/search/reporter.h"

typedef struct member {
    worker worker;
    struct crew *crew;
    pthread_t thread;
    bool has_state;
    byte_span saved;      /* its part of the checkpoint that is being resumed */
    lehr_value *incoming; /* a state to start from, or one taken over from another thread */
    bool takes_over;
    standing published;
    double published_at;
    atomic_bool is_ticked; /* it is time to read the clock */
} member;

/* Only the first thread changes these, and only between legs. */
typedef struct itinerary {
    bool has_begun; /* the first states and the temperatures are settled */
    bool is_over;
    int64_t meeting;    /* a leg ends at this iteration */
    double pause;       /* or at this time */
    int32_t exchanges;  /* done so far */
    double next_saving; /* the time */
} itinerary;

typedef struct ticker {
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t stopped;
    bool is_stopped;
} ticker;

typedef struct crew {
    brief brief;
    member *members;
    int32_t size;
    itinerary plan;
    reporter reports;
    ticker ticks;
    search_outcome *outcome;
    atomic_bool has_won; /* a thread met the goal, and the others need not stop at a set point */

    pthread_mutex_t lock; /* for all below */
    pthread_cond_t released;
    int32_t expected, waiting;
    int64_t legs;
    bool has_published;
    standing published;
} crew;

/* ticker.c. Stop it only if it started. */
lehr_status ticker_start(crew *team);
void ticker_stop(crew *team);

/* leg.c */
void leg_run(member *self);
/* Passes the best state to the `improved` hook, if no thread has passed a better one. */
void leg_publish(member *self);

/* meeting.c. What the first thread does while all wait: once the first states are made,
 * around every leg, and at the end. */
void meeting_open(crew *team);
void meeting_hold(crew *team);
void meeting_close(crew *team);

/* outcome.c */
lehr_status outcome_collect(const crew *team, search_outcome *outcome);
/* Calls the `save` hook. */
void outcome_save(crew *team);

/* checkpoint.c */
/* The caller frees the bytes. They are NULL when memory runs out. */
unsigned char *checkpoint_write(crew *team, size_t *size);
/* Reads what concerns the whole crew, and gives each member its part. */
lehr_status checkpoint_read(crew *team);
/* On the member's own thread, once its worker is open. */
lehr_status checkpoint_restore(member *self);

#endif
