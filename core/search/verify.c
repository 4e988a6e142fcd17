/* `verify = N`, and the check of the best state that ends every search (X6). */
#include "core/scoring/audit.h"
#include "core/search/steps.h"

#include <inttypes.h>

enum { OCCASION_SIZE = FAULT_MESSAGE_SIZE / 4 };

static bool current_is_sound(worker *self) {
    char occasion[OCCASION_SIZE];
    (void)snprintf(
        occasion, sizeof occasion, "before iteration %" PRId64 "; the last accepted move was '%s'",
        self->progress.iteration + 1, self->last_mover ? self->last_mover->part->name : "none");
    return audit_terms(&self->totals, AUDIT_CURRENT, self->values, occasion) &&
           audit_folds(&self->totals, self->values, occasion) &&
           (!self->uses_tabu || signature_tracker_audit(&self->signatures, self->values, occasion));
}

static bool move_is_sound(worker *self, const live_operator *mover) {
    const lehr_change *first = &self->move.changes[0];
    char occasion[OCCASION_SIZE];
    (void)snprintf(occasion, sizeof occasion,
                   "for the move '%s' of iteration %" PRId64 " (variable %d from %d to %d, and %d "
                   "more changes)",
                   mover->part->name, self->progress.iteration + 1, first->variable, first->from,
                   first->to, self->move.count - 1);
    search_totals_ask_all(&self->totals, &self->move);
    return audit_terms(&self->totals, AUDIT_NEXT, self->move.after, occasion);
}

void verify_iteration(worker *self, const live_operator *mover) {
    if (!current_is_sound(self) || (self->move.count > 0 && !move_is_sound(self, mover))) {
        worker_interrupt(self);
    }
}

void verify_best(worker *self) {
    audit_terms(&self->totals, AUDIT_BEST, self->best_values,
                "in the best state; annealing.verify = 1 finds the move");
}
