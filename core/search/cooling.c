/* `cooling_rate = auto`: geometric cooling that reaches the minimum as the solve ends (X3). */
#include "core/search/steps.h"

#include <math.h>

/* With both limits the iterations set the pace, which is repeatable, until it is plain that they
 * will not fit: measured over this share of the time, they need this many times what is left. */
#define MEASURED_SHARE 0.02
#define OVERRUN 2

/* What takes the temperature a share of the way that it still has to go. */
static double factor_for(const worker *self, double share) {
    return pow(fmin(1, self->progress.min_temperature / self->view.temperature), fmin(1, share));
}

void cooling_aim(worker *self) {
    search_progress *progress = &self->progress;
    const int64_t left = self->shared->max_iterations - progress->iteration;
    if (self->shared->settings->cooling_rate != SEARCH_AUTO) {
        progress->cooling_rate = self->shared->settings->cooling_rate;
    } else {
        progress->cooling_rate =
            progress->by_clock || left <= 0 ? 1 : factor_for(self, 1 / (double)left);
    }
}

static double share_of_time(const worker *self, double now) {
    const double span = self->shared->time_limit - self->progress.began;
    return span > 0 ? (now - self->progress.began) / span : 1;
}

static double share_of_iterations(const worker *self) {
    return (double)self->progress.iteration / (double)self->shared->max_iterations;
}

double cooling_share_done(const worker *self) {
    return fmin(1, fmax(share_of_time(self, self->now), share_of_iterations(self)));
}

/* By processor time, so that waiting for a busy machine does not count as being slow. */
static bool iterations_will_not_fit(const worker *self, double now) {
    const shared_search *shared = self->shared;
    if (share_of_time(self, now) <= share_of_iterations(self)) {
        return false;
    }
    const double busy = busy_seconds() - self->busy_before;
    const double done = (double)(self->progress.iteration - self->resumed_at);
    const double left = (double)(shared->max_iterations - self->progress.iteration);
    return busy >= MEASURED_SHARE * (shared->time_limit - self->progress.began) &&
           busy * left > OVERRUN * (shared->time_limit - now) * done;
}

void cooling_follow_clock(worker *self, double now) {
    const shared_search *shared = self->shared;
    search_progress *progress = &self->progress;
    if (shared->settings->cooling_rate != SEARCH_AUTO || progress->phase == LEHR_PHASE_15) {
        return;
    }
    if (!progress->by_clock) {
        if (iterations_will_not_fit(self, now)) {
            runtime_log(shared->run, LEHR_LOG_INFO,
                        "max_iterations will not fit into the time limit, so the cooling now "
                        "follows the clock");
            progress->by_clock = true;
            cooling_aim(self);
        }
    } else if (self->now < shared->time_limit && self->clocked < shared->max_iterations) {
        const double of_time = (now - self->now) / (shared->time_limit - self->now);
        const double of_iterations = (double)(progress->iteration - self->clocked) /
                                     (double)(shared->max_iterations - self->clocked);
        self->view.temperature *= factor_for(self, fmax(of_time, of_iterations));
    }
}
