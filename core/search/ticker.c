/* The loop reads no clock, and nobody knows how long its next iterations will take. So a thread of
 * its own has every worker look up now and then, which keeps limits however slow a plugin is. */
#include "core/search/team.h"

#include <signal.h>
#include <time.h>

enum { TICK_NANOSECONDS = 5000000, NANOSECONDS_PER_SECOND = 1000000000 };

static struct timespec next_tick(void) {
    struct timespec when;
    clock_gettime(CLOCK_MONOTONIC, &when);
    when.tv_nsec += TICK_NANOSECONDS;
    when.tv_sec += when.tv_nsec / NANOSECONDS_PER_SECOND;
    when.tv_nsec %= NANOSECONDS_PER_SECOND;
    return when;
}

static void *tick(void *argument) {
    search_team *team = argument;
    ticker *self = &team->ticks;
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    pthread_mutex_lock(&self->lock);
    while (!self->is_stopped) {
        const struct timespec when = next_tick();
        pthread_cond_timedwait(&self->stopped, &self->lock, &when);
        for (member *one = team->members; one < team->members + team->size; one++) {
            atomic_store_explicit(&one->is_ticked, true, memory_order_relaxed);
            worker_interrupt(&one->worker);
        }
    }
    pthread_mutex_unlock(&self->lock);
    return NULL;
}

lehr_status ticker_start(search_team *team) {
    ticker *self = &team->ticks;
    *self = (ticker){.lock = PTHREAD_MUTEX_INITIALIZER};
    pthread_condattr_t monotonic;
    pthread_condattr_init(&monotonic);
    pthread_condattr_setclock(&monotonic, CLOCK_MONOTONIC);
    const bool started = pthread_cond_init(&self->stopped, &monotonic) == 0 &&
                         pthread_create(&self->thread, NULL, tick, team) == 0;
    pthread_condattr_destroy(&monotonic);
    return started ? LEHR_OK
                   : fault_set(team->shared.run->environment.error, LEHR_NO_MEMORY,
                               "cannot start the thread that keeps the time");
}

void ticker_stop(search_team *team) {
    ticker *self = &team->ticks;
    pthread_mutex_lock(&self->lock);
    self->is_stopped = true;
    pthread_cond_signal(&self->stopped);
    pthread_mutex_unlock(&self->lock);
    pthread_join(self->thread, NULL);
    pthread_cond_destroy(&self->stopped);
}
