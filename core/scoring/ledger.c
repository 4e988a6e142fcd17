#include "core/scoring/ledger.h"

lehr_status term_open(term *opened, thread_state *own, const unit *source, double hard_weight) {
    const double weight = unit_weight(source, hard_weight);
    *opened = (term){.delta = source->scorer->evaluate ? source->scorer->delta : NULL,
                     .weight = weight,
                     .unit_value = weight / source->scale,
                     .hard_mask = source->hard ? -1 : 0,
                     .is_sum = !unit_has_score(source),
                     .is_mean = source->combine == LEHR_MEAN,
                     .asking = {source->part, "delta"}};
    return scorer_open(&opened->live, own, source);
}

static lehr_status add_term(ledger *book, thread_state *own, const unit *source) {
    term *added = &book->terms[book->term_count];
    book->order[book->term_count++] = added;
    return term_open(added, own, source, book->hard_weight);
}

static lehr_status make_lists(ledger *book, arena *memory) {
    const runtime *run = book->run;
    int32_t *few = ARENA_NEW(memory, int32_t, run->constraints.count);
    book->worsts = ARENA_NEW(memory, const term *, book->term_count + 1);
    book->member_queues = ARENA_NEW(memory, int32_t *, run->folds.count);
    book->spare_queue = ARENA_NEW(memory, int32_t, run->constraints.count);
    if (!few || !book->spare_queue || !book->worsts || !book->member_queues) {
        return fault_no_memory(run->environment.error);
    }
    const term **worst = book->worsts;
    for (const term *entry = book->terms; entry < book->terms + book->term_count; entry++) {
        if (entry->live.source->combine == LEHR_WORST && !entry->hard_mask) {
            *worst++ = entry;
        }
    }
    book->unfolded_or_few.at = few;
    for (int32_t i = 0; i < run->constraints.count; i++) {
        const term *answer = book->constraints[i].answer;
        if (answer && answer->live.source->members.count <= LARGE_FOLD) {
            few[book->unfolded_or_few.count++] = i;
        }
    }
    for (int32_t i = 0; i < run->folds.count; i++) {
        const lehr_indices members = run->folds.at[i].members;
        book->member_queues[i] = ARENA_NEW(memory, int32_t, members.count);
        if (!book->member_queues[i]) {
            return fault_no_memory(run->environment.error);
        }
        for (int32_t k = 0; k < members.count; k++) {
            book->member_queues[i][k] = members.at[k];
        }
    }
    return LEHR_OK;
}

lehr_status ledger_open(ledger *book, thread_state *own, double hard_weight) {
    runtime *run = own->run;
    const int32_t count = run->constraints.count;
    int32_t term_count = run->folds.count;
    for (int32_t i = 0; i < count; i++) {
        term_count += !run->constraints.at[i].folded && !run->constraints.at[i].constant;
    }
    *book = (ledger){.order = ARENA_NEW(&own->memory, term *, term_count + 1),
                     .doing = own->doing,
                     .terms = ARENA_NEW(&own->memory, term, term_count),
                     .constraints = ARENA_NEW(&own->memory, ledger_constraint, count),
                     .run = run,
                     .hard_weight = hard_weight};
    if (!book->order || !book->terms || !book->constraints) {
        return fault_no_memory(run->environment.error);
    }
    lehr_status status = LEHR_OK;
    for (int32_t i = 0; status == LEHR_OK && i < run->folds.count; i++) {
        const unit *fold = &run->folds.at[i];
        for (int32_t member = 0; member < fold->members.count; member++) {
            book->constraints[fold->members.at[member]].answer = &book->terms[book->term_count];
        }
        status = add_term(book, own, fold);
    }
    for (int32_t i = 0; status == LEHR_OK && i < count; i++) {
        const unit *source = &run->constraints.at[i];
        ledger_constraint *entry = &book->constraints[i];
        if (!source->folded && !source->constant) {
            entry->answer = &book->terms[book->term_count];
            status = add_term(book, own, source);
            entry->live = entry->answer->live;
        } else {
            status = scorer_open(&entry->live, own, source);
        }
    }
    return status == LEHR_OK ? make_lists(book, &own->memory) : status;
}

double term_checked_value(const term *asked, lehr_tally tally) {
    const unit *source = asked->live.source;
    if (!tally_check(asked->live.own->run, source, tally)) {
        return asked->weight;
    }
    /* The same arithmetic as in term_ask, so that a state has one fitness however it is reached. */
    const double amount = (double)tally.sum * asked->unit_value;
    if (asked->is_sum) {
        return amount;
    }
    return asked->is_mean && source->scorer->evaluate && tally.count != 0
               ? amount / tally.count
               : asked->weight * tally_penalty(source, tally);
}

void term_evaluate_next(term *asked, const lehr_value *values) {
    asked->next = scorer_evaluate(&asked->live, values, NULL);
    asked->next_value = term_checked_value(asked, asked->next);
}

totals ledger_evaluate(ledger *book, const lehr_value *values) {
    book->constant = (totals){0};
    book->constant_soft_violations = 0;
    for (int32_t i = 0; i < book->run->constraints.count; i++) {
        const unit *source = &book->run->constraints.at[i];
        ledger_constraint *entry = &book->constraints[i];
        if (source->constant) {
            entry->constant = scorer_evaluate(&entry->live, values, NULL);
            *(source->hard ? &book->constant.hard : &book->constant_soft_violations) +=
                entry->constant.violations;
            book->constant.fitness +=
                unit_weight(source, book->hard_weight) * tally_penalty(source, entry->constant);
        }
    }
    for (int32_t i = 0; i < book->term_count; i++) {
        term_evaluate_next(&book->terms[i], values);
    }
    ledger_commit(book);
    return ledger_next(book);
}

totals ledger_ask_all(ledger *book, const lehr_move *move) {
    for (int32_t i = 0; i < book->term_count; i++) {
        term_ask(&book->terms[i], book->doing, move);
    }
    return ledger_next(book);
}

void ledger_keep_best(ledger *book) {
    for (int32_t i = 0; i < book->term_count; i++) {
        book->terms[i].best = book->terms[i].now;
    }
}

int64_t ledger_best_soft_violations(const ledger *book) {
    int64_t count = book->constant_soft_violations;
    for (int32_t i = 0; i < book->term_count; i++) {
        count += book->terms[i].best.violations & ~book->terms[i].hard_mask;
    }
    return count;
}

double ledger_soft_change(const ledger *book) {
    double before = 0;
    double after = 0;
    for (int32_t i = 0; i < book->term_count; i++) {
        if (!book->terms[i].hard_mask) {
            before += book->terms[i].value;
            after += book->terms[i].next_value;
        }
    }
    const double noise = before * LEDGER_ROUNDING;
    return after > before + noise || after < before - noise ? after - before : 0;
}

int32_t ledger_violations_of(const ledger *book, int32_t constraint, const lehr_value *values) {
    const ledger_constraint *entry = &book->constraints[constraint];
    if (!entry->answer) {
        return entry->constant.violations;
    }
    const int32_t total = entry->answer->now.violations;
    return total == 0 || entry->answer->live.source->members.count <= 1
               ? total
               : scorer_evaluate(&entry->live, values, NULL).violations;
}
