/* A ledger remembers what each part of a state costs under one rule, so that a move needs only
 * its own parts judged. */
#ifndef LEHR_TIMETABLE_LEDGER_H
#define LEHR_TIMETABLE_LEDGER_H

#include <lehr/constraint.h>

typedef struct ledger_trial {
    lehr_tally tally;
    int32_t line;
} ledger_trial;

typedef struct ledger {
    lehr_tally *lines; /* after writing these directly, call ledger_settle */
    int32_t line_count;
    ledger_trial *trials;
    int32_t trial_count;
    lehr_tally change;
    /* For LEHR_WORST, else NULL: a heap whose leaves are the lines' sums and whose every other node
     * is the greater of its two children. The worst is at 1. */
    int64_t *worst;
} ledger;

lehr_status ledger_open(lehr_context *context, ledger *book, int32_t line_count,
                        lehr_combine combine);
void ledger_settle(ledger *book);

LEHR_INLINE void ledger_begin(ledger *book) {
    book->trial_count = 0;
    book->change = (lehr_tally){0};
}

/* Notes what a line would be after the move: once for a line at most. */
LEHR_INLINE void ledger_try(ledger *book, int32_t line, lehr_tally tally) {
    const lehr_tally *present = &book->lines[line];
    book->change.sum += tally.sum - present->sum;
    book->change.count += tally.count - present->count;
    book->change.violations += tally.violations - present->violations;
    book->trials[book->trial_count++] = (ledger_trial){tally, line};
}

int64_t ledger_change_of_worst(ledger *book);

LEHR_INLINE lehr_tally ledger_delta(ledger *book) {
    lehr_tally change = book->change;
    if (book->worst) {
        change.sum = ledger_change_of_worst(book);
    }
    return change;
}

void ledger_commit(ledger *book);

#endif
