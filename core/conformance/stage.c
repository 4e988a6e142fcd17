#include "core/conformance/stage.h"

static lehr_effect preview(const lehr_search *search, const lehr_move *move) {
    stage *scene = (stage *)search;
    if (move->count == 0 || !stage_check_move(scene, scene->proposer, move)) {
        return (lehr_effect){0};
    }
    const total_cost next = search_totals_ask_all(&scene->totals, move);
    return (lehr_effect){next.hard - scene->now.hard, next.fitness - scene->now.fitness};
}

static int32_t blame(const lehr_search *search, int32_t *items, int32_t capacity) {
    stage *scene = (stage *)search;
    return blame_write(&scene->blamed, &scene->totals, search->values, items, capacity);
}

static int32_t blame_soft(const lehr_search *search, int32_t *items, int32_t capacity) {
    stage *scene = (stage *)search;
    return blame_write_soft(&scene->blamed, &scene->totals, search->values, items, capacity);
}

bool stage_open(stage *scene, trial *work, const lehr_value *values) {
    *scene = (stage){.seen = {.size = sizeof(lehr_search),
                              .values = values,
                              .random = &scene->random,
                              .temperature = 1,
                              .preview = preview,
                              .blame = blame,
                              .blame_soft = blame_soft},
                     .work = work};
    thread_state_open(&scene->own, work->run, &work->doing);
    return search_totals_open(&scene->totals, &scene->own, work->all->hard_weight) == LEHR_OK &&
           blame_open(&scene->blamed, &scene->own) == LEHR_OK;
}

void stage_close(stage *scene) {
    thread_state_close(&scene->own);
}

static void arrive(stage *scene, total_cost cost) {
    scene->now = cost;
    scene->seen.hard_violations = cost.hard;
    scene->blamed.is_current = false;
}

void stage_reset(stage *scene) {
    trial_reset_indexes(scene->work, &scene->own, scene->seen.values);
    for (int32_t i = 0; i < scene->totals.term_count; i++) {
        const live_scorer *live = &scene->totals.terms[i].live;
        trial_reset(scene->work, live->source->part, live->source->scorer->reset, live->self,
                    scene->seen.values);
    }
    arrive(scene, search_totals_evaluate(&scene->totals, scene->seen.values));
}

void stage_commit(stage *scene, const lehr_move *move) {
    for (int32_t i = 0; i < scene->totals.term_count; i++) {
        term *asked = &scene->totals.terms[i];
        const unit *source = asked->live.source;
        trial_note(scene->work, source->part, "delta");
        term_ask(asked, scene->totals.doing, move);
        trial_commit(scene->work, source->part, source->scorer->commit, asked->live.self, move);
    }
    trial_commit_indexes(scene->work, &scene->own, move);
    arrive(scene, search_totals_next(&scene->totals));
    search_totals_commit(&scene->totals);
}

bool stage_applies(stage *scene, const part *generator, void *self) {
    const lehr_generator *callbacks = generator->as.generator;
    if ((callbacks->flags & LEHR_ONLY_WHILE_VIOLATED) && scene->now.hard == 0) {
        return false;
    }
    const lehr_random before = scene->random;
    scene->proposer = generator;
    trial_note(scene->work, generator, "applies");
    const bool applies = !callbacks->applies || callbacks->applies(self, &scene->seen);
    if (scene->random.state != before.state) {
        runtime_blame(scene->work->run, generator, "`applies` drew a random number");
    }
    return applies;
}

void stage_propose(stage *scene, const part *generator, void *self, lehr_move *move) {
    scene->proposer = generator;
    trial_note(scene->work, generator, "propose");
    generator->as.generator->propose(self, &scene->seen, move);
}

static void blame_value(stage *scene, const part *generator, const lehr_change *change) {
    trial *work = scene->work;
    const lehr_problem *problem = &work->run->problem;
    const lehr_domain *domain = &problem->domains[change->variable];
    const int32_t item = problem->item_of[change->variable];
    const lehr_model *model = work->run->model.part->as.model;
    lehr_description words = {.name = "no item"};
    if (item >= 0 && model->describe) {
        model->describe(work->model, scene->seen.values, item, &words);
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

bool stage_check_move(stage *scene, const part *generator, const lehr_move *move) {
    const lehr_problem *problem = &scene->work->run->problem;
    if (!is_well_formed(problem, move)) {
        runtime_blame(scene->work->run, generator,
                      "its move is malformed: it names a variable that does not exist, or was not "
                      "written by lehr_move_set");
        return false;
    }
    for (const lehr_change *at = move->changes; at < move->changes + move->count; at++) {
        const lehr_domain *domain = &problem->domains[at->variable];
        if (at->to < LEHR_UNASSIGNED || at->to >= domain->limit ||
            !lehr_domain_has(domain, at->to)) {
            blame_value(scene, generator, at);
            return false;
        }
    }
    return true;
}
