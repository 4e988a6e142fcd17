#include "core/scoring/heading_total.h"

#include "core/scoring/search_totals.h"

#include <math.h>

#define SCALE 0x1p24
/* Keeps the sum within its integer. The reciprocal of such a part is 1 to nine digits. */
#define LARGEST_PART 0x1p30

typedef struct live_total {
    term *parts;
    int32_t count;
    double weight;
    activity *doing;
} live_total;

static lehr_status create(lehr_context *context, void **self) {
    const heading_total *shared = context->shared;
    thread_state *own = thread_state_of(context);
    live_total *total = *self = LEHR_NEW(context, live_total, 1);
    term *parts = LEHR_NEW(context, term, shared->parts.count);
    if (!total || !parts) {
        return LEHR_NO_MEMORY;
    }
    *total = (live_total){parts, shared->parts.count, shared->weight, own->doing};
    lehr_status status = LEHR_OK;
    for (int32_t i = 0; status == LEHR_OK && i < total->count; i++) {
        status = term_open(&parts[i], own, &shared->parts.at[i], 1);
    }
    return status;
}

/* What a part adds to the total when it has this tally. */
static lehr_tally share_of(const live_total *total, const term *each, lehr_tally tally) {
    const double amount = total->weight > 0 ? term_checked_value(each, tally) / total->weight : 0;
    return (lehr_tally){.sum = llround(fmin(amount, LARGEST_PART) * SCALE),
                        .violations = tally.violations};
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    (void)report;
    const live_total *total = self;
    lehr_tally sum = {0};
    for (const term *each = total->parts; each < total->parts + total->count; each++) {
        sum = tally_add(sum, share_of(total, each, scorer_evaluate(&each->live, values, NULL)));
    }
    return sum;
}

static void reset(void *self, const lehr_value *values) {
    const live_total *total = self;
    for (term *each = total->parts; each < total->parts + total->count; each++) {
        const unit *source = each->live.source;
        if (source->scorer->reset && !source->constant) {
            source->scorer->reset(each->live.self, values);
        }
        each->now = each->next = scorer_evaluate(&each->live, values, NULL);
    }
}

static lehr_tally delta(void *self, const lehr_move *move) {
    const live_total *total = self;
    lehr_tally change = {0};
    for (term *each = total->parts; each < total->parts + total->count; each++) {
        if (!each->live.source->constant) {
            term_ask(each, total->doing, move);
            change.sum +=
                share_of(total, each, each->next).sum - share_of(total, each, each->now).sum;
            change.violations += each->next.violations - each->now.violations;
        }
    }
    return change;
}

static void commit(void *self, const lehr_move *move) {
    const live_total *total = self;
    for (term *each = total->parts; each < total->parts + total->count; each++) {
        const unit *source = each->live.source;
        if (source->scorer->commit && !source->constant) {
            source->scorer->commit(each->live.self, move);
        }
        each->now = each->next;
    }
}

const lehr_scorer heading_total_scorer = {.size = sizeof(lehr_scorer),
                                          .scale = SCALE,
                                          .create = create,
                                          .evaluate = evaluate,
                                          .reset = reset,
                                          .delta = delta,
                                          .commit = commit};
