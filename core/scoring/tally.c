#include "core/scoring/tally.h"

#include <math.h>
#include <string.h>

lehr_status scorer_open(live_scorer *live, thread_state *own, const unit *source) {
    *live = (live_scorer){
        .source = source,
        .own = own,
        .evaluating = {source->part, source->scorer->evaluate ? "evaluate" : "score"}};
    return thread_state_create(own, source, source->scorer->create, &live->self);
}

/* Counts violations on their way to a listener, if there is one. */
typedef struct counting_report {
    lehr_report seen;
    lehr_report *listener;
    int32_t count;
} counting_report;

LEHR_PRINTF(4, 5)
static void count_violation(lehr_report *report, lehr_indices items, const char *subject,
                            const char *format, ...) {
    counting_report *counter = (counting_report *)report;
    counter->count++;
    if (counter->listener) {
        char text[FAULT_MESSAGE_SIZE];
        va_list arguments;
        va_start(arguments, format);
        (void)vsnprintf(text, sizeof text, format, arguments);
        va_end(arguments);
        counter->listener->add(counter->listener, items, subject, "%s", text);
    }
}

/* E2, for a score below 1 that lists nothing. */
static int32_t implied_count(double score) {
    return score == 0 ? 1 : (int32_t)fmax(1, fmin(round(1 / score - 1), INT32_MAX / 2.0));
}

static lehr_tally tally_of_score(const live_scorer *live, const lehr_value *values,
                                 lehr_report *report) {
    const unit *source = live->source;
    const bool lists = source->part->as.constraint->flags & LEHR_LISTS;
    counting_report counter = {{.size = sizeof(lehr_report), .add = count_violation}, report, 0};
    const double score = source->scorer->score(live->self, values, lists ? &counter.seen : report);
    lehr_tally tally = {0};
    if (!(score >= 0 && score <= 1)) {
        runtime_blame(live->own->run, source->part, "gave the score %g, which is not from 0 to 1",
                      score);
    } else if (score < 1) {
        const double penalty = 1 - score;
        memcpy(&tally.sum, &penalty, sizeof penalty);
        tally.violations = counter.count > 0 ? counter.count : implied_count(score);
    }
    return tally;
}

lehr_tally scorer_evaluate(const live_scorer *live, const lehr_value *values, lehr_report *report) {
    const unit *source = live->source;
    activity *doing = live->own->doing;
    const call_site *caller = atomic_load_explicit(&doing->call_site, memory_order_relaxed);
    activity_enter(doing, &live->evaluating);
    const lehr_tally tally = source->scorer->evaluate
                                 ? source->scorer->evaluate(live->self, values, report)
                                 : tally_of_score(live, values, report);
    activity_enter(doing, caller);
    return tally_check(live->own->run, source, tally) ? tally : (lehr_tally){0};
}

bool tally_check(const runtime *run, const unit *source, lehr_tally tally) {
    if (tally.sum < 0 || tally.violations < 0) {
        runtime_blame(run, source->part, "gave a cost or a count of violations below 0");
        return false;
    }
    const double penalty = tally_penalty(source, tally);
    if (unit_has_score(source) && !(penalty >= 0 && penalty <= 1)) {
        runtime_blame(run, source->part, "gave the score %g, which is not from 0 to 1",
                      1 - penalty);
        return false;
    }
    return true;
}

bool item_check(const runtime *run, const part *reporting, int32_t item) {
    if (item < 0 || item >= run->problem.item_count) {
        runtime_blame(run, reporting, "reported the item %d, which does not exist", item);
        return false;
    }
    return true;
}

double tally_penalty(const unit *source, lehr_tally tally) {
    double amount = (double)tally.sum / source->scale;
    if (!source->scorer->evaluate) {
        memcpy(&amount, &tally.sum, sizeof amount);
        return amount;
    }
    switch (source->combine) {
    case LEHR_MEAN:
        return tally.count != 0 ? amount / tally.count : 0;
    case LEHR_RECIPROCAL:
        return reciprocal(amount);
    default:
        return amount;
    }
}
