#include "core/conformance/test_search.h"

static lehr_effect preview(const lehr_search *view, const lehr_move *move) {
    test_search *search = (test_search *)view;
    if (move->count == 0 || !test_search_check_move(search, search->proposer, move)) {
        return (lehr_effect){0};
    }
    const total_cost next = search_totals_ask_all(&search->totals, move);
    return (lehr_effect){next.hard - search->now.hard, next.fitness - search->now.fitness};
}

static int32_t blame(const lehr_search *view, int32_t *items, int32_t capacity) {
    test_search *search = (test_search *)view;
    return blame_write(&search->blamed, &search->totals, view->values, items, capacity);
}

static int32_t blame_soft(const lehr_search *view, int32_t *items, int32_t capacity) {
    test_search *search = (test_search *)view;
    return blame_write_soft(&search->blamed, &search->totals, view->values, items, capacity);
}

bool test_search_open(test_search *search, test_run *work, const lehr_value *values) {
    *search = (test_search){.seen = {.size = sizeof(lehr_search),
                                     .values = values,
                                     .random = &search->random,
                                     .temperature = 1,
                                     .preview = preview,
                                     .blame = blame,
                                     .blame_soft = blame_soft},
                            .work = work};
    thread_state_open(&search->own, work->run, &work->doing);
    return search_totals_open(&search->totals, &search->own, work->all->hard_weight) == LEHR_OK &&
           blame_open(&search->blamed, &search->own) == LEHR_OK;
}

void test_search_close(test_search *search) {
    thread_state_close(&search->own);
}

static void arrive(test_search *search, total_cost cost) {
    search->now = cost;
    search->seen.hard_violations = cost.hard;
    search->blamed.is_current = false;
}

void test_search_reset(test_search *search) {
    test_run_reset_indexes(search->work, &search->own, search->seen.values);
    for (int32_t i = 0; i < search->totals.term_count; i++) {
        const live_scorer *live = &search->totals.terms[i].live;
        test_run_reset(search->work, live->source->part, live->source->scorer->reset, live->self,
                       search->seen.values);
    }
    arrive(search, search_totals_evaluate(&search->totals, search->seen.values));
}

void test_search_commit(test_search *search, const lehr_move *move) {
    for (int32_t i = 0; i < search->totals.term_count; i++) {
        term *asked = &search->totals.terms[i];
        const unit *source = asked->live.source;
        test_run_note(search->work, source->part, "delta");
        term_ask(asked, search->totals.doing, move);
        test_run_commit(search->work, source->part, source->scorer->commit, asked->live.self, move);
    }
    test_run_commit_indexes(search->work, &search->own, move);
    arrive(search, search_totals_next(&search->totals));
    search_totals_commit(&search->totals);
}

bool test_search_applies(test_search *search, const part *generator, void *self) {
    const lehr_generator *callbacks = generator->as.generator;
    if ((callbacks->flags & LEHR_ONLY_WHILE_VIOLATED) && search->now.hard == 0) {
        return false;
    }
    const lehr_random before = search->random;
    search->proposer = generator;
    test_run_note(search->work, generator, "applies");
    const bool applies = !callbacks->applies || callbacks->applies(self, &search->seen);
    if (search->random.state != before.state) {
        runtime_blame(search->work->run, generator, "`applies` drew a random number");
    }
    return applies;
}

void test_search_propose(test_search *search, const part *generator, void *self, lehr_move *move) {
    search->proposer = generator;
    test_run_note(search->work, generator, "propose");
    generator->as.generator->propose(self, &search->seen, move);
}

static void blame_value(test_search *search, const part *generator, const lehr_change *change) {
    test_run *work = search->work;
    const lehr_problem *problem = &work->run->problem;
    const lehr_domain *domain = &problem->domains[change->variable];
    const int32_t item = problem->item_of[change->variable];
    const lehr_model *model = work->run->model.part->as.model;
    lehr_description words = {.name = "no item"};
    if (item >= 0 && model->describe) {
        model->describe(work->model, search->seen.values, item, &words);
    } else if (item >= 0) {
        (void)snprintf(words.name, sizeof words.name, "item %d", item);
    }
    runtime_blame(work->run, generator, "it moves variable %d, of %s, from %d to %d, %s",
                  change->variable, words.name, change->from, change->to,
                  change->to < LEHR_UNASSIGNED || change->to >= domain->limit
                      ? "which is out of range and outside its domain"
                  : domain->values.count == 1 ? "although it is pinned: its domain has one value"
                                              : "which is outside its domain");
}

static bool is_well_formed(const lehr_problem *problem, const lehr_move *move) {
    if (move->count < 0 || move->count > problem->variable_count) {
        return false;
    }
    for (const lehr_change *at = move->changes; at < move->changes + move->count; at++) {
        if (at->variable < 0 || at->variable >= problem->variable_count || at->from == at->to ||
            move->before[at->variable] != at->from || move->after[at->variable] != at->to) {
            return false;
        }
    }
    int32_t differences = 0;
    for (int32_t variable = 0; variable < problem->variable_count; variable++) {
        differences += move->before[variable] != move->after[variable];
    }
    return differences == move->count;
}

bool test_search_check_move(test_search *search, const part *generator, const lehr_move *move) {
    const lehr_problem *problem = &search->work->run->problem;
    if (!is_well_formed(problem, move)) {
        runtime_blame(search->work->run, generator,
                      "its move is malformed: it names a variable that does not exist, or was not "
                      "written by lehr_move_set");
        return false;
    }
    for (const lehr_change *at = move->changes; at < move->changes + move->count; at++) {
        const lehr_domain *domain = &problem->domains[at->variable];
        if (at->to < LEHR_UNASSIGNED || at->to >= domain->limit ||
            !lehr_domain_has(domain, at->to)) {
            blame_value(search, generator, at);
            return false;
        }
    }
    return true;
}
