/* Lets each rung join and fold the constraints that it serves. */
#include "core/runtime/context.h"

#include "core/scoring/heading_total.h"

#include <string.h>

static lehr_status join_rung(runtime *run, const part *rung) {
    arena *memory = &run->private->memory;
    hosted_context *context = context_new(run, rung, NULL);
    lehr_context **members = ARENA_NEW(memory, lehr_context *, run->constraints.count);
    int32_t *positions = ARENA_NEW(memory, int32_t, run->constraints.count);
    const call_site *where = call_site_enter(run, memory, run->environment.doing, rung, "join");
    if (!context || !members || !positions || !where) {
        return fault_no_memory(run->environment.error);
    }
    int32_t count = 0;
    for (int32_t i = 0; i < run->constraints.count; i++) {
        if (run->constraints.at[i].rung == rung) {
            positions[count] = i;
            members[count++] = run->constraints.at[i].context;
        }
    }
    context->joined = (lehr_indices){positions, count};
    context->joining = context->may_narrow = context->may_publish = true;
    const lehr_status status = rung->as.rung->join(&context->seen, members, count);
    context->joining = context->may_narrow = context->may_publish = false;
    activity_enter(run->environment.doing, NULL);
    return runtime_outcome(run, where, status);
}

static lehr_status add_fold(const hosted_context *rung, const lehr_fold *fold,
                            lehr_indices members) {
    runtime *run = rung->run;
    hosted_context *context = context_new(run, rung->part, NULL);
    lehr_scorer *scorer = ARENA_NEW(rung->memory, lehr_scorer, 1);
    if (!context || !scorer) {
        return fault_no_memory(run->environment.error);
    }
    memcpy(scorer, fold->scorer,
           fold->scorer->size < sizeof *scorer ? fold->scorer->size : sizeof *scorer);
    if (!scorer->evaluate || !scorer->delta) {
        return runtime_blame(run, rung->part, "made a fold without evaluate or delta");
    }
    context->seen.shared = fold->shared;
    context->seen.hard = run->constraints.at[members.at[0]].hard;
    context->seen.heading = run->constraints.at[members.at[0]].context->heading;
    run->folds.at[run->folds.count++] = (unit){.part = rung->part,
                                               .context = &context->seen,
                                               .scorer = scorer,
                                               .scale = scorer_scale(scorer),
                                               .hard = context->seen.hard,
                                               .weight = 1,
                                               .members = members};
    return LEHR_OK;
}

lehr_status service_fold(lehr_context *context, const lehr_fold *fold) {
    const hosted_context *rung = hosted(context);
    runtime *run = rung->run;
    if (!rung->joining || fold->members.count < 0) {
        return runtime_blame(run, rung->part, "made a fold outside join");
    }
    int32_t *members = ARENA_NEW(rung->memory, int32_t, fold->members.count);
    if (!members) {
        return fault_no_memory(run->environment.error);
    }
    for (int32_t i = 0; i < fold->members.count; i++) {
        if (fold->members.at[i] < 0 || fold->members.at[i] >= rung->joined.count) {
            return runtime_blame(run, rung->part, "folded a constraint that is not on it");
        }
        members[i] = rung->joined.at[fold->members.at[i]];
        unit *member = &run->constraints.at[members[i]];
        if (member->folded || (member->constant && !member->part->wrapper)) {
            return runtime_blame(run, rung->part, "folded '%s' twice", member->part->name);
        }
        if (fold->scorer && member->hard != run->constraints.at[members[0]].hard) {
            return runtime_blame(run, rung->part, "folded hard and soft constraints together");
        }
        if (fold->scorer &&
            member->part->heading != run->constraints.at[members[0]].part->heading) {
            return runtime_blame(run, rung->part, "folded constraints of two headings together");
        }
        member->folded = fold->scorer != NULL;
        member->constant = !member->folded;
    }
    return fold->scorer && fold->members.count > 0
               ? add_fold(rung, fold, (lehr_indices){members, fold->members.count})
               : LEHR_OK;
}

/* Moves the folds of a heading's instances, and those instances that are in none, into `total`. */
static void take_parts(runtime *run, const unit *heading, lehr_indices instances,
                       heading_total *total) {
    int32_t kept = 0;
    for (int32_t i = 0; i < run->folds.count; i++) {
        const unit fold = run->folds.at[i];
        if (run->constraints.at[fold.members.at[0]].part->heading == heading->part) {
            total->parts.at[total->parts.count++] = fold;
        } else {
            run->folds.at[kept++] = fold;
        }
    }
    run->folds.count = kept;
    for (int32_t i = 0; i < instances.count; i++) {
        unit *instance = &run->constraints.at[instances.at[i]];
        if (!instance->folded) {
            total->parts.at[total->parts.count++] = *instance;
        }
        instance->folded = true;
        instance->constant = false;
    }
}

/* A reciprocal is taken of the total, so the search must see all that as one term. */
static lehr_status fold_under(runtime *run, int32_t position) {
    const unit *heading = &run->constraints.at[position];
    int32_t count = 0;
    while (position + count + 1 < run->constraints.count &&
           heading[count + 1].part->heading == heading->part) {
        count++;
    }
    if (count == 0) {
        return LEHR_OK;
    }
    arena *memory = &run->private->memory;
    hosted_context *context = context_new(run, heading->part, NULL);
    heading_total *total = ARENA_NEW(memory, heading_total, 1);
    unit *parts = ARENA_NEW(memory, unit, count);
    int32_t *members = ARENA_NEW(memory, int32_t, count);
    if (!context || !total || !parts || !members) {
        return fault_no_memory(run->environment.error);
    }
    for (int32_t i = 0; i < count; i++) {
        members[i] = position + 1 + i;
    }
    *total = (heading_total){.parts.at = parts, .weight = heading->hard ? 1 : heading->weight};
    take_parts(run, heading, (lehr_indices){members, count}, total);
    context->seen.shared = total;
    run->folds.at[run->folds.count++] = (unit){.part = heading->part,
                                               .context = &context->seen,
                                               .scorer = &heading_total_scorer,
                                               .combine = LEHR_RECIPROCAL,
                                               .scale = heading_total_scorer.scale,
                                               .hard = heading->hard,
                                               .weight = heading->weight,
                                               .members = {members, count}};
    return LEHR_OK;
}

lehr_status rungs_join(runtime *run) {
    run->folds.at = ARENA_NEW(&run->private->memory, unit, run->constraints.count);
    lehr_status status = run->folds.at ? LEHR_OK : fault_no_memory(run->environment.error);
    for (int32_t i = 0; status == LEHR_OK && i < run->plan->rungs.count; i++) {
        const part *rung = &run->plan->rungs.at[i];
        if (rung->as.rung->join && (!rung->needs || runtime_find(run, rung->needs))) {
            status = join_rung(run, rung);
        }
    }
    for (int32_t i = 0; status == LEHR_OK && i < run->constraints.count; i++) {
        status = run->constraints.at[i].combine == LEHR_RECIPROCAL ? fold_under(run, i) : LEHR_OK;
    }
    return status;
}
