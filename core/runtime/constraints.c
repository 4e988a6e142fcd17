/* Prepares the configured constraints and the instances, and orders them as results do. */
#include "core/runtime/context.h"

#include "core/config/names.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const part *rung_named(const plan *wanted, const char *name) {
    for (int32_t i = 0; i < wanted->rungs.count; i++) {
        if (strcmp(wanted->rungs.at[i].name, name) == 0) {
            return &wanted->rungs.at[i];
        }
    }
    return NULL;
}

/* The rung's callbacks, as far as they suit the constraint's. A score has no delta. */
static const lehr_scorer *wrapped_scorer(runtime *run, const lehr_constraint *constraint,
                                         const part *rung) {
    const lehr_scorer *own = constraint->scorer;
    lehr_scorer *made = ARENA_NEW(&run->private->memory, lehr_scorer, 1);
    if (!made) {
        return NULL;
    }
    *made = *rung->as.rung->scorer;
    made->scale = own->scale;
    made->score = own->score ? made->score : NULL;
    made->evaluate = own->evaluate ? made->evaluate : NULL;
    made->check = own->check ? made->check : NULL;
    if (!own->evaluate) {
        made->reset = NULL;
        made->delta = NULL;
        made->commit = NULL;
    }
    return made;
}

static lehr_status choose_scorer(runtime *run, unit *target) {
    const part *source = target->part;
    const lehr_constraint *constraint = source->as.constraint;
    const char *name = constraint->rung ? constraint->rung : source->wrapper;
    const part *rung = target->rung = name ? rung_named(run->plan, name) : NULL;
    if (constraint->rung && (!rung || rung->as.rung->wraps_scorers)) {
        return runtime_blame(run, source, "needs the rung '%s', which %s", constraint->rung,
                             rung ? "only wraps scorers" : "no loaded plugin has");
    }
    if (constraint->rung) {
        const lehr_rung *serving = rung->as.rung;
        target->scorer = serving->scorer;
        target->scale =
            serving->scale ? serving->scale(constraint->combine) : scorer_scale(serving->scorer);
        return LEHR_OK;
    }
    target->scorer = rung ? wrapped_scorer(run, constraint, rung) : constraint->scorer;
    target->scale = scorer_scale(constraint->scorer);
    target->constant = constraint->flags & LEHR_CONSTANT;
    return target->scorer ? LEHR_OK : fault_no_memory(run->environment.error);
}

static lehr_status prepare_constraint(runtime *run, unit *target, const unit *heading) {
    const part *source = target->part;
    target->combine = source->as.constraint->combine;
    target->hard = source->hard;
    target->weight = source->weight * (heading ? heading->weight : 1);
    if (!isfinite(target->weight)) {
        return instance_fail(run, source, LEHR_BAD_INPUT, "its weight is too large");
    }
    lehr_status status = unit_give_context(run, target);
    status = status == LEHR_OK ? choose_scorer(run, target) : status;
    if (status != LEHR_OK) {
        return status;
    }
    target->context->constraint = source->as.constraint;
    target->context->heading = heading ? heading->context : NULL;
    target->context->weight = target->weight;
    status = unit_call_prepare(run, run->environment.doing, target, target->scorer->prepare);
    if (status == LEHR_OK && source->weight == WEIGHT_FROM_INPUT && !target->context->idle) {
        target->weight = target->context->weight;
        if (!(target->weight >= 0 && isfinite(target->weight))) {
            return runtime_blame(run, source, "suggested no finite weight of 0 or more");
        }
    }
    return status;
}

typedef enum readiness { UNPREPARED, PREPARED, LEFT_OUT } readiness;

/* The plan's constraints and then the instances, while they are being prepared. */
typedef struct candidate {
    unit made;
    readiness state;
} candidate;

static candidate *heading_of(const runtime *run, candidate *all, const candidate *instance) {
    const part *heading = instance->made.part->heading;
    return heading ? &all[heading - run->plan->constraints.at] : NULL;
}

static lehr_status prepare_once(runtime *run, candidate *next, const candidate *heading) {
    if (next->state != UNPREPARED) {
        return LEHR_OK;
    }
    next->state = LEFT_OUT;
    if (heading && heading->state == LEFT_OUT) {
        return LEHR_OK;
    }
    const part *source = next->made.part;
    const lehr_status status =
        prepare_constraint(run, &next->made, heading ? &heading->made : NULL);
    if (status == LEHR_OK && !unit_is_idle(run, &next->made)) {
        next->state = PREPARED;
    }
    if (status != LEHR_OK && source->origin &&
        instance_set_aside(run, source->as.constraint->name, source->lenient,
                           run->environment.error)) {
        return LEHR_OK;
    }
    return status;
}

static lehr_status prepare_flagged(runtime *run, candidate *all, int32_t count, uint32_t flags) {
    lehr_status status = LEHR_OK;
    for (candidate *next = all; status == LEHR_OK && next < all + count; next++) {
        if ((next->made.part->as.constraint->flags & flags) == flags) {
            candidate *heading = heading_of(run, all, next);
            status = heading ? prepare_once(run, heading, NULL) : LEHR_OK;
            status = status == LEHR_OK ? prepare_once(run, next, heading) : status;
        }
    }
    return status;
}

/* `firsts` has the first constraint of each entry so far: two for a loaded rule at the most. */
static int32_t entry_for(const unit *added, const unit **firsts, int32_t *count) {
    for (int32_t i = 0; added->part->origin && i < *count; i++) {
        if (firsts[i]->hard == added->hard &&
            names_equal(firsts[i]->part->name, added->part->name)) {
            return i;
        }
    }
    firsts[*count] = added;
    return (*count)++;
}

static int compare_for_results(const void *left, const void *right) {
    const unit *a = *(const unit *const *)left;
    const unit *b = *(const unit *const *)right;
    const int a_is_last = a->part->origin && !a->part->heading;
    const int b_is_last = b->part->origin && !b->part->heading;
    if (a->entry != b->entry) {
        return a->entry < b->entry ? -1 : 1;
    }
    return a_is_last != b_is_last ? a_is_last - b_is_last : (a > b) - (a < b);
}

static lehr_status keep_prepared(runtime *run, candidate *all, int32_t count, arena *scratch) {
    const unit **kept = ARENA_NEW(scratch, const unit *, count);
    const unit **firsts = ARENA_NEW(scratch, const unit *, count);
    unit_list *units = &run->constraints;
    units->at = ARENA_NEW(&run->private->memory, unit, count);
    if (!kept || !firsts || !units->at) {
        return fault_no_memory(run->environment.error);
    }
    int32_t entry_count = 0;
    for (candidate *next = all; next < all + count; next++) {
        if (next->state == PREPARED) {
            next->made.entry = entry_for(&next->made, firsts, &entry_count);
            kept[units->count++] = &next->made;
        }
    }
    qsort((void *)kept, (size_t)units->count, sizeof(const unit *), compare_for_results);
    for (int32_t i = 0; i < units->count; i++) {
        units->at[i] = *kept[i];
    }
    return LEHR_OK;
}

lehr_status constraints_prepare(runtime *run) {
    const part_list configured = run->plan->constraints;
    const instance_store *instances = &run->private->instances;
    arena scratch = {0};
    candidate *all = ARENA_NEW(&scratch, candidate, configured.count + instances->count);
    if (!all) {
        return fault_no_memory(run->environment.error);
    }
    int32_t count = 0;
    for (; count < configured.count; count++) {
        all[count].made.part = &configured.at[count];
    }
    for (const instance_part *added = instances->first; added; added = added->next) {
        all[count++].made.part = &added->part;
    }
    lehr_status status = prepare_flagged(run, all, count, LEHR_PREPARE_FIRST);
    status = status == LEHR_OK ? prepare_flagged(run, all, count, 0) : status;
    status = status == LEHR_OK ? keep_prepared(run, all, count, &scratch) : status;
    arena_clear(&scratch);
    return status;
}
