/* What it costs the search to move an item away from the given solution. */
#include "core/search/steps.h"

#include <math.h>

/* At a reluctance r, one more item is moved with probability exp(-r). Much below the first, items
 * would leave faster than they return. Once it has settled, only ties are still being broken. */
#define FIRST_RELUCTANCE 2.2
#define SETTLED_RELUCTANCE 10
#define LAST_RELUCTANCE 30
/* A search under a price opens as one for the fewest moves, up to this share of Phase 2, for soft
 * costs would hold back the returns. */
#define OPENING_SHARE (1.0 / 3)
/* How far below the sampled minimum a small price may take the temperature. */
#define MOST_EXTRA_COOLING 10

/* From 0 to 1 over the part of Phase 2 in which moves count alone, and above 1 after it. */
static double share_of_counting(const worker *self) {
    const double start = self->progress.phase1_last_temperature;
    const double range = log(start / self->progress.min_temperature);
    const double share = range > 0 ? log(start / self->view.temperature) / range : 1;
    return self->shared->fewest_moves ? fmin(share, 1) : share / OPENING_SHARE;
}

/* Moving gets easier for as long as hard violations last, and harder through Phase 2. */
static double reluctance(const worker *self, bool *counts_alone) {
    *counts_alone = true;
    if (self->progress.phase != LEHR_PHASE_2) {
        return FIRST_RELUCTANCE * self->view.temperature / self->progress.initial_temperature;
    }
    const double share = share_of_counting(self);
    *counts_alone = share <= 1;
    return *counts_alone ? FIRST_RELUCTANCE * exp(share * log(LAST_RELUCTANCE / FIRST_RELUCTANCE))
                         : self->shared->move_price / self->view.temperature;
}

double repair_limit(const worker *self, double limit, int32_t change, double draw) {
    bool counts_alone = false;
    const double against = change == 0 ? 0 : change * reluctance(self, &counts_alone);
    if (!counts_alone) {
        return limit - self->shared->move_price * change;
    }
    return against <= draw ? INFINITY : -INFINITY;
}

void repair_review(worker *self) {
    bool counts_alone = false;
    if (self->shared->repairs && self->progress.phase == LEHR_PHASE_2 &&
        self->current.moved > self->best.moved &&
        reluctance(self, &counts_alone) > SETTLED_RELUCTANCE) {
        worker_return_to_best(self);
    }
}

void repair_fit_temperatures(worker *self, bool finds_initial, bool finds_min) {
    search_progress *progress = &self->progress;
    const double price = self->shared->move_price;
    const double sampled = progress->min_temperature;
    if (finds_min) {
        progress->min_temperature =
            fmax(sampled / MOST_EXTRA_COOLING, fmin(sampled, price / LAST_RELUCTANCE));
    }
    if (finds_initial) {
        const double after_opening = progress->initial_temperature;
        progress->initial_temperature =
            after_opening *
            pow(after_opening / progress->min_temperature, OPENING_SHARE / (1 - OPENING_SHARE));
    }
}

double repair_temperature(const worker *self) {
    return self->shared->move_price / FIRST_RELUCTANCE;
}
