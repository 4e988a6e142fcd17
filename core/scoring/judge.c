#include "core/scoring/judge.h"

#include "core/scoring/collector.h"
#include "core/scoring/tally.h"

/* Gives the penalty, and adds the violations to the result. */
static double judge_constraint(thread_state *own, const unit *source, const lehr_value *values,
                               collector *into, constraint_result *result) {
    live_scorer live;
    if (fault_status(own->run->environment.error) != LEHR_OK ||
        scorer_open(&live, own, source) != LEHR_OK) {
        return 0;
    }
    judgement *found = into->found;
    const int32_t listed_before = found->violation_count;
    const int64_t unlisted_before = into->unlisted;
    const part *reporting = into->reporting = source->part;
    into->hard = source->hard;
    const lehr_tally tally = scorer_evaluate(&live, values, &into->seen);
    if (tally.violations == 0 && !source->scorer->evaluate) {
        found->violation_count = listed_before;
        into->unlisted = unlisted_before;
    } else if (tally.violations > 0 && found->violation_count == listed_before &&
               into->unlisted == unlisted_before) {
        into->seen.add(&into->seen, reporting->items, NULL, "%s is not met",
                       reporting->origin ? reporting->as.constraint->name : reporting->name);
    }
    result->violations += tally.violations;
    return tally_penalty(source, tally);
}

/* Judges the constraint at `*next` with the instances under its heading, and moves past them. */
static constraint_result judge_with_instances(thread_state *own, const unit **next,
                                              double hard_weight, const lehr_value *values,
                                              collector *into) {
    const unit *end = own->run->constraints.at + own->run->constraints.count;
    const unit *source = (*next)++;
    constraint_result result = {.part = source->part,
                                .weight = unit_weight(source, hard_weight),
                                .has_score = unit_has_score(source)};
    const double penalty = judge_constraint(own, source, values, into, &result);
    double below = 0;
    for (; *next < end && (*next)->part->heading == source->part; ++*next) {
        below += (source->hard ? 1 : (*next)->part->weight) *
                 judge_constraint(own, *next, values, into, &result);
        result.has_score &= source->combine == LEHR_RECIPROCAL;
    }
    result.penalty = penalty + (source->combine == LEHR_RECIPROCAL ? reciprocal(below) : below);
    result.score = result.has_score ? 1 - result.penalty : 0;
    return result;
}

/* Where the weights differ, they go inside the penalty. Scores cannot be added up. */
static void add_result(constraint_result *sum, const constraint_result *added) {
    if (sum->weight != added->weight) {
        sum->penalty *= sum->weight;
        sum->weight = 1;
    }
    sum->penalty += added->penalty * (sum->weight == added->weight ? 1 : added->weight);
    sum->violations += added->violations;
    sum->has_score = false;
    sum->score = 0;
}

static void add_up_totals(judgement *found) {
    for (int32_t i = 0; i < found->constraint_count; i++) {
        const constraint_result *result = &found->constraints[i];
        const bool hard = result->part->hard;
        found->fitness += result->weight * result->penalty;
        found->cost += hard ? 0 : result->weight * result->penalty;
        *(hard ? &found->hard_violations : &found->soft_violations) += result->violations;
    }
}

static lehr_status list_moved(const runtime *run, const lehr_value *values, judgement *found) {
    const lehr_problem *problem = &run->problem;
    int32_t *items = ARENA_NEW(&found->memory, int32_t, problem->item_count);
    if (!items) {
        return fault_no_memory(run->environment.error);
    }
    for (int32_t variable = 0; variable < problem->variable_count; variable++) {
        if (problem->item_of[variable] >= 0 && values[variable] != problem->given[variable]) {
            items[problem->item_of[variable]] = 1;
        }
    }
    found->moved = (lehr_indices){items, 0};
    for (int32_t item = 0; item < problem->item_count; item++) {
        if (items[item]) {
            items[found->moved.count++] = item;
        }
    }
    return LEHR_OK;
}

lehr_status judge_state(runtime *run, activity *doing, double hard_weight, const lehr_value *values,
                        judgement *found) {
    found->constraints = ARENA_NEW(&found->memory, constraint_result, run->constraints.count);
    lehr_status status = found->constraints ? LEHR_OK : fault_no_memory(run->environment.error);
    collector into = collector_for(run, found);
    thread_state own;
    thread_state_open(&own, run, doing);
    const unit *next = run->constraints.at;
    const unit *end = next + run->constraints.count;
    while (status == LEHR_OK && next < end) {
        const int32_t entry = next->entry;
        const constraint_result result =
            judge_with_instances(&own, &next, hard_weight, values, &into);
        if (entry < found->constraint_count) {
            add_result(&found->constraints[entry], &result);
        } else {
            found->constraints[found->constraint_count++] = result;
        }
        if (next == end || next->entry != entry) {
            collector_end_rule(&into);
        }
        status = fault_status(run->environment.error);
    }
    add_up_totals(found);
    thread_state_close(&own);
    return status == LEHR_OK && run->problem.given ? list_moved(run, values, found) : status;
}

static lehr_status check_model(thread_state *own, collector *into) {
    const unit *model = &own->run->model;
    lehr_context *context = thread_state_context(own, model);
    const call_site *where = thread_state_enter(own, model->part, "check");
    if (!context || !where) {
        return LEHR_NO_MEMORY;
    }
    into->reporting = model->part;
    model->part->as.model->check(context, &into->seen);
    return thread_state_leave(own, where, LEHR_OK);
}

static lehr_status check_constraint(thread_state *own, const unit *source, collector *into) {
    live_scorer live;
    const lehr_status status = scorer_open(&live, own, source);
    if (status != LEHR_OK) {
        return status;
    }
    const call_site *where = thread_state_enter(own, source->part, "check");
    if (!where) {
        return LEHR_NO_MEMORY;
    }
    into->reporting = source->part;
    source->scorer->check(live.self, &into->seen);
    return thread_state_leave(own, where, LEHR_OK);
}

lehr_status judge_problem(runtime *run, activity *doing, judgement *found) {
    collector into = collector_for(run, found);
    into.hard = true;
    thread_state own;
    thread_state_open(&own, run, doing);
    lehr_status status = run->model.part->as.model->check ? check_model(&own, &into) : LEHR_OK;
    for (int32_t i = 0; status == LEHR_OK && i < run->constraints.count; i++) {
        const unit *source = &run->constraints.at[i];
        if (i == 0 || source->entry != source[-1].entry) {
            collector_end_rule(&into);
        }
        if (source->hard && source->scorer->check) {
            status = check_constraint(&own, source, &into);
        }
    }
    collector_end_rule(&into);
    thread_state_close(&own);
    found->hard_violations = found->violation_count;
    for (const omission *left = found->omissions; left; left = left->next) {
        found->hard_violations += left->count - 1;
    }
    return status == LEHR_OK ? fault_status(run->environment.error) : status;
}

void judgement_clear(judgement *found) {
    arena_clear(&found->memory);
    *found = (judgement){0};
}
