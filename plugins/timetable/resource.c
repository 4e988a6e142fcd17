/* The resource rung's scorer: it asks a rule's judge about the schedules that a move touches. */
#include "resource.h"

#include "score_cache.h"

/* One kind of resource that a rule judges. */
typedef struct judged_kind {
    schedules *live;  /* in the index */
    schedules afresh; /* for whole states, which must leave the index alone */
    int32_t first_entry;
} judged_kind;

typedef struct resource_scorer {
    resource_judge judge;
    score_cache cache; /* an entry per schedule */
    int32_t kind_count;
    judged_kind kinds[KIND_COUNT];
} resource_scorer;

/* Names of the kinds that the rule judges pick its resources. Other names pick those who have a
 * class with them. */
static bool is_in_scope(const resource_rule *source, int32_t index) {
    const lehr_timetable *timetable = source->basis.blank.timetable;
    const lehr_resource *resource = &timetable->resources[index];
    const scope *limits = &source->basis.limits;
    if ((limits->kinds & source->definition.of) &&
        !((limits->kinds & resource->kind) && limits->resources[index])) {
        return false;
    }
    for (int32_t i = 0; i < resource->events.count; i++) {
        if (scope_covers(limits, timetable, resource->events.at[i], ~source->definition.of)) {
            return true;
        }
    }
    return false;
}

static double most_schedules(const lehr_timetable *timetable, uint32_t kinds) {
    double owners = kinds & LEHR_ROOM ? timetable->room_count : 0;
    for (int32_t i = 0; i < timetable->resource_count; i++) {
        owners += (timetable->resources[i].kind & kinds) != 0;
    }
    return owners * timetable->day_count;
}

static lehr_status prepare(lehr_context *context, void **shared) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    resource_rule *source = LEHR_NEW(context, resource_rule, 1);
    bool *judged = LEHR_NEW(context, bool, timetable->resource_count);
    if (!source || !judged) {
        return LEHR_NO_MEMORY;
    }
    const lehr_resource_rule *definition = &source->definition;
    rule_read_definition(context, &source->definition, sizeof *definition);
    if (!definition->judge || !definition->of || definition->of >> KIND_COUNT ||
        (uint32_t)definition->span > LEHR_WHOLE_WEEK) {
        return context->host->fail(context, LEHR_BAD_PLUGIN,
                                   "a resource rule needs a `judge`, and a valid `of` and `span`");
    }
    const lehr_status status = rule_basis_open(
        context, definition->prepare, most_schedules(timetable, definition->of), &source->basis);
    for (int32_t i = 0; status == LEHR_OK && i < timetable->resource_count; i++) {
        const lehr_resource *resource = &timetable->resources[i];
        judged[i] = (resource->kind & definition->of) && is_in_scope(source, i) &&
                    (!definition->concerns || definition->concerns(&source->basis.blank, resource));
    }
    source->judged = judged;
    *shared = source;
    return status;
}

static lehr_status open_judge(lehr_context *context, resource_judge *judge) {
    const resource_rule *source = context->shared;
    const lehr_timetable *timetable = source->basis.blank.timetable;
    *judge = (resource_judge){.rule = source->basis.blank,
                              .source = source,
                              .items = LEHR_NEW(context, int32_t, timetable->event_count)};
    if (timetable->week_count > 1) {
        judge->of_a_week = LEHR_NEW(context, lehr_meeting, timetable->event_count);
    }
    const bool complete = judge->items && (judge->of_a_week || timetable->week_count <= 1);
    return complete ? LEHR_OK : LEHR_NO_MEMORY;
}

static lehr_status create(lehr_context *context, void **self) {
    const resource_rule *source = context->shared;
    resource_scorer *scorer = LEHR_NEW(context, resource_scorer, 1);
    schedules *index = context->host->index(context, SCHEDULES);
    lehr_status status = scorer && index ? open_judge(context, &scorer->judge) : LEHR_NO_MEMORY;
    int32_t entry_count = 0;
    for (int32_t i = 0; status == LEHR_OK && i < source->used_count; i++) {
        const schedule_layout *layout = &source->layouts->at[source->used[i]];
        judged_kind *kind = &scorer->kinds[scorer->kind_count++];
        kind->live = &index[source->used[i]];
        kind->first_entry = entry_count;
        entry_count += layout->schedule_count;
        status = schedules_open(context, layout, &kind->afresh);
    }
    *self = scorer;
    return status == LEHR_OK
               ? score_cache_open(context, &scorer->cache, entry_count, source->basis.combine)
               : status;
}

LEHR_INLINE lehr_tally judge_once(resource_judge *judge, const lehr_schedule *schedule,
                                  double scale) {
    judge->schedule = schedule;
    judge->source->definition.judge(&judge->rule, schedule);
    return rule_take(&judge->source->basis, &judge->rule, scale);
}

/* A sum counts a kind of week by its share of all weeks, and a mean once for each week. */
static lehr_tally judge_kind_of_week(resource_judge *judge, const lehr_schedule *schedule) {
    const rule_basis *basis = &judge->source->basis;
    const int32_t weeks = lehr_bit_count(judge->weeks);
    if (basis->combine == LEHR_WORST) {
        return judge_once(judge, schedule, basis->scale);
    }
    if (basis->combine != LEHR_MEAN) {
        return judge_once(judge, schedule,
                          basis->scale * weeks / judge->rule.timetable->week_count);
    }
    lehr_tally tally = judge_once(judge, schedule, basis->scale * weeks);
    tally.count *= weeks;
    return tally;
}

/* Two weeks are of one kind if the same meetings take place in them. */
static lehr_tally judge_by_week(resource_judge *judge, const lehr_schedule *whole) {
    uint64_t left = 0;
    for (int32_t i = 0; i < whole->count; i++) {
        left |= whole->meetings[i].time->weeks;
    }
    lehr_tally total = {0};
    for (; left; left &= ~judge->weeks) {
        const uint64_t week = lehr_bit(lehr_lowest_bit(left));
        lehr_schedule schedule = *whole;
        schedule.meetings = judge->of_a_week;
        schedule.count = 0;
        judge->weeks = left;
        for (int32_t i = 0; i < whole->count; i++) {
            const uint64_t weeks = whole->meetings[i].time->weeks;
            judge->weeks &= weeks & week ? weeks : ~weeks;
            judge->of_a_week[schedule.count] = whole->meetings[i];
            schedule.count += (weeks & week) != 0;
        }
        tally_join(&total, judge_kind_of_week(judge, &schedule), judge->source->basis.combine);
    }
    return total;
}

LEHR_INLINE bool is_judged(const resource_rule *source, const schedule_copy *copy) {
    return copy->schedule.room || source->judged[copy->owner];
}

LEHR_INLINE lehr_tally judge_copy(resource_judge *judge, const schedule_copy *copy) {
    if (copy->schedule.count == 0) {
        return (lehr_tally){0};
    }
    return judge->of_a_week ? judge_by_week(judge, &copy->schedule)
                            : judge_once(judge, &copy->schedule, judge->source->basis.scale);
}

static lehr_tally judge_present(resource_judge *judge, schedules *all, const lehr_value *values,
                                int32_t index) {
    const schedule_copy *copy = schedules_read(all, values, index);
    return is_judged(judge->source, copy) ? judge_copy(judge, copy) : (lehr_tally){0};
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    resource_scorer *scorer = self;
    resource_judge judge = scorer->judge;
    judge.values = values;
    judge.report = report;
    judge.rule.explain = report ? resource_explain : NULL;
    lehr_tally total = {0};
    for (judged_kind *kind = scorer->kinds; kind < scorer->kinds + scorer->kind_count; kind++) {
        schedules_reset(&kind->afresh, values);
        for (int32_t i = 0; i < kind->afresh.layout->schedule_count; i++) {
            tally_join(&total, judge_present(&judge, &kind->afresh, values, i),
                       judge.source->basis.combine);
        }
    }
    return total;
}

static void reset(void *self, const lehr_value *values) {
    resource_scorer *scorer = self;
    for (judged_kind *kind = scorer->kinds; kind < scorer->kinds + scorer->kind_count; kind++) {
        for (int32_t i = 0; i < kind->live->layout->schedule_count; i++) {
            scorer->cache.entries[kind->first_entry + i] =
                judge_present(&scorer->judge, kind->live, values, i);
        }
    }
    score_cache_settle(&scorer->cache);
}

LEHR_HOT static lehr_tally delta(void *self, const lehr_move *move) {
    resource_scorer *scorer = self;
    const resource_rule *source = scorer->judge.source;
    const bool reads_rooms = source->definition.reads != LEHR_TIME_ONLY;
    score_cache_begin(&scorer->cache);
    for (judged_kind *kind = scorer->kinds; kind < scorer->kinds + scorer->kind_count; kind++) {
        schedules_try(kind->live, move);
        const schedule_copy *end = kind->live->copies + kind->live->copy_count;
        for (const schedule_copy *copy = kind->live->copies; copy < end; copy++) {
            if ((reads_rooms || copy->retimed) && is_judged(source, copy)) {
                score_cache_try(&scorer->cache, kind->first_entry + copy->number,
                                judge_copy(&scorer->judge, copy));
            }
        }
    }
    return score_cache_delta(&scorer->cache);
}

static void commit(void *self, const lehr_move *move) {
    (void)move;
    score_cache_commit(&((resource_scorer *)self)->cache);
}

static void check(void *self, lehr_report *report) {
    resource_check(((const resource_scorer *)self)->judge.source, report);
}

const lehr_rung resource_rung = {
    .size = sizeof(lehr_rung),
    .name = LEHR_RESOURCE_RUNG,
    .help = "Rules that judge the day or week of a lecturer, cohort, programme, course or room",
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
    .join = resource_join,
};
