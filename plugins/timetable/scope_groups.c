/* Parts the events of a scope into groups, by the values of a column. */
#include "scope_names.h"

#include <lehr/timetable_rows.h>

#include <stdlib.h>

lehr_indices scope_group_events(lehr_context *context, const scope_group *group) {
    index_list events = {.at = LEHR_NEW(context, int32_t, group->count)};
    for (; events.at && events.count < group->count; events.count++) {
        events.at[events.count] = group->members[events.count].event;
    }
    index_list_sort(&events);
    return (lehr_indices){events.at, events.count};
}

/* The second room of a meeting is an event, but no class that a user could mean. */
static bool is_extra_room(const scope_names *names, int32_t event) {
    return lehr_attribute_text(names->timetable->events[event].attributes, LEHR_EXTRA_ROOM_OF)[0];
}

/* Fills `names->members`. */
static lehr_status list_members(lehr_context *context, scope_names *names, const scope *limits) {
    const bool are_named = scope_names_classes(context);
    names->members.count = 0;
    const lehr_status status = are_named ? scope_find_classes(context, names) : LEHR_OK;
    for (int32_t i = 0; !are_named && i < limits->events.count; i++) {
        if (!LIST_ADD(context, names->members, (scope_member){limits->events.at[i], 0})) {
            return LEHR_NO_MEMORY;
        }
    }
    int32_t kept = 0;
    for (int32_t i = 0; i < names->members.count; i++) {
        const int32_t event = names->members.at[i].event;
        if (scope_has_event(limits, event) &&
            (context->items.count > 0 || !is_extra_room(names, event))) {
            names->members.at[kept++] = names->members.at[i];
        }
    }
    names->members.count = kept;
    return status;
}

/* A member under one of its values, which is a resource or a position among a column's texts. */
typedef struct valued_member {
    int32_t value;
    int32_t member; /* a position in `names->members` */
} valued_member;

static int by_value(const void *left, const void *right) {
    const valued_member *a = left;
    const valued_member *b = right;
    return a->value != b->value ? compare_numbers(a->value, b->value)
                                : compare_numbers(a->member, b->member);
}

/* Gives their number, and writes them unless `found` is NULL. A lecturer whom the scope leaves out
 * has no group, even with a class that is in scope through another. */
static int32_t list_values(const scope_names *names, const scope *limits, const column *per,
                           valued_member *found) {
    int32_t count = 0;
    for (int32_t member = 0; member < names->members.count; member++) {
        const int32_t event = names->members.at[member].event;
        const lehr_indices values = per->kind ? names->timetable->events[event].resources
                                              : (lehr_indices){&per->value_of[event], 1};
        for (int32_t i = 0; i < values.count; i++) {
            const int32_t value = values.at[i];
            const bool counts = per->kind ? names->timetable->resources[value].kind == per->kind &&
                                                (!limits->resources || limits->resources[value])
                                          : value != NONE;
            if (counts && found) {
                found[count] = (valued_member){value, member};
            }
            count += counts;
        }
    }
    return count;
}

static lehr_status part_by_column(lehr_context *context, const scope_names *names,
                                  const scope *limits, const column *per, scope_groups *groups) {
    const int32_t count = list_values(names, limits, per, NULL);
    valued_member *sorted = LEHR_NEW(context, valued_member, count);
    scope_member *members = LEHR_NEW(context, scope_member, count);
    if (!sorted || !members) {
        return LEHR_NO_MEMORY;
    }
    list_values(names, limits, per, sorted);
    qsort(sorted, (size_t)count, sizeof *sorted, by_value);
    LIST(scope_group) found = {0};
    for (int32_t i = 0; i < count; i++) {
        const int32_t value = sorted[i].value;
        if (i == 0 || value != sorted[i - 1].value) {
            const char *label =
                context->host->format(context, "%s %s", per->name,
                                      per->kind ? names->timetable->resources[value].id
                                                : per->values.entries.at[value].name);
            if (!label || !LIST_ADD(context, found, (scope_group){&members[i], 0, label})) {
                return LEHR_NO_MEMORY;
            }
        }
        members[i] = names->members.at[sorted[i].member];
        found.at[found.count - 1].count++;
    }
    *groups = (scope_groups){found.at, found.count};
    return LEHR_OK;
}

static lehr_status keep_whole(lehr_context *context, const scope_names *names,
                              scope_groups *groups) {
    scope_group *group = LEHR_NEW(context, scope_group, 1);
    scope_member *members = LEHR_NEW(context, scope_member, names->members.count);
    if (!group || !members) {
        return LEHR_NO_MEMORY;
    }
    memcpy(members, names->members.at, (size_t)names->members.count * sizeof *members);
    *group = (scope_group){members, names->members.count, ""};
    *groups = (scope_groups){group, 1};
    return LEHR_OK;
}

lehr_status scope_list_groups(lehr_context *context, const scope *limits, const char *usual_per,
                              scope_groups *groups) {
    *groups = (scope_groups){0};
    scope_names *names = scope_names_of(context);
    lehr_status status = names ? list_members(context, names, limits) : LEHR_NO_MEMORY;
    if (status != LEHR_OK) {
        return status;
    }
    const lehr_setting *key = &context->rung_options[SCOPE_PER];
    if (!scope_has_per(context) && !usual_per) {
        return names->members.count > 0 ? keep_whole(context, names, groups) : LEHR_OK;
    }
    column *per = NULL;
    status = scope_has_per(context)
                 ? scope_find_column(context, names, key->text, key->origin, &per)
                 : scope_find_column(context, names, usual_per, NULL, &per);
    return per ? part_by_column(context, names, limits, per, groups) : status;
}
