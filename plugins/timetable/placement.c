/* The placement rung's scorer, which serves the rules that no table holds, and its `join`. */
#include "placement.h"

#include "score_cache.h"

typedef struct placement_scorer {
    const placement_rule *source;
    lehr_rule rule;
    score_cache cache; /* an entry per event */
} placement_scorer;

static lehr_status prepare(lehr_context *context, void **shared) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    placement_rule *source = LEHR_NEW(context, placement_rule, 1);
    bool *judged = LEHR_NEW(context, bool, timetable->event_count);
    if (!source || !judged) {
        return LEHR_NO_MEMORY;
    }
    const lehr_placement_rule *definition = &source->definition;
    rule_read_definition(context, &source->definition, sizeof *definition);
    if (!definition->judge || (uint32_t)definition->reads > LEHR_ROOM_ONLY) {
        return context->host->fail(context, LEHR_BAD_PLUGIN,
                                   "a placement rule needs a `judge` and a valid `reads`");
    }
    const lehr_status status =
        rule_basis_open(context, definition->prepare, timetable->event_count, &source->basis);
    if (status != LEHR_OK) {
        return status;
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        judged[event] = rule_covers(&source->basis, event) &&
                        (!definition->concerns ||
                         definition->concerns(&source->basis.blank, &timetable->events[event]));
    }
    source->judged = judged;
    /* Here rather than in `join`, so that a judge that crashes does so under its own name. */
    source->survey = placement_take_survey(source, NULL);
    *shared = source;
    return LEHR_OK;
}

static lehr_status create(lehr_context *context, void **self) {
    const placement_rule *source = context->shared;
    placement_scorer *scorer = LEHR_NEW(context, placement_scorer, 1);
    if (!scorer) {
        return LEHR_NO_MEMORY;
    }
    *scorer = (placement_scorer){.source = source, .rule = source->basis.blank};
    *self = scorer;
    return score_cache_open(context, &scorer->cache, scorer->rule.timetable->event_count,
                            source->basis.combine);
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    placement_scorer *scorer = self;
    lehr_tally total = {0};
    for (int32_t event = 0; event < scorer->cache.entry_count; event++) {
        tally_join(&total, placement_judge_in(scorer->source, &scorer->rule, values, event),
                   scorer->source->basis.combine);
    }
    if (report && total.violations > 0) {
        placement_list_violations(scorer->source, values, report);
    }
    return total;
}

static void reset(void *self, const lehr_value *values) {
    placement_scorer *scorer = self;
    for (int32_t event = 0; event < scorer->cache.entry_count; event++) {
        scorer->cache.entries[event] =
            placement_judge_in(scorer->source, &scorer->rule, values, event);
    }
    score_cache_settle(&scorer->cache);
}

static lehr_tally delta(void *self, const lehr_move *move) {
    placement_scorer *scorer = self;
    score_cache_begin(&scorer->cache);
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, scorer->cache.entry_count);
        if (event >= 0 && scorer->source->judged[event]) {
            score_cache_try(&scorer->cache, event,
                            placement_judge_in(scorer->source, &scorer->rule, move->after, event));
        }
    }
    return score_cache_delta(&scorer->cache);
}

static void commit(void *self, const lehr_move *move) {
    (void)move;
    score_cache_commit(&((placement_scorer *)self)->cache);
}

static void check(void *self, lehr_report *report) {
    placement_list_dead_ends(((const placement_scorer *)self)->source, report);
}

static bool is_constant(const placement_rule *source) {
    const placement_survey *survey = &source->survey;
    const bool count_matters = source->basis.combine == LEHR_MEAN && survey->violated;
    return survey->complete && !survey->cost_varies && !(count_matters && survey->count_varies);
}

typedef struct guide {
    lehr_placement_guide seen; /* first, so that a caller's pointer leads here */
    placement_rules hard;
} guide;

static bool allows(const lehr_placement_guide *seen, int32_t event, lehr_value time,
                   lehr_value room) {
    const guide *inner = (const guide *)seen;
    return placement_violations(inner->hard, LEHR_TIME_AND_ROOM, event, time, room) == 0;
}

/* Declares the rules that no move can change, and takes them off the list. */
static lehr_status drop_constant(lehr_context *context, placement_rules *rules) {
    placement_rule **varying = LEHR_NEW(context, placement_rule *, rules->count);
    lehr_status status = varying ? LEHR_OK : LEHR_NO_MEMORY;
    int32_t count = 0;
    for (int32_t i = 0; status == LEHR_OK && i < rules->count; i++) {
        if (is_constant(rules->at[i])) {
            const lehr_fold fold = {.size = sizeof fold, .members = {&rules->at[i]->position, 1}};
            status = context->host->fold(context, &fold);
        } else {
            varying[count++] = rules->at[i];
        }
    }
    *rules = (placement_rules){varying, count};
    return status;
}

static lehr_status join_hard(lehr_context *context, placement_rules rules, guide *hints) {
    lehr_status status = placement_narrow(context, rules);
    if (status == LEHR_OK) {
        status = drop_constant(context, &rules);
    }
    hints->hard = rules;
    for (int32_t i = 0; i < rules.count; i++) {
        if (rules.at[i]->definition.reads == LEHR_TIME_AND_ROOM) {
            hints->seen.allows = allows;
        }
    }
    return status == LEHR_OK ? placement_fold(context, rules, NULL) : status;
}

static lehr_status join(lehr_context *context, lehr_context *const *members, int32_t count) {
    placement_rules hard = {LEHR_NEW(context, placement_rule *, count), 0};
    placement_rules soft = {LEHR_NEW(context, placement_rule *, count), 0};
    guide *hints = LEHR_NEW(context, guide, 1);
    if (!hard.at || !soft.at || !hints) {
        return LEHR_NO_MEMORY;
    }
    hints->seen.size = sizeof hints->seen;
    for (int32_t i = 0; i < count; i++) {
        placement_rule *source = members[i]->shared;
        placement_rules *list = members[i]->hard ? &hard : &soft;
        source->position = i;
        list->at[list->count++] = source;
    }
    lehr_status status = join_hard(context, hard, hints);
    if (status == LEHR_OK) {
        status = drop_constant(context, &soft);
    }
    if (status == LEHR_OK) {
        status = placement_fold(context, soft, &hints->seen);
    }
    return status == LEHR_OK ? context->host->publish(context, LEHR_PLACEMENT_GUIDE, hints)
                             : status;
}

const lehr_rung placement_rung = {
    .size = sizeof(lehr_rung),
    .name = LEHR_PLACEMENT_RUNG,
    .help = "Rules that judge one event at one time, in one room, or both",
    .needs = LEHR_TIMETABLE,
    .options = scope_options,
    .scorer = &(const lehr_scorer){.size = sizeof(lehr_scorer),
                                   .prepare = prepare,
                                   .create = create,
                                   .evaluate = evaluate,
                                   .reset = reset,
                                   .delta = delta,
                                   .commit = commit,
                                   .check = check},
    .scale = rule_scale,
    .join = join,
};
