/* The resource rung's scorer: it judges whole states, and serves the rules that no fold holds. */
#include "resource.h"

static lehr_status prepare(lehr_context *context, void **shared) {
    resource_rule *source = *shared = LEHR_NEW(context, resource_rule, 1);
    if (!source) {
        return LEHR_NO_MEMORY;
    }
    const lehr_resource_rule *definition = &source->definition;
    rule_read_definition(context, &source->definition, sizeof *definition);
    if (!definition->judge || !definition->of || definition->of >> KIND_COUNT ||
        (uint32_t)definition->span > LEHR_WHOLE_WEEK) {
        return context->host->fail(context, LEHR_BAD_PLUGIN,
                                   "a resource rule needs a `judge`, and a valid `of` and `span`");
    }
    lehr_status status = rule_basis_open(context, definition->prepare, 1, &source->basis);
    if (status != LEHR_OK || context->idle) {
        return status;
    }
    const int32_t day_count = source->basis.blank.timetable->day_count;
    source->reads = source->basis.limits.rooms.count > 0 ? LEHR_TIME_AND_ROOM : definition->reads;
    source->schedules_per_view = definition->span == LEHR_EACH_DAY ? day_count : 1;
    status = resource_list_views(context, source);
    rule_basis_bound(&source->basis, (double)source->views.count * day_count);
    return status == LEHR_OK && source->views.count > INT32_MAX / LEHR_MAX_DAYS
               ? context->host->fail(context, LEHR_NO_MEMORY, "too many schedules to keep")
               : status;
}

schedule_judge resource_judge_for(const resource_rule *source, const scratch_space *spare) {
    const bool weeks_differ = source->basis.blank.timetable->week_count > 1;
    return (schedule_judge){.rule = source->basis.blank,
                            .basis = &source->basis,
                            .judge = source->definition.judge,
                            .of_a_week = weeks_differ ? spare->of_a_week : NULL};
}

schedule_source resource_source_of(const resource_rule *source, const schedule_view *view) {
    const lehr_timetable *timetable = source->basis.blank.timetable;
    const bool is_room = view->kind == LEHR_ROOM;
    return (schedule_source){.events = view->events,
                             .resource = is_room ? NULL : &timetable->resources[view->owner],
                             .room = is_room ? &timetable->rooms[view->owner] : NULL,
                             .span = source->definition.span,
                             .reads = is_room ? LEHR_TIME_AND_ROOM : source->reads};
}

/* Those of a room's view that are in it. The views of one group's rooms follow each other. */
static lehr_indices events_in_room(const resource_rule *source, const schedule_view *view,
                                   scratch_space *spare, const lehr_value *values) {
    if (view->is_first_room) {
        const schedule_view *end = source->views.at + source->views.count;
        for (const schedule_view *room = view; room < end && (room == view || !room->is_first_room);
             room++) {
            spare->last_in_room[room->owner] = NONE;
        }
        scratch_link_by_room(spare, view->events, values);
    }
    int32_t first = view->events.count;
    for (int32_t event = spare->last_in_room[view->owner]; event != NONE;
         event = spare->per_event[event]) {
        spare->events[--first] = event;
    }
    return (lehr_indices){spare->events + first, view->events.count - first};
}

lehr_tally resource_evaluate(const resource_rule *source, scratch_space *spare,
                             const lehr_value *values, lehr_report *report) {
    resource_judge judge = {.judging = resource_judge_for(source, spare),
                            .values = values,
                            .report = report,
                            .items = spare->found};
    judge.judging.rule.explain = report ? resource_explain : NULL;
    lehr_tally total = {0};
    for (int32_t i = 0; i < source->views.count; i++) {
        const schedule_view *view = &source->views.at[i];
        schedule_source whose = resource_source_of(source, view);
        whose.events = whose.room ? events_in_room(source, view, spare, values) : whose.events;
        judge.label = view->label;
        tally_join(
            &total,
            schedule_judge_events(&judge.judging, &whose, values, UINT32_MAX, spare->meetings),
            source->basis.combine);
    }
    return total;
}

typedef struct resource_scorer {
    term_scorer own; /* first, so that it can stand for the whole; without rules if it is folded */
    const resource_rule *source;
} resource_scorer;

static lehr_status create(lehr_context *context, void **self) {
    resource_scorer *scorer = *self = LEHR_NEW(context, resource_scorer, 1);
    if (!scorer) {
        return LEHR_NO_MEMORY;
    }
    scorer->source = context->shared;
    if (scorer->source->term) {
        return resource_term_open(context, scorer->source->term, &scorer->own);
    }
    scorer->own.spare = scratch_of(context);
    return scorer->own.spare ? LEHR_OK : LEHR_NO_MEMORY;
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    const resource_scorer *scorer = self;
    return resource_evaluate(scorer->source, scorer->own.spare, values, report);
}

static void check(void *self, lehr_report *report) {
    resource_check(((const resource_scorer *)self)->source, report);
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
                                   .reset = resource_term_reset,
                                   .delta = resource_rule_delta,
                                   .commit = resource_rule_commit,
                                   .check = check},
    .scale = rule_scale,
    .join = resource_join,
};
