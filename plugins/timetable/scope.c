#include "scope_names.h"

const lehr_option scope_options[] = {SCOPE_OPTIONS, {.name = NULL}};

bool scope_covers(const scope *limits, const lehr_timetable *timetable, int32_t event,
                  uint32_t kinds) {
    const lehr_indices own = timetable->events[event].resources;
    uint32_t missing = kinds & limits->kinds;
    for (int32_t i = 0; missing && i < own.count; i++) {
        missing &= limits->resources[own.at[i]] ? ~(uint32_t)timetable->resources[own.at[i]].kind
                                                : missing;
    }
    return missing == 0;
}

bool list_resources(lehr_context *context, lehr_indices events, uint32_t kinds, index_list *list) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    list->count = 0;
    for (int32_t i = 0; i < events.count; i++) {
        const lehr_indices own = timetable->events[events.at[i]].resources;
        for (int32_t j = 0; j < own.count; j++) {
            if ((timetable->resources[own.at[j]].kind & kinds) &&
                !LIST_ADD(context, *list, own.at[j])) {
                return false;
            }
        }
    }
    index_list_sort(list);
    return true;
}

static lehr_status keep_sorted(lehr_context *context, index_list *list, lehr_indices *kept) {
    index_list_sort(list);
    *kept = index_list_copy(context, list);
    return kept->at ? LEHR_OK : LEHR_NO_MEMORY;
}

/* Judges read these flags directly, as lehr_rule.in_scope, so a list cannot stand in for them. */
static const bool *flag_resources(lehr_context *context, scope_names *names, const scope *limits) {
    const lehr_timetable *timetable = names->timetable;
    const int32_t number = catalogue_add(context, &names->named_resources, limits->named.at,
                                         (size_t)limits->named.count * sizeof *limits->named.at);
    if (number < names->resource_flags.count) {
        return number < 0 ? NULL : names->resource_flags.at[number];
    }
    bool *flags = LEHR_NEW(context, bool, timetable->resource_count);
    if (!flags || !LIST_ADD(context, names->resource_flags, flags)) {
        return NULL;
    }
    for (int32_t i = 0; i < timetable->resource_count; i++) {
        flags[i] = (timetable->resources[i].kind & limits->kinds) == 0;
    }
    for (int32_t i = 0; i < limits->named.count; i++) {
        flags[limits->named.at[i]] = true;
    }
    return flags;
}

static lehr_status read_resources(lehr_context *context, scope_names *names, scope *limits) {
    lehr_status status = LEHR_OK;
    names->indices.count = 0;
    for (int option = 0; status == LEHR_OK && option < SCOPE_KIND_COUNT; option++) {
        if (context->rung_options[option].item_count > 0) {
            limits->kinds |= 1U << option;
            status = scope_find_resources(context, names, option);
        }
    }
    if (status != LEHR_OK || !limits->kinds) {
        return status;
    }
    if (keep_sorted(context, &names->indices, &limits->named) == LEHR_OK) {
        limits->resources = flag_resources(context, names, limits);
    }
    return limits->resources ? LEHR_OK : LEHR_NO_MEMORY;
}

static lehr_status read_rooms(lehr_context *context, scope_names *names, scope *limits) {
    names->indices.count = 0;
    const lehr_status status = scope_find_rooms(context, names);
    return status == LEHR_OK ? keep_sorted(context, &names->indices, &limits->rooms) : status;
}

static lehr_status read_classes(lehr_context *context, scope_names *names, scope *limits) {
    const lehr_status status = scope_find_classes(context, names);
    if (status != LEHR_OK) {
        return status;
    }
    limits->limits_events = limits->limits_classes = true;
    limits->events = limits->classes =
        scope_group_events(context, &(scope_group){names->members.at, names->members.count, ""});
    return limits->classes.at ? LEHR_OK : LEHR_NO_MEMORY;
}

/* The limited kind whose named resources have the fewest events, or 0 if `classes` has fewer. */
static uint32_t rarest_kind(const lehr_timetable *timetable, const scope *limits) {
    int64_t counts[SCOPE_KIND_COUNT] = {0};
    for (int32_t i = 0; i < limits->named.count; i++) {
        const lehr_resource *resource = &timetable->resources[limits->named.at[i]];
        counts[lehr_lowest_bit(resource->kind)] += resource->events.count;
    }
    int64_t fewest = limits->classes.count;
    uint32_t rarest = 0;
    FOR_BITS(bit, limits->kinds) {
        if (counts[bit] < fewest) {
            fewest = counts[bit];
            rarest = 1U << bit;
        }
    }
    return rarest;
}

static lehr_status match_every_key(lehr_context *context, scope_names *names, scope *limits) {
    const lehr_timetable *timetable = names->timetable;
    const uint32_t kind = rarest_kind(timetable, limits);
    index_list *list = &names->indices;
    list->count = 0;
    bool listed = kind || index_list_append(context, list, limits->classes);
    for (int32_t i = 0; listed && i < limits->named.count; i++) {
        const lehr_resource *resource = &timetable->resources[limits->named.at[i]];
        listed = resource->kind != kind || index_list_append(context, list, resource->events);
    }
    int32_t kept = 0;
    for (int32_t i = 0; i < list->count; i++) {
        if (scope_has_event(limits, list->at[i]) &&
            scope_covers(limits, timetable, list->at[i], limits->kinds)) {
            list->at[kept++] = list->at[i];
        }
    }
    list->count = kept;
    limits->limits_events = true;
    return listed ? keep_sorted(context, list, &limits->events) : LEHR_NO_MEMORY;
}

lehr_status scope_read(lehr_context *context, scope *limits) {
    *limits = (scope){0};
    scope_names *names = scope_names_of(context);
    if (!names) {
        return LEHR_NO_MEMORY;
    }
    limits->events = limits->classes = names->all_events;
    lehr_status status = read_resources(context, names, limits);
    if (status == LEHR_OK && context->rung_options[SCOPE_ROOMS].item_count > 0) {
        status = read_rooms(context, names, limits);
    }
    if (status == LEHR_OK && scope_names_classes(context)) {
        status = read_classes(context, names, limits);
    }
    return status == LEHR_OK && limits->kinds ? match_every_key(context, names, limits) : status;
}
