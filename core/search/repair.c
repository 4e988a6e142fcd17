/* What it costs the search to move an item away from the given solution. */
#include "core/search/steps.h"

#include <math.h>

/* A search starts by moving one more item with probability exp(-this). Much lower, and items would
 * leave faster than they return. */
#define FIRST_RELUCTANCE 2.2
/* Above this an item hardly ever leaves, and only ties are still being broken. */
#define SETTLED_RELUCTANCE 10

/* Moving gets easier for as long as hard violations last, and harder through Phase 2. */
static double reluctance(const worker *self) {
    const search_progress *progress = &self->progress;
    const double temperature = self->view.temperature;
    return FIRST_RELUCTANCE * (progress->phase == LEHR_PHASE_2
                                   ? sqrt(progress->phase1_last_temperature / temperature)
                                   : temperature / progress->initial_temperature);
}

double repair_limit(const worker *self, double limit, int32_t change, double luck) {
    if (!self->shared->fewest_moves || change == 0) {
        return limit - self->shared->move_price * change;
    }
    return change * reluctance(self) <= luck ? INFINITY : -INFINITY;
}

void repair_review(worker *self) {
    if (self->shared->fewest_moves && self->progress.phase == LEHR_PHASE_2 &&
        self->current.moved > self->best.moved && reluctance(self) > SETTLED_RELUCTANCE) {
        worker_return_to_best(self);
    }
}

double repair_temperature(const worker *self) {
    return self->shared->move_price / FIRST_RELUCTANCE;
}
