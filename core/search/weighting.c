/* [weighting]: a hard violation has a price, which rises while its rule is broken (X7). */
#include "core/search/steps.h"

#include <math.h>

/* In initial temperatures. */
#define FIRST_PRICE 10
#define HIGHEST_PRICE 1e6

void weighting_begin(worker *self) {
    for (int32_t i = 0; i < self->totals.term_count; i++) {
        self->totals.terms[i].price = FIRST_PRICE * self->progress.initial_temperature;
    }
    self->progress.next_pricing =
        self->shared->weighted
            ? later_by(self->progress.iteration, self->shared->settings->weighting.period)
            : SEARCH_UNLIMITED;
}

void weighting_adjust(worker *self) {
    const weighting_settings *settings = &self->shared->settings->weighting;
    search_progress *progress = &self->progress;
    int32_t hard_terms = 0;
    for (int32_t i = 0; i < self->totals.term_count; i++) {
        hard_terms += self->totals.terms[i].hard_mask != 0;
    }
    for (int32_t i = 0; i < self->totals.term_count; i++) {
        term *entry = &self->totals.terms[i];
        if (entry->hard_mask) {
            /* Rises and falls balance when the term is broken for this share of the time. */
            const double broken = (1 - settings->feasible_share) / hard_terms;
            const double price = entry->now.violations > 0
                                     ? entry->price * (1 + settings->step * (1 - broken))
                                     : entry->price / (1 + settings->step * broken);
            entry->price = fmax(progress->min_temperature,
                                fmin(price, HIGHEST_PRICE * progress->initial_temperature));
        }
    }
    progress->next_pricing = later_by(progress->iteration, settings->period);
}

double weighting_level(const search_totals *totals, bool after_move) {
    double level = 0;
    for (int32_t i = 0; i < totals->term_count; i++) {
        const term *entry = &totals->terms[i];
        if (entry->hard_mask) {
            level += entry->price * (after_move ? entry->next : entry->now).violations;
        } else {
            level += after_move ? entry->next_value : entry->value;
        }
    }
    return level;
}
