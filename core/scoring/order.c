/* The order in which terms are asked. It changes how soon a verdict is certain, never which. */
#include "core/scoring/search_totals.h"

#include <stdlib.h>

enum { ENOUGH_QUESTIONS = 256 };

/* A rough cost of a soft term, where a hard one costs 1. */
#define SOFT_COST 2.0

/* The soft terms refuse together, so they share one rate. Gives it, divided by their cost. */
static double update_rates(search_totals *totals) {
    int64_t asked = totals->questions;
    double passes_soft = 1;
    double soft_cost = 0;
    for (term *const *at = totals->order; *at; at++) {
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
    totals->questions = 0;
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
static int compare_terms(const void *left, const void *right) {
    const term *a = *(term *const *)left;
    const term *b = *(term *const *)right;
    if (a->rank != b->rank) {
        return a->rank > b->rank ? -1 : 1;
    }
    return a->value != b->value ? (a->value > b->value ? -1 : 1) : (a > b) - (a < b);
}

void search_totals_reorder(search_totals *totals, bool hard_first) {
    if (totals->questions > 0 && totals->questions < ENOUGH_QUESTIONS) {
        return;
    }
    const double soft_rank = update_rates(totals);
    for (int32_t i = 0; i < totals->term_count; i++) {
        totals->terms[i].rank = rank_of(&totals->terms[i], soft_rank, hard_first);
    }
    qsort((void *)totals->order, (size_t)totals->term_count, sizeof(term *), compare_terms);
}
