/* The order in which terms are asked. It changes how soon a verdict is certain, never which. */
#include "core/scoring/ledger.h"

enum { ENOUGH_QUESTIONS = 256 };

/* A rough cost of a soft term, where a hard one costs 1. */
#define SOFT_COST 2.0

/* The soft terms refuse together, so they share one rate. Gives it, divided by their cost. */
static double update_rates(ledger *book) {
    int64_t asked = book->questions;
    double passes_soft = 1;
    double soft_cost = 0;
    for (term *const *at = book->order; *at; at++) {
        term *entry = *at;
        if (asked > 0) {
            entry->refusal_rate =
                (entry->refusal_rate + (double)entry->refusals / (double)asked) / 2;
        }
        asked -= entry->refusals;
        entry->refusals = 0;
        if (!entry->hard_mask && entry->delta) {
            passes_soft *= 1 - entry->refusal_rate;
            soft_cost += SOFT_COST;
        }
    }
    book->questions = 0;
    return soft_cost > 0 ? (1 - passes_soft) / soft_cost : 0;
}

static double rank_of(const term *entry, double soft_rank, bool hard_first) {
    if (!entry->delta) {
        return entry->hard_mask ? -1 : -2;
    }
    if (!entry->hard_mask) {
        return soft_rank;
    }
    /* Nothing is certain before the violated terms have said how many violations remain. */
    return entry->refusal_rate + (hard_first ? 1 : 0) + (entry->now.violations > 0 ? 2 : 0);
}

/* Among equals the largest comes first, since it raises the floor most. */
static bool goes_before(const term *a, const term *b) {
    return a->rank > b->rank || (a->rank == b->rank && a->value > b->value);
}

void ledger_reorder(ledger *book, bool hard_first) {
    if (book->questions > 0 && book->questions < ENOUGH_QUESTIONS) {
        return;
    }
    const double soft_rank = update_rates(book);
    for (int32_t i = 0; i < book->term_count; i++) {
        term *placed = book->order[i];
        placed->rank = rank_of(placed, soft_rank, hard_first);
        int32_t at = i;
        for (; at > 0 && goes_before(placed, book->order[at - 1]); at--) {
            book->order[at] = book->order[at - 1];
        }
        book->order[at] = placed;
    }
}
