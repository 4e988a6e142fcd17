/* Carries progress reports to the caller's hook, in line or from a thread of its own (E23). */
#ifndef LEHR_CORE_REPORTER_H
#define LEHR_CORE_REPORTER_H

#include "core/search/worker.h"

enum { REPORTER_QUEUE_SIZE = 1024 };

typedef struct reporter {
    const shared_search *shared;
    double last_time;
    bool has_warned;

    bool has_thread, closing;
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    lehr_progress *queue; /* a ring; when it is full the oldest report gives way */
    int64_t taken, posted;
    double closed_at;
} reporter;

/* It must start zeroed, and be closed whatever this gives. */
lehr_status reporter_open(reporter *self, const shared_search *shared);
void reporter_close(reporter *self);

/* Reports if a report is due or forced, but never twice for one iteration. Gives the iteration at
 * which the next is due. */
int64_t reporter_visit(reporter *self, worker *source, bool forced);

#endif
