/* Works out from its scope whom a resource rule judges, and which of their events it sees. */
#include "resource.h"

#include "joint_classes.h"
#include "scope_names.h"

typedef struct view_maker {
    lehr_context *context;
    resource_rule *source;
    index_list *spare;
    lehr_indices judged; /* resources, ascending */
    int32_t capacity;    /* of the rule's views */
} view_maker;

static bool add_view(view_maker *maker, schedule_view view) {
    resource_rule *source = maker->source;
    const rule_basis *basis = &source->basis;
    const bool has_joint = view.kind == LEHR_ROOM ? basis->joint != NULL
                                                  : any_taught_together(basis->blank.timetable,
                                                                        basis->joint, view.events);
    view.is_filtered =
        view.is_partial || has_joint || (view.kind != LEHR_ROOM && basis->limits.rooms.count > 0);
    if (!list_reserve(maker->context, &source->views.at, source->views.count, &maker->capacity,
                      sizeof view)) {
        return false;
    }
    source->views.at[source->views.count++] = view;
    return true;
}

static bool has_class_in_scope(const resource_rule *source, const lehr_resource *resource) {
    const scope *limits = &source->basis.limits;
    for (int32_t i = 0; i < resource->events.count; i++) {
        const int32_t event = resource->events.at[i];
        if (sorted_has(limits->classes, event) &&
            scope_covers(limits, source->basis.blank.timetable, event, ~source->definition.of)) {
            return true;
        }
    }
    return false;
}

/* Names of the kinds that the rule judges pick its resources. Other names pick those who have a
 * class with them. */
static bool pick_resources(view_maker *maker) {
    const resource_rule *source = maker->source;
    const lehr_resource_rule *definition = &source->definition;
    const scope *limits = &source->basis.limits;
    const bool by_name = limits->kinds & definition->of;
    index_list *list = maker->spare;
    list->count = 0;
    if (by_name ? !index_list_append(maker->context, list, limits->named)
                : !list_resources(maker->context, limits->events, definition->of, list)) {
        return false;
    }
    int32_t kept = 0;
    for (int32_t i = 0; i < list->count; i++) {
        const lehr_resource *resource = &source->basis.blank.timetable->resources[list->at[i]];
        if ((resource->kind & definition->of) &&
            (!by_name || has_class_in_scope(source, resource)) &&
            (!definition->concerns || definition->concerns(&source->basis.blank, resource))) {
            list->at[kept++] = list->at[i];
        }
    }
    list->count = kept;
    maker->judged = index_list_copy(maker->context, list);
    return maker->judged.at != NULL;
}

/* Adds the view of those of a resource's events that are among `events`. */
static bool view_resource(view_maker *maker, int32_t owner, lehr_indices events,
                          const char *label) {
    const lehr_timetable *timetable = maker->source->basis.blank.timetable;
    const lehr_resource *resource = &timetable->resources[owner];
    const bool has_fewer = resource->events.count <= events.count;
    const lehr_indices fewer = has_fewer ? resource->events : events;
    index_list *seen = maker->spare;
    seen->count = 0;
    for (int32_t i = 0; i < fewer.count; i++) {
        const int32_t event = fewer.at[i];
        const bool in_both = has_fewer
                                 ? sorted_has(events, event)
                                 : lehr_indices_have(timetable->events[event].resources, owner);
        if (in_both && !LIST_ADD(maker->context, *seen, event)) {
            return false;
        }
    }
    index_list_sort(seen);
    const schedule_view view = {.kind = resource->kind,
                                .owner = owner,
                                .events = index_list_copy(maker->context, seen),
                                .label = label,
                                .is_partial = seen->count < resource->events.count};
    return view.events.at && add_view(maker, view);
}

/* Reports go by kind, and then by the order of the input. */
static bool view_resources(view_maker *maker, lehr_indices owners, lehr_indices events,
                           const char *label) {
    const lehr_resource *resources = maker->source->basis.blank.timetable->resources;
    FOR_BITS(bit, maker->source->definition.of) {
        for (int32_t i = 0; i < owners.count; i++) {
            if (resources[owners.at[i]].kind == 1U << bit &&
                sorted_has(maker->judged, owners.at[i]) &&
                !view_resource(maker, owners.at[i], events, label)) {
                return false;
            }
        }
    }
    return true;
}

/* The groups that `per` makes of the whole schedules of the judged resources. */
static lehr_status group_their_events(view_maker *maker, scope_groups *groups) {
    const rule_basis *basis = &maker->source->basis;
    scope theirs = basis->limits;
    maker->spare->count = 0;
    for (int32_t i = 0; i < maker->judged.count; i++) {
        const lehr_resource *resource = &basis->blank.timetable->resources[maker->judged.at[i]];
        if (!index_list_append(maker->context, maker->spare, resource->events)) {
            return LEHR_NO_MEMORY;
        }
    }
    index_list_sort(maker->spare);
    theirs.events = index_list_copy(maker->context, maker->spare);
    theirs.limits_events = true;
    return theirs.events.at ? scope_list_groups(maker->context, &theirs, NULL, groups)
                            : LEHR_NO_MEMORY;
}

static lehr_status list_resource_views(view_maker *maker) {
    const resource_rule *source = maker->source;
    if (!pick_resources(maker)) {
        return LEHR_NO_MEMORY;
    }
    if (!scope_has_per(maker->context)) {
        const bool listed = view_resources(maker, maker->judged, source->basis.limits.classes, "");
        return listed ? LEHR_OK : LEHR_NO_MEMORY;
    }
    scope_groups groups = {0};
    const lehr_status status = group_their_events(maker, &groups);
    index_list owners = {0};
    for (int32_t i = 0; i < groups.count; i++) {
        const lehr_indices events = scope_group_events(maker->context, &groups.at[i]);
        if (!events.at || !list_resources(maker->context, events, source->definition.of, &owners) ||
            !view_resources(maker, (lehr_indices){owners.at, owners.count}, events,
                            groups.at[i].label)) {
            return LEHR_NO_MEMORY;
        }
    }
    return status;
}

static bool view_rooms(view_maker *maker, lehr_indices events, const char *label) {
    const lehr_timetable *timetable = maker->source->basis.blank.timetable;
    const lehr_indices named = maker->source->basis.limits.rooms;
    const int32_t count = named.count > 0 ? named.count : timetable->room_count;
    bool added = events.at != NULL;
    for (int32_t i = 0; added && events.count > 0 && i < count; i++) {
        added = add_view(maker, (schedule_view){.kind = LEHR_ROOM,
                                                .owner = named.count > 0 ? named.at[i] : i,
                                                .events = events,
                                                .label = label,
                                                .is_partial = events.count < timetable->event_count,
                                                .is_first_room = i == 0});
    }
    return added;
}

static lehr_status list_room_views(view_maker *maker) {
    const scope *limits = &maker->source->basis.limits;
    if (!scope_has_per(maker->context)) {
        return view_rooms(maker, limits->events, "") ? LEHR_OK : LEHR_NO_MEMORY;
    }
    scope_groups groups = {0};
    const lehr_status status = scope_list_groups(maker->context, limits, NULL, &groups);
    for (int32_t i = 0; i < groups.count; i++) {
        if (!view_rooms(maker, scope_group_events(maker->context, &groups.at[i]),
                        groups.at[i].label)) {
            return LEHR_NO_MEMORY;
        }
    }
    return status;
}

lehr_status resource_list_views(lehr_context *context, resource_rule *source) {
    view_maker maker = {context, source, &scope_names_of(context)->indices, {0}, 0};
    const uint32_t kinds = source->definition.of;
    const lehr_status status = kinds == LEHR_ROOM ? LEHR_OK : list_resource_views(&maker);
    return status == LEHR_OK && (kinds & LEHR_ROOM) ? list_room_views(&maker) : status;
}
