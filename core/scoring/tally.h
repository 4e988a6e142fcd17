/* How a constraint's answer becomes a penalty and a count. Judge and search share this. */
#ifndef LEHR_CORE_TALLY_H
#define LEHR_CORE_TALLY_H

#include "core/runtime/thread_state.h"

/* One thread's instance of a constraint or a fold. */
typedef struct live_scorer {
    const unit *source;
    void *self;
    thread_state *own;
    call_site evaluating;
} live_scorer;

lehr_status scorer_open(live_scorer *live, thread_state *own, const unit *source);

/* Judges a whole state; `report` may be NULL. A scorer that has only `score` gives a tally whose
 * sum holds the bits of its penalty, which keeps both their order and every digit. An answer that
 * breaks the contract is recorded in the runtime's fault, and gives an empty tally. */
lehr_tally scorer_evaluate(const live_scorer *live, const lehr_value *values, lehr_report *report);

/* False if the tally, or an item in a report, breaks the contract, which is then recorded. */
bool tally_check(const runtime *run, const unit *source, lehr_tally tally);
bool item_check(const runtime *run, const part *reporting, int32_t item);

static inline double reciprocal(double amount) {
    return 1 - 1 / (1 + amount);
}

double tally_penalty(const unit *source, lehr_tally tally);

static inline bool unit_has_score(const unit *source) {
    return !source->scorer->evaluate || source->combine != LEHR_SUM;
}

static inline double unit_weight(const unit *source, double hard_weight) {
    return source->hard ? hard_weight : source->weight;
}

static inline bool tally_equal(const unit *source, lehr_tally a, lehr_tally b) {
    return a.sum == b.sum && a.violations == b.violations &&
           (a.count == b.count || source->combine != LEHR_MEAN);
}

LEHR_INLINE lehr_tally tally_add(lehr_tally a, lehr_tally b) {
    return (lehr_tally){a.sum + b.sum, a.count + b.count, a.violations + b.violations};
}

#endif
