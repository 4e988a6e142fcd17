#include "core/scoring/search_totals.h"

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

static lehr_status add_term(search_totals *totals, thread_state *own, const unit *source) {
    term *added = &totals->terms[totals->term_count];
    totals->order[totals->term_count++] = added;
    return term_open(added, own, source, totals->hard_weight);
}

static lehr_status make_lists(search_totals *totals, arena *memory) {
    const runtime *run = totals->run;
    int32_t *few = ARENA_NEW(memory, int32_t, run->constraints.count);
    totals->worsts = ARENA_NEW(memory, const term *, totals->term_count + 1);
    totals->member_queues = ARENA_NEW(memory, int32_t *, run->folds.count);
    totals->spare_queue = ARENA_NEW(memory, int32_t, run->constraints.count);
    if (!few || !totals->spare_queue || !totals->worsts || !totals->member_queues) {
        return fault_no_memory(run->environment.error);
    }
    const term **worst = totals->worsts;
    for (const term *entry = totals->terms; entry < totals->terms + totals->term_count; entry++) {
        if (entry->live.source->combine == LEHR_WORST && !entry->hard_mask) {
            *worst++ = entry;
        }
    }
    totals->unfolded_or_few.at = few;
    for (int32_t i = 0; i < run->constraints.count; i++) {
        const term *answer = totals->constraints[i].answer;
        if (answer && answer->live.source->members.count <= LARGE_FOLD) {
            few[totals->unfolded_or_few.count++] = i;
        }
    }
    for (int32_t i = 0; i < run->folds.count; i++) {
        const lehr_indices members = run->folds.at[i].members;
        totals->member_queues[i] = ARENA_NEW(memory, int32_t, members.count);
        if (!totals->member_queues[i]) {
            return fault_no_memory(run->environment.error);
        }
        for (int32_t k = 0; k < members.count; k++) {
            totals->member_queues[i][k] = members.at[k];
        }
    }
    return LEHR_OK;
}

lehr_status search_totals_open(search_totals *totals, thread_state *own, double hard_weight) {
    runtime *run = own->run;
    const int32_t count = run->constraints.count;
    int32_t term_count = run->folds.count;
    for (int32_t i = 0; i < count; i++) {
        term_count += !run->constraints.at[i].folded && !run->constraints.at[i].constant;
    }
    *totals = (search_totals){.order = ARENA_NEW(&own->memory, term *, term_count + 1),
                              .doing = own->doing,
                              .terms = ARENA_NEW(&own->memory, term, term_count),
                              .constraints = ARENA_NEW(&own->memory, tracked_constraint, count),
                              .run = run,
                              .hard_weight = hard_weight};
    if (!totals->order || !totals->terms || !totals->constraints) {
        return fault_no_memory(run->environment.error);
    }
    lehr_status status = LEHR_OK;
    for (int32_t i = 0; status == LEHR_OK && i < run->folds.count; i++) {
        const unit *fold = &run->folds.at[i];
        for (int32_t member = 0; member < fold->members.count; member++) {
            totals->constraints[fold->members.at[member]].answer =
                &totals->terms[totals->term_count];
        }
        status = add_term(totals, own, fold);
    }
    for (int32_t i = 0; status == LEHR_OK && i < count; i++) {
        const unit *source = &run->constraints.at[i];
        tracked_constraint *entry = &totals->constraints[i];
        if (!source->folded && !source->constant) {
            entry->answer = &totals->terms[totals->term_count];
            status = add_term(totals, own, source);
            entry->live = entry->answer->live;
        } else {
            status = scorer_open(&entry->live, own, source);
        }
    }
    return status == LEHR_OK ? make_lists(totals, &own->memory) : status;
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

total_cost search_totals_evaluate(search_totals *totals, const lehr_value *values) {
    totals->constant = (total_cost){0};
    totals->constant_soft_violations = 0;
    for (int32_t i = 0; i < totals->run->constraints.count; i++) {
        const unit *source = &totals->run->constraints.at[i];
        tracked_constraint *entry = &totals->constraints[i];
        if (source->constant) {
            entry->constant = scorer_evaluate(&entry->live, values, NULL);
            *(source->hard ? &totals->constant.hard : &totals->constant_soft_violations) +=
                entry->constant.violations;
            totals->constant.fitness +=
                unit_weight(source, totals->hard_weight) * tally_penalty(source, entry->constant);
        }
    }
    for (int32_t i = 0; i < totals->term_count; i++) {
        term_evaluate_next(&totals->terms[i], values);
    }
    search_totals_commit(totals);
    return search_totals_next(totals);
}

total_cost search_totals_ask_all(search_totals *totals, const lehr_move *move) {
    for (int32_t i = 0; i < totals->term_count; i++) {
        term_ask(&totals->terms[i], totals->doing, move);
    }
    return search_totals_next(totals);
}

void search_totals_keep_best(search_totals *totals) {
    for (int32_t i = 0; i < totals->term_count; i++) {
        totals->terms[i].best = totals->terms[i].now;
    }
}

int64_t search_totals_best_soft_violations(const search_totals *totals) {
    int64_t count = totals->constant_soft_violations;
    for (int32_t i = 0; i < totals->term_count; i++) {
        count += totals->terms[i].best.violations & ~totals->terms[i].hard_mask;
    }
    return count;
}

double search_totals_soft_change(const search_totals *totals) {
    double before = 0;
    double after = 0;
    for (int32_t i = 0; i < totals->term_count; i++) {
        if (!totals->terms[i].hard_mask) {
            before += totals->terms[i].value;
            after += totals->terms[i].next_value;
        }
    }
    const double noise = before * TOTALS_ROUNDING;
    return after > before + noise || after < before - noise ? after - before : 0;
}

int32_t search_totals_violations_of(const search_totals *totals, int32_t constraint,
                                    const lehr_value *values) {
    const tracked_constraint *entry = &totals->constraints[constraint];
    if (!entry->answer) {
        return entry->constant.violations;
    }
    const int32_t total = entry->answer->now.violations;
    return total == 0 || entry->answer->live.source->members.count <= 1
               ? total
               : scorer_evaluate(&entry->live, values, NULL).violations;
}
