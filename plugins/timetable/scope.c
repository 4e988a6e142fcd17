#include "scope.h"

#include <lehr/timetable_text.h>

static const lehr_kind option_kinds[] = {LEHR_LECTURER, LEHR_COHORT, LEHR_PROGRAMME, LEHR_COURSE};
enum { OPTION_COUNT = sizeof option_kinds / sizeof *option_kinds };

const lehr_option scope_options[] = {
    {.name = "lecturers", .type = LEHR_ITEMS, .help = "Limits the rule to these lecturers"},
    {.name = "cohorts", .type = LEHR_ITEMS, .help = "Limits the rule to these cohorts"},
    {.name = "programmes", .type = LEHR_ITEMS, .help = "Limits the rule to these programmes"},
    {.name = "courses", .type = LEHR_ITEMS, .help = "Limits the rule to these courses"},
    {.name = NULL}};

enum { ALIAS_COUNT = 3 };

/* A resource answers to its id and its name, and a course to the code of its meetings too. */
static const char *alias(const lehr_timetable *timetable, const lehr_resource *resource,
                         int which) {
    if (which == 2 && resource->kind == LEHR_COURSE && resource->events.count > 0) {
        return timetable->events[resource->events.at[0]].code;
    }
    return which == 1 ? resource->name : resource->id;
}

static lehr_status refuse(lehr_context *context, int option, const char *name) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    const char *nearest = NULL;
    int32_t least = INT32_MAX;
    for (int32_t i = 0; i < timetable->resource_count; i++) {
        const lehr_resource *resource = &timetable->resources[i];
        for (int which = 0; resource->kind == option_kinds[option] && which < ALIAS_COUNT;
             which++) {
            const char *known = alias(timetable, resource, which);
            const int32_t distance = context->host->name_distance(name, known);
            if (known[0] && distance < least) {
                least = distance;
                nearest = known;
            }
        }
    }
    const char *origin = context->rung_options[option].origin;
    const char *kind = lehr_kind_text(option_kinds[option]);
    if (!nearest) {
        return context->host->fail(context, LEHR_BAD_SETTINGS,
                                   "%s: unknown %s '%s'; the input has no %s", origin, kind, name,
                                   scope_options[option].name);
    }
    return context->host->fail(context, LEHR_BAD_SETTINGS,
                               "%s: unknown %s '%s'; did you mean '%s'?", origin, kind, name,
                               nearest);
}

/* False if no resource of the kind has that name. */
static bool mark_named(const lehr_timetable *timetable, lehr_kind kind, const char *name,
                       bool *resources) {
    bool found = false;
    for (int32_t i = 0; i < timetable->resource_count; i++) {
        const lehr_resource *resource = &timetable->resources[i];
        for (int which = 0; resource->kind == kind && which < ALIAS_COUNT; which++) {
            if (lehr_same_name(alias(timetable, resource, which), name)) {
                resources[i] = found = true;
            }
        }
    }
    return found;
}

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

lehr_status scope_read(lehr_context *context, scope *limits) {
    const lehr_timetable *timetable = lehr_timetable_of(context);
    *limits = (scope){0};
    uint32_t limited_kinds = 0;
    for (int option = 0; option < OPTION_COUNT; option++) {
        limited_kinds |= context->rung_options[option].item_count > 0 ? option_kinds[option] : 0;
    }
    if (!limited_kinds) {
        return LEHR_OK;
    }
    bool *resources = LEHR_NEW(context, bool, timetable->resource_count);
    bool *events = LEHR_NEW(context, bool, timetable->event_count);
    if (!resources || !events) {
        return LEHR_NO_MEMORY;
    }
    for (int option = 0; option < OPTION_COUNT; option++) {
        const lehr_setting *names = &context->rung_options[option];
        for (int32_t i = 0; i < names->item_count; i++) {
            if (!mark_named(timetable, option_kinds[option], names->items[i], resources)) {
                return refuse(context, option, names->items[i]);
            }
        }
    }
    *limits = (scope){.events = events, .resources = resources, .kinds = limited_kinds};
    for (int32_t i = 0; i < timetable->resource_count; i++) {
        resources[i] |= (timetable->resources[i].kind & limited_kinds) == 0;
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        events[event] = scope_covers(limits, timetable, event, limited_kinds);
    }
    return LEHR_OK;
}

lehr_status scope_events(lehr_context *context, const bool **in_scope) {
    scope limits;
    const lehr_status status = scope_read(context, &limits);
    *in_scope = limits.events;
    return status;
}
