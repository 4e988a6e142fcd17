#include "ledger.h"

static int64_t greater(int64_t a, int64_t b) {
    return a > b ? a : b;
}

lehr_status ledger_open(lehr_context *context, ledger *book, int32_t line_count,
                        lehr_combine combine) {
    *book = (ledger){.lines = LEHR_NEW(context, lehr_tally, line_count),
                     .line_count = line_count,
                     .trials = LEHR_NEW(context, ledger_trial, line_count)};
    if (combine == LEHR_WORST) {
        book->worst = LEHR_NEW(context, int64_t, 2 * (size_t)line_count + 2);
    }
    const bool complete = book->lines && book->trials && (book->worst || combine != LEHR_WORST);
    return complete ? LEHR_OK : LEHR_NO_MEMORY;
}

void ledger_settle(ledger *book) {
    if (!book->worst) {
        return;
    }
    const size_t count = (size_t)book->line_count;
    for (size_t line = 0; line < count; line++) {
        book->worst[count + line] = book->lines[line].sum;
    }
    for (size_t node = count; node-- > 1;) {
        book->worst[node] = greater(book->worst[2 * node], book->worst[2 * node + 1]);
    }
}

static void set_leaf(ledger *book, int32_t line, int64_t sum) {
    size_t node = (size_t)book->line_count + (size_t)line;
    while (node >= 1 && book->worst[node] != sum) {
        book->worst[node] = sum;
        sum = greater(sum, book->worst[node ^ 1]);
        node /= 2;
    }
}

int64_t ledger_change_of_worst(ledger *book) {
    const int64_t present = book->worst[1];
    int64_t worst_tried = 0;
    bool touches_the_worst = false;
    for (int32_t i = 0; i < book->trial_count; i++) {
        worst_tried = greater(worst_tried, book->trials[i].tally.sum);
        touches_the_worst |= book->lines[book->trials[i].line].sum == present;
    }
    if (worst_tried >= present || !touches_the_worst) {
        return greater(worst_tried - present, 0);
    }
    for (int32_t i = 0; i < book->trial_count; i++) {
        set_leaf(book, book->trials[i].line, book->trials[i].tally.sum);
    }
    const int64_t after = book->worst[1];
    for (int32_t i = 0; i < book->trial_count; i++) {
        set_leaf(book, book->trials[i].line, book->lines[book->trials[i].line].sum);
    }
    return after - present;
}

void ledger_commit(ledger *book) {
    for (int32_t i = 0; i < book->trial_count; i++) {
        const ledger_trial *trial = &book->trials[i];
        book->lines[trial->line] = trial->tally;
        if (book->worst) {
            set_leaf(book, trial->line, trial->tally.sum);
        }
    }
}
