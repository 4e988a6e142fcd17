/* Lets each rung join and fold the constraints that it serves. */
#include "core/runtime/context.h"

#include <string.h>

static lehr_status join_rung(runtime *run, const part *rung) {
    arena *memory = &run->private->memory;
    hosted_context *context = context_new(run, rung, NULL);
    lehr_context **members = ARENA_NEW(memory, lehr_context *, run->constraints.count);
    int32_t *positions = ARENA_NEW(memory, int32_t, run->constraints.count);
    const site *where = site_enter(run, memory, run->around.doing, rung, "join");
    if (!context || !members || !positions || !where) {
        return fault_no_memory(run->around.error);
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
    activity_enter(run->around.doing, NULL);
    return runtime_outcome(run, where, status);
}

static lehr_status add_fold(const hosted_context *rung, const lehr_fold *fold,
                            lehr_indices members) {
    runtime *run = rung->run;
    hosted_context *context = context_new(run, rung->part, NULL);
    lehr_scorer *scorer = ARENA_NEW(rung->memory, lehr_scorer, 1);
    if (!context || !scorer) {
        return fault_no_memory(run->around.error);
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
        return fault_no_memory(run->around.error);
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

lehr_status rungs_join(runtime *run) {
    run->folds.at = ARENA_NEW(&run->private->memory, unit, run->constraints.count);
    lehr_status status = run->folds.at ? LEHR_OK : fault_no_memory(run->around.error);
    for (int32_t i = 0; status == LEHR_OK && i < run->plan->rungs.count; i++) {
        const part *rung = &run->plan->rungs.at[i];
        if (rung->as.rung->join && (!rung->needs || runtime_find(run, rung->needs))) {
            status = join_rung(run, rung);
        }
    }
    return status;
}
