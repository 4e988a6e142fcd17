/* The placement rung's scorer, which makes the reports and serves the rules that no fold holds. */
#include "placement.h"

#include "scope_names.h"
#include "score_cache.h"

typedef struct placement_scorer {
    const placement_rule *source;
    lehr_rule rule;
    scratch_space *spare;
    score_cache cache; /* an entry for each of the rule's events */
    int32_t *entries;  /* per event: its entry, or NONE; NULL for a rule on few events */
} placement_scorer;

static lehr_status drop_unconcerned(lehr_context *context, placement_rule *source) {
    rule_basis *basis = &source->basis;
    index_list *kept = &scope_names_of(context)->indices;
    kept->count = 0;
    for (int32_t i = 0; i < basis->events.count; i++) {
        const int32_t event = basis->events.at[i];
        if (source->definition.concerns(&basis->blank, &basis->blank.timetable->events[event]) &&
            !LIST_ADD(context, *kept, event)) {
            return LEHR_NO_MEMORY;
        }
    }
    if (kept->count < basis->events.count) {
        basis->events = index_list_copy(context, kept);
    }
    return basis->events.at ? LEHR_OK : LEHR_NO_MEMORY;
}

static lehr_status prepare(lehr_context *context, void **shared) {
    placement_rule *source = *shared = LEHR_NEW(context, placement_rule, 1);
    if (!source) {
        return LEHR_NO_MEMORY;
    }
    const lehr_placement_rule *definition = &source->definition;
    rule_read_definition(context, &source->definition, sizeof *definition);
    if (!definition->judge || (uint32_t)definition->reads > LEHR_ROOM_ONLY) {
        return context->host->fail(context, LEHR_BAD_PLUGIN,
                                   "a placement rule needs a `judge` and a valid `reads`");
    }
    if (scope_has_per(context)) {
        return context->host->fail(context, LEHR_BAD_SETTINGS,
                                   "%s: this rule judges each class by itself, so 'per' would "
                                   "change nothing; pick its classes with 'classes'",
                                   context->rung_options[SCOPE_PER].origin);
    }
    lehr_status status = rule_basis_open(context, definition->prepare,
                                         lehr_timetable_of(context)->event_count, &source->basis);
    if (status != LEHR_OK || context->idle) {
        return status;
    }
    status = definition->concerns ? drop_unconcerned(context, source) : LEHR_OK;
    if (status == LEHR_OK) {
        const bool has_rooms = source->basis.limits.rooms.count > 0;
        source->reads = has_rooms && definition->reads == LEHR_TIME_ONLY ? LEHR_TIME_AND_ROOM
                                                                         : definition->reads;
        /* Here rather than in `join`, so that a judge that crashes does so under its own name. */
        const bool is_surveyed_again = context->hard && source->reads == LEHR_TIME_AND_ROOM;
        source->survey = is_surveyed_again ? placement_take_short_survey(source)
                                           : placement_take_survey(source, NULL);
    }
    return status;
}

static lehr_status open_cache(lehr_context *context, placement_scorer *scorer) {
    enum { FEW = 16 }; /* one in so many */
    const rule_basis *basis = &scorer->source->basis;
    const int32_t event_count = scorer->rule.timetable->event_count;
    if (basis->events.count > event_count / FEW) {
        scorer->entries = LEHR_NEW(context, int32_t, event_count);
        if (!scorer->entries) {
            return LEHR_NO_MEMORY;
        }
        for (int32_t event = 0; event < event_count; event++) {
            scorer->entries[event] = sorted_find(basis->events, event);
        }
    }
    return score_cache_open(context, &scorer->cache, basis->events.count, basis->combine);
}

static lehr_status create(lehr_context *context, void **self) {
    const placement_rule *source = context->shared;
    placement_scorer *scorer = *self = LEHR_NEW(context, placement_scorer, 1);
    scratch_space *spare = scratch_of(context);
    if (!scorer || !spare) {
        return LEHR_NO_MEMORY;
    }
    *scorer = (placement_scorer){.source = source, .rule = source->basis.blank, .spare = spare};
    return source->basis.is_folded ? LEHR_OK : open_cache(context, scorer);
}

lehr_tally placement_evaluate(const placement_rule *source, const lehr_value *values) {
    lehr_rule rule = source->basis.blank;
    lehr_tally total = {0};
    for (int32_t i = 0; i < source->basis.events.count; i++) {
        const int32_t event = source->basis.events.at[i];
        if (scope_has_room(&source->basis.limits, lehr_room_of(values, event))) {
            tally_join(&total, placement_judge_in(source, &rule, values, event),
                       source->basis.combine);
        }
    }
    return total;
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const placement_rule *source = ((const placement_scorer *)self)->source;
    lehr_tally total = placement_evaluate(source, values);
    if (source->basis.is_folded && total.sum == 0) {
        total.count = 0; /* a mean that never costs is a constant, however many parts it has */
    }
    if (report && total.violations > 0) {
        placement_list_violations(source, values, report);
    }
    return total;
}

static void reset(void *self, const lehr_value *values) {
    placement_scorer *scorer = self;
    const int32_t *events = scorer->source->basis.events.at;
    for (int32_t i = 0; i < scorer->cache.entry_count; i++) {
        scorer->cache.entries[i] =
            placement_judge_in(scorer->source, &scorer->rule, values, events[i]);
    }
    score_cache_settle(&scorer->cache);
}

static lehr_tally delta(void *self, const lehr_move *move) {
    placement_scorer *scorer = self;
    score_cache_begin(&scorer->cache);
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, scorer->rule.timetable->event_count);
        if (event < 0) {
            continue;
        }
        const int32_t entry = scorer->entries ? scorer->entries[event]
                                              : sorted_find(scorer->source->basis.events, event);
        if (entry != NONE) {
            score_cache_try(&scorer->cache, entry,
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
    const placement_scorer *scorer = self;
    placement_list_dead_ends(scorer->source, scorer->spare, report);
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
    .join = placement_join,
};
