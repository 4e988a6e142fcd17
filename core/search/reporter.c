#include "core/search/reporter.h"

#include "core/search/steps.h"

#include <stdlib.h>
#include <time.h>

/* How long a slow callback may go on with its backlog after the search; then it gets the last. */
#define BACKLOG_SECONDS 0.05

static void deliver(reporter *self, const lehr_progress *report) {
    const search_hooks *hooks = &self->shared->request->hooks;
    if (!hooks->progress(hooks->data, report) && !self->has_warned) {
        self->has_warned = true;
        runtime_log(self->shared->run, LEHR_LOG_WARN,
                    "the progress callback failed; the solve goes on");
    }
}

/* False when there will be no more. */
static bool take(reporter *self, lehr_progress *report) {
    pthread_mutex_lock(&self->lock);
    while (self->taken == self->posted && !self->closing) {
        pthread_cond_wait(&self->changed, &self->lock);
    }
    const bool has_one = self->taken < self->posted;
    if (has_one) {
        if (self->closing && runtime_clock() > self->closed_at + BACKLOG_SECONDS) {
            self->taken = self->posted - 1;
        }
        *report = self->queue[self->taken++ % REPORTER_QUEUE_SIZE];
    }
    pthread_mutex_unlock(&self->lock);
    return has_one;
}

static void post(reporter *self, const lehr_progress *report) {
    pthread_mutex_lock(&self->lock);
    self->taken += self->posted - self->taken == REPORTER_QUEUE_SIZE;
    self->queue[self->posted++ % REPORTER_QUEUE_SIZE] = *report;
    pthread_mutex_unlock(&self->lock);
    pthread_cond_signal(&self->changed);
}

static void *carry(void *argument) {
    reporter *self = argument;
    const search_hooks *hooks = &self->shared->request->hooks;
    if (hooks->thread_begins) {
        hooks->thread_begins(hooks->data);
    }
    lehr_progress report;
    while (take(self, &report)) {
        deliver(self, &report);
    }
    if (hooks->thread_ends) {
        hooks->thread_ends(hooks->data);
    }
    return NULL;
}

lehr_status reporter_open(reporter *self, const shared_search *shared) {
    *self = (reporter){
        .shared = shared, .lock = PTHREAD_MUTEX_INITIALIZER, .changed = PTHREAD_COND_INITIALIZER};
    if (!shared->request->hooks.progress || !shared->request->fire_and_forget) {
        return LEHR_OK;
    }
    self->queue = calloc(REPORTER_QUEUE_SIZE, sizeof *self->queue);
    self->has_thread = self->queue && pthread_create(&self->thread, NULL, carry, self) == 0;
    return self->has_thread ? LEHR_OK
                            : fault_set(shared->run->environment.error, LEHR_NO_MEMORY,
                                        "cannot start a thread for progress reports");
}

void reporter_close(reporter *self) {
    if (self->has_thread) {
        pthread_mutex_lock(&self->lock);
        self->closing = true;
        self->closed_at = runtime_clock();
        pthread_mutex_unlock(&self->lock);
        pthread_cond_signal(&self->changed);
        pthread_join(self->thread, NULL);
    }
    free(self->queue);
}

static lehr_progress report_on(const worker *source) {
    const search_progress *progress = &source->progress;
    const double initial = progress->initial_fitness;
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return (lehr_progress){
        .size = sizeof(lehr_progress),
        .phase = progress->phase,
        .iteration = progress->iteration,
        .current_cost = source->current.cost.fitness,
        .best_cost = source->best.cost.fitness,
        .initial_cost = initial,
        .improvement_percent =
            initial > 0 ? 100 * (initial - source->best.cost.fitness) / initial : 0,
        .temperature = source->view.temperature,
        .hard_violations = source->best.cost.hard,
        .soft_violations = search_totals_best_soft_violations(&source->totals),
        .current_hard_violations = source->current.cost.hard,
        .tabu_hits = progress->tabu_hits,
        .tabu_size = source->tabu.size,
        .reheats = progress->reheats,
        .accepted_moves = progress->accepted,
        .rejected_moves = progress->iteration - progress->accepted - progress->tabu_hits,
        .stagnation = progress->iteration - progress->stagnation_origin,
        .best_iteration = progress->best_iteration,
        .percent_done = 100 * cooling_share_done(source),
        .seconds = source->now,
        .timestamp_ms = (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000,
    };
}

int64_t reporter_visit(reporter *self, worker *source, bool forced) {
    const search_request *request = self->shared->request;
    search_progress *progress = &source->progress;
    if (!request->hooks.progress) {
        return SEARCH_UNLIMITED;
    }
    const int64_t interval = request->log_seconds > 0 ? 0 : request->log_interval;
    const bool is_due = interval > 0 ? progress->iteration % interval == 0
                                     : request->log_seconds > 0 &&
                                           source->now >= self->last_time + request->log_seconds;
    if ((forced || is_due || progress->iteration == 0) &&
        progress->iteration != progress->last_report) {
        const lehr_progress report = report_on(source);
        progress->last_report = progress->iteration;
        self->last_time = source->now;
        if (self->has_thread) {
            post(self, &report);
        } else {
            deliver(self, &report);
        }
    }
    return interval > 0 ? later_by(progress->iteration - progress->iteration % interval, interval)
                        : SEARCH_UNLIMITED;
}
