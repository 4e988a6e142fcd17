/* Lets the resource rules that look at the same schedules share them. */
#include "resource.h"

static bool judges_any(const resource_rule *source, lehr_kind kind) {
    const lehr_timetable *timetable = source->basis.blank.timetable;
    for (int32_t i = 0; i < timetable->resource_count; i++) {
        if (source->judged[i] && timetable->resources[i].kind == kind) {
            return true;
        }
    }
    return kind == LEHR_ROOM && (source->definition.of & LEHR_ROOM);
}

/* A room's schedule has only the events in a rule's scope, so rooms are shared within one scope. */
static bool can_share(const schedule_layout *layout, const resource_rule *source, lehr_kind kind) {
    if (layout->kind != kind || layout->span != source->definition.span) {
        return false;
    }
    for (int32_t event = 0; kind == LEHR_ROOM && event < layout->timetable->event_count; event++) {
        if (layout->included[event] != rule_covers(&source->basis, event)) {
            return false;
        }
    }
    return true;
}

static lehr_status enrol(lehr_context *context, schedule_layouts *layouts, resource_rule *source,
                         lehr_kind kind) {
    const lehr_timetable *timetable = source->basis.blank.timetable;
    const int32_t candidates =
        kind == LEHR_ROOM ? timetable->event_count : timetable->resource_count;
    int32_t at = 0;
    while (at < layouts->count && !can_share(&layouts->at[at], source, kind)) {
        at++;
    }
    schedule_layout *layout = &layouts->at[at];
    if (at == layouts->count) {
        layouts->count++;
        *layout = (schedule_layout){.timetable = timetable,
                                    .kind = kind,
                                    .span = source->definition.span,
                                    .included = LEHR_NEW(context, bool, candidates)};
    }
    if (!layout->included) {
        return LEHR_NO_MEMORY;
    }
    layout->has_rooms |= kind == LEHR_ROOM || source->definition.reads != LEHR_TIME_ONLY;
    for (int32_t i = 0; i < candidates; i++) {
        layout->included[i] |= kind == LEHR_ROOM
                                   ? rule_covers(&source->basis, i)
                                   : source->judged[i] && timetable->resources[i].kind == kind;
    }
    source->used[source->used_count++] = at;
    return LEHR_OK;
}

static lehr_status enrol_rule(lehr_context *context, schedule_layouts *layouts,
                              resource_rule *source, int32_t position) {
    lehr_status status = LEHR_OK;
    source->layouts = layouts;
    for (int bit = 0; status == LEHR_OK && bit < KIND_COUNT; bit++) {
        const lehr_kind kind = (lehr_kind)(1U << bit);
        status = judges_any(source, kind) ? enrol(context, layouts, source, kind) : LEHR_OK;
    }
    if (status == LEHR_OK && source->used_count == 0) {
        const lehr_fold constant = {.size = sizeof constant, .members = {&position, 1}};
        status = context->host->fold(context, &constant);
    }
    return status;
}

lehr_status resource_join(lehr_context *context, lehr_context *const *members, int32_t count) {
    schedule_layouts *layouts = LEHR_NEW(context, schedule_layouts, 1);
    schedule_layout *at = LEHR_NEW(context, schedule_layout, (size_t)count * KIND_COUNT);
    if (!layouts || !at) {
        return LEHR_NO_MEMORY;
    }
    layouts->at = at;
    lehr_status status = LEHR_OK;
    for (int32_t i = 0; status == LEHR_OK && i < count; i++) {
        status = enrol_rule(context, layouts, members[i]->shared, i);
    }
    for (int32_t i = 0; status == LEHR_OK && i < layouts->count; i++) {
        status = schedule_layout_finish(context, &at[i]);
    }
    return status == LEHR_OK ? context->host->publish(context, SCHEDULES, layouts) : status;
}

/* The array ends with one that has no layout. */
static lehr_status create(lehr_context *context, void **self) {
    const schedule_layouts *layouts = context->host->find(context, SCHEDULES);
    schedules *index = LEHR_NEW(context, schedules, layouts->count + 1);
    lehr_status status = index ? LEHR_OK : LEHR_NO_MEMORY;
    for (int32_t i = 0; status == LEHR_OK && i < layouts->count; i++) {
        status = schedules_open(context, &layouts->at[i], &index[i]);
    }
    *self = index;
    return status;
}

static void reset(void *self, const lehr_value *values) {
    for (schedules *all = self; all->layout; all++) {
        schedules_reset(all, values);
    }
}

static void commit(void *self, const lehr_move *move) {
    for (schedules *all = self; all->layout; all++) {
        schedules_commit(all, move);
    }
}

const lehr_index schedule_index = {.size = sizeof(lehr_index),
                                   .name = SCHEDULES,
                                   .create = create,
                                   .reset = reset,
                                   .commit = commit};
