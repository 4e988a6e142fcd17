/* One thread's running totals: what the current state costs, and what a move would make of it. */
#ifndef LEHR_CORE_SEARCH_TOTALS_H
#define LEHR_CORE_SEARCH_TOTALS_H

#include "core/scoring/tally.h"

/* Sums of the same terms may differ by this share through rounding alone. */
#define TOTALS_ROUNDING 0x1p-46

typedef struct total_cost {
    int64_t hard;
    double fitness;
} total_cost;

/* What the search asks about a move: a fold, or a constraint that is neither folded nor constant.
 */
typedef struct term {
    lehr_tally (*delta)(void *self, const lehr_move *move); /* NULL if it judges whole states */
    live_scorer live;
    lehr_tally now, next;     /* of the current state, and of the move last asked about */
    double value, next_value; /* their parts of the fitness */
    double weight, unit_value;
    int32_t hard_mask; /* all ones if hard */
    bool is_sum, is_mean;
    int64_t refusals; /* moves whose verdict became certain here */
    call_site asking;
    double price; /* of one hard violation, under [weighting] */
    lehr_tally best;
    double refusal_rate, rank;
} term;

typedef struct tracked_constraint {
    live_scorer live;
    const term *answer; /* NULL if it is constant */
    lehr_tally constant;
} tracked_constraint;

typedef struct search_totals {
    term **order; /* ends with NULL */
    activity *doing;
    total_cost constant;
    int64_t questions; /* since the order was last reviewed */
    term *terms;
    const term **worsts; /* the soft terms that score their worst part; ends with NULL */
    int32_t term_count;
    tracked_constraint *constraints; /* as in the runtime */
    int32_t **member_queues; /* per fold, whose term has its number: the last violated first */
    int32_t *spare_queue;
    lehr_indices unfolded_or_few; /* the constraints that can change, less those of large folds */
    int64_t constant_soft_violations;
    runtime *run;
    double hard_weight;
} search_totals;

/* A fold with more members is searched for the violated ones, and not gone through. */
enum { LARGE_FOLD = 32 };

lehr_status term_open(term *opened, thread_state *own, const unit *source, double hard_weight);
lehr_status search_totals_open(search_totals *totals, thread_state *own, double hard_weight);

/* Takes the totals of a new current state from a full evaluation. */
total_cost search_totals_evaluate(search_totals *totals, const lehr_value *values);

/* The slow ways to `next` and `next_value`. */
void term_evaluate_next(term *asked, const lehr_value *values);
double term_checked_value(const term *asked, lehr_tally tally);

LEHR_INLINE void term_ask(term *asked, activity *doing, const lehr_move *move) {
    if (__builtin_expect(!asked->delta, 0)) {
        term_evaluate_next(asked, move->after);
        return;
    }
    activity_enter(doing, &asked->asking);
    const lehr_tally change = asked->delta(asked->live.self, move);
    const lehr_tally next = tally_add(asked->now, change);
    asked->next = next;
    const double amount = (double)next.sum * asked->unit_value;
    if (__builtin_expect(asked->is_sum, 1)) {
        asked->next_value = amount;
    } else if (asked->is_mean && amount < asked->weight * next.count) {
        asked->next_value = amount / next.count;
    } else if ((change.sum | change.count | change.violations) == 0) {
        asked->next_value = asked->value;
    } else {
        asked->next_value = term_checked_value(asked, next);
    }
}

/* Asks about a move until it is certain to have more hard violations than `limit`, or as many and a
 * higher fitness, and then gives false. No term is below 0, so those asked so far make a floor. The
 * floor must clear the limit by more than rounding, or the order of asking could sway a verdict.
 * With `priced`, hard violations count in the fitness at their price, and not as violations. */
LEHR_INLINE bool search_totals_ask(search_totals *totals, const lehr_move *move, total_cost limit,
                                   bool priced) {
    const double certain = limit.fitness * (1 + 0x1p-30);
    total_cost floor = priced ? (total_cost){0} : totals->constant;
    totals->questions++;
    for (term *const *at = totals->order; *at; at++) {
        term *asked = *at;
        term_ask(asked, totals->doing, move);
        if (priced && asked->hard_mask) {
            floor.fitness += asked->price * asked->next.violations;
        } else {
            floor.hard += asked->next.violations & asked->hard_mask;
            floor.fitness += asked->next_value;
        }
        if (floor.hard + (floor.fitness > certain) > limit.hard) {
            asked->refusals++;
            return false;
        }
    }
    return true;
}

/* Asks every term, and gives search_totals_next. */
total_cost search_totals_ask_all(search_totals *totals, const lehr_move *move);

/* Once every term was asked: the totals after the move, always summed in the same order. */
LEHR_INLINE total_cost search_totals_next(const search_totals *totals) {
    total_cost sum = totals->constant;
    for (int32_t i = 0; i < totals->term_count; i++) {
        sum.hard += totals->terms[i].next.violations & totals->terms[i].hard_mask;
        sum.fitness += totals->terms[i].next_value;
    }
    return sum;
}

/* The violations of those terms, each times its weight: now, or after the move last asked about. */
LEHR_INLINE double search_totals_worst_violations(const search_totals *totals, bool after_move) {
    double weighted = 0;
    for (const term *const *at = totals->worsts; *at; at++) {
        weighted += (*at)->weight * (after_move ? (*at)->next : (*at)->now).violations;
    }
    return weighted;
}

/* Makes the answers about a move the current totals. False if one is below 0. */
LEHR_INLINE bool search_totals_commit(search_totals *totals) {
    int64_t signs = 0;
    for (int32_t i = 0; i < totals->term_count; i++) {
        term *entry = &totals->terms[i];
        entry->now = entry->next;
        entry->value = entry->next_value;
        signs |= entry->now.sum | entry->now.violations;
    }
    return signs >= 0;
}

/* Notes the current totals as those of the best state. */
void search_totals_keep_best(search_totals *totals);
int64_t search_totals_best_soft_violations(const search_totals *totals);

/* How much the move last asked about in full changes the soft terms. */
double search_totals_soft_change(const search_totals *totals);

/* Of one hard constraint in the current state. It may take a full evaluation. */
int32_t search_totals_violations_of(const search_totals *totals, int32_t constraint,
                                    const lehr_value *values);

/* The members of a fold that the current state violates, in order. Valid until the next call. */
lehr_indices search_totals_violated_members(const search_totals *totals, int32_t fold,
                                            const lehr_value *values);

/* Puts first the terms that settle most verdicts for the least work. */
void search_totals_reorder(search_totals *totals, bool hard_first);

#endif
