#include "scope_names.h"

#include "plugins/formats/named_columns.h"

#include <lehr/timetable_text.h>

#define SCOPE_NAMES "timetable.scope-names"

/* The columns that every format has. They come first in `columns`. */
enum { ID, COURSE_CODE, COURSE_NAME, NEEDS_LAB, USUAL_COLUMN_COUNT = 7 };
static const struct {
    const char *name, *other_name;
    lehr_kind kind;
} usual_columns[USUAL_COLUMN_COUNT] = {{"id", "", 0},
                                       {"course_code", "", 0},
                                       {"course_name", "", 0},
                                       {"needs_lab", "", 0},
                                       {"lecturer", "lecturers", LEHR_LECTURER},
                                       {"cohort", "cohorts", LEHR_COHORT},
                                       {"programme", "programmes", LEHR_PROGRAMME}};

/* A column's values are listed when a rule first asks for them. */
static bool is_named(const named_columns *self, const char *name) {
    const scope_names *names = self->data;
    for (int32_t i = 0; i < names->columns.count; i++) {
        if (names->columns.at[i].value_of && lehr_same_name(names->columns.at[i].name, name)) {
            return true;
        }
    }
    return false;
}

scope_names *scope_names_of(lehr_context *context) {
    scope_names *names = (scope_names *)context->host->find(context, SCOPE_NAMES);
    if (names) {
        return names;
    }
    const lehr_timetable *timetable = lehr_timetable_of(context);
    names = LEHR_NEW(context, scope_names, 1);
    int32_t *all = LEHR_NEW(context, int32_t, timetable->event_count);
    named_columns *named = LEHR_NEW(context, named_columns, 1);
    if (!names || !all || !named || !marks_open(context, &names->events, timetable->event_count)) {
        return NULL;
    }
    for (int32_t event = 0; event < timetable->event_count; event++) {
        all[event] = event;
    }
    names->timetable = timetable;
    names->all_events = (lehr_indices){all, timetable->event_count};
    *named = (named_columns){is_named, names};
    const bool is_published = context->host->publish(context, SCOPE_NAMES, names) == LEHR_OK &&
                              context->host->publish(context, NAMED_COLUMNS, named) == LEHR_OK;
    return is_published ? names : NULL;
}

static lehr_indices meant_by(name_table *table, const char *name) {
    const int32_t found = name_table_find(table, name);
    return found == NONE ? (lehr_indices){0} : table->entries.at[found].meant;
}

/* `what` is a word such as "room", which takes an s in the plural. */
static lehr_status refuse(lehr_context *context, const char *origin, const char *what,
                          const name_table *known, const char *wrong) {
    nearest_name nearest = {.wrong = wrong};
    name_table_offer(context, known, &nearest);
    if (!nearest.name) {
        return context->host->fail(context, LEHR_BAD_SETTINGS,
                                   "%s: unknown %s '%s'; the input has no %ss", origin, what, wrong,
                                   what);
    }
    return context->host->fail(context, LEHR_BAD_SETTINGS,
                               "%s: unknown %s '%s'; did you mean '%s'?", origin, what, wrong,
                               nearest.name);
}

static lehr_status find_named(lehr_context *context, scope_names *names, name_table *known,
                              const char *what, const char *origin, const char *name) {
    const lehr_indices meant = meant_by(known, name);
    if (meant.count == 0) {
        return refuse(context, origin, what, known, name);
    }
    bool listed = index_list_append(context, &names->indices, meant);
    const bool are_cohorts = known == &names->resources[lehr_lowest_bit(LEHR_COHORT)];
    for (int32_t i = 0; listed && are_cohorts && i < meant.count; i++) {
        const char *id = names->timetable->resources[meant.at[i]].id;
        listed = index_list_append(context, &names->indices, meant_by(&names->cohort_parts, id));
    }
    return listed ? LEHR_OK : LEHR_NO_MEMORY;
}

static lehr_status find_each(lehr_context *context, scope_names *names, name_table *known,
                             lehr_kind kind, const lehr_setting *key) {
    lehr_status status = known ? LEHR_OK : LEHR_NO_MEMORY;
    for (int32_t i = 0; status == LEHR_OK && i < key->item_count; i++) {
        status =
            find_named(context, names, known, lehr_kind_text(kind), key->origin, key->items[i]);
    }
    return status;
}

static bool note_wholes(lehr_context *context, scope_names *names, int32_t cohort) {
    const char *ids =
        lehr_attribute_text(names->timetable->resources[cohort].attributes, LEHR_WITHIN_ATTRIBUTE);
    while (*ids) {
        const char *first = ids;
        const char *id = context->host->format(context, "%.*s", (int)lehr_take_id(&ids), first);
        if (!id || !name_table_add(context, &names->cohort_parts, id, cohort)) {
            return false;
        }
    }
    return true;
}

/* A resource answers to its id and its name, and a course to the code of its meetings too. */
static name_table *resource_table(lehr_context *context, scope_names *names, lehr_kind kind) {
    const lehr_timetable *timetable = names->timetable;
    name_table *table = &names->resources[lehr_lowest_bit(kind)];
    const bool is_made = table->entries.count > 0;
    for (int32_t i = 0; !is_made && i < timetable->resource_count; i++) {
        const lehr_resource *resource = &timetable->resources[i];
        const bool has_code = kind == LEHR_COURSE && resource->events.count > 0;
        const char *code = has_code ? timetable->events[resource->events.at[0]].code : "";
        if (resource->kind == kind && !(name_table_add(context, table, resource->id, i) &&
                                        name_table_add(context, table, resource->name, i) &&
                                        name_table_add(context, table, code, i) &&
                                        (kind != LEHR_COHORT || note_wholes(context, names, i)))) {
            return NULL;
        }
    }
    return table;
}

lehr_status scope_find_resources(lehr_context *context, scope_names *names, int option) {
    const lehr_kind kind = (lehr_kind)(1U << option);
    return find_each(context, names, resource_table(context, names, kind), kind,
                     &context->rung_options[option]);
}

lehr_status scope_find_rooms(lehr_context *context, scope_names *names) {
    const bool is_made = names->rooms.entries.count > 0;
    for (int32_t i = 0; !is_made && i < names->timetable->room_count; i++) {
        const lehr_room *room = &names->timetable->rooms[i];
        if (!name_table_add(context, &names->rooms, room->id, i) ||
            !name_table_add(context, &names->rooms, room->name, i)) {
            return LEHR_NO_MEMORY;
        }
    }
    return find_each(context, names, &names->rooms, LEHR_ROOM, &context->rung_options[SCOPE_ROOMS]);
}

static bool add_column(lehr_context *context, scope_names *names, const char *name,
                       lehr_kind kind) {
    return !name[0] || name_table_find(&names->column_names, name) != NONE ||
           (name_table_add(context, &names->column_names, name, names->columns.count) &&
            LIST_ADD(context, names->columns, (column){.name = name, .kind = kind}));
}

static bool list_columns(lehr_context *context, scope_names *names) {
    if (names->columns.count > 0) {
        return true;
    }
    for (int32_t i = 0; i < USUAL_COLUMN_COUNT; i++) {
        if (!add_column(context, names, usual_columns[i].name, usual_columns[i].kind) ||
            !name_table_add(context, &names->column_names, usual_columns[i].other_name, i)) {
            return false;
        }
    }
    for (int32_t event = 0; event < names->timetable->event_count; event++) {
        const lehr_attributes attributes = names->timetable->events[event].attributes;
        for (int32_t i = 0; i < attributes.count; i++) {
            if (!add_column(context, names, attributes.at[i].name, 0)) {
                return false;
            }
        }
    }
    return true;
}

static const char *cell_text(const scope_names *names, int32_t position, const lehr_event *event) {
    switch (position) {
    case ID:
        return names->timetable->resources[event->course].id;
    case COURSE_CODE:
        return event->code;
    case COURSE_NAME:
        return event->name;
    case NEEDS_LAB:
        return event->needs_lab ? "yes" : "no";
    default:
        return lehr_attribute_text(event->attributes, names->columns.at[position].name);
    }
}

/* NULL if memory ran out. */
static column *column_at(lehr_context *context, scope_names *names, int32_t position) {
    column *found = &names->columns.at[position];
    if (found->kind || found->value_of) {
        return found;
    }
    int32_t *value_of = LEHR_NEW(context, int32_t, names->timetable->event_count);
    for (int32_t event = 0; value_of && event < names->timetable->event_count; event++) {
        const char *text = cell_text(names, position, &names->timetable->events[event]);
        if (!name_table_add(context, &found->values, text, event)) {
            return NULL;
        }
        value_of[event] = name_table_find(&found->values, text);
    }
    found->value_of = value_of;
    return value_of ? found : NULL;
}

lehr_status scope_find_column(lehr_context *context, scope_names *names, const char *name,
                              const char *origin, column **found) {
    *found = NULL;
    if (!list_columns(context, names)) {
        return LEHR_NO_MEMORY;
    }
    const lehr_indices meant = meant_by(&names->column_names, name);
    if (meant.count == 0) {
        return origin ? refuse(context, origin, "column", &names->column_names, name) : LEHR_OK;
    }
    *found = column_at(context, names, meant.at[0]);
    return *found ? LEHR_OK : LEHR_NO_MEMORY;
}

/* A first meeting that has its class's id also answers to that with "#1". */
static bool list_meeting_ids(lehr_context *context, scope_names *names) {
    const lehr_timetable *timetable = names->timetable;
    const bool is_made = names->meeting_ids.entries.count > 0;
    for (int32_t i = 0; !is_made && i < timetable->event_count; i++) {
        const lehr_event *event = &timetable->events[i];
        const char *id = strcmp(event->id, timetable->resources[event->course].id) == 0
                             ? context->host->format(context, "%s#1", event->id)
                             : event->id;
        if (!id || !name_table_add(context, &names->meeting_ids, id, i)) {
            return false;
        }
    }
    return true;
}

/* Replaces the resources in `names->indices` with their events. */
static bool take_their_events(lehr_context *context, scope_names *names) {
    index_list *list = &names->indices;
    const int32_t resources = list->count;
    for (int32_t i = 0; i < resources; i++) {
        if (!index_list_append(context, list, names->timetable->resources[list->at[i]].events)) {
            return false;
        }
    }
    list->count -= resources;
    memmove(list->at, list->at + resources, (size_t)list->count * sizeof *list->at);
    index_list_sort(list);
    return true;
}

/* For an item "column=text". */
static lehr_status find_by_cell(lehr_context *context, scope_names *names, const char *item,
                                const char *origin) {
    const char *equals = strchr(item, '=');
    const char *text = equals + 1 + strspn(equals + 1, " \t");
    int length = (int)(equals - item);
    while (length > 0 && strchr(" \t", item[length - 1])) {
        length--;
    }
    const char *name = context->host->format(context, "%.*s", length, item);
    column *found = NULL;
    lehr_status status =
        name ? scope_find_column(context, names, name, origin, &found) : LEHR_NO_MEMORY;
    if (!found) {
        return status;
    }
    name_table *known = found->kind ? resource_table(context, names, found->kind) : &found->values;
    status = known ? find_named(context, names, known, found->name, origin, text) : LEHR_NO_MEMORY;
    if (status == LEHR_OK && found->kind && !take_their_events(context, names)) {
        return LEHR_NO_MEMORY;
    }
    return status == LEHR_OK && names->indices.count == 0
               ? context->host->fail(context, LEHR_BAD_SETTINGS, "%s: no class has '%s'", origin,
                                     item)
               : status;
}

/* Fills `names->indices` with the events of one item. Ids come before course codes. */
static lehr_status find_item(lehr_context *context, scope_names *names, const char *item,
                             const char *origin) {
    if (!list_columns(context, names) || !list_meeting_ids(context, names) ||
        !column_at(context, names, ID) || !column_at(context, names, COURSE_CODE)) {
        return LEHR_NO_MEMORY;
    }
    name_table *const tables[] = {&names->columns.at[ID].values, &names->meeting_ids,
                                  &names->columns.at[COURSE_CODE].values};
    enum { TABLE_COUNT = 3 };
    names->indices.count = 0;
    for (int i = 0; i < TABLE_COUNT; i++) {
        const lehr_indices meant = meant_by(tables[i], item);
        if (meant.count > 0) {
            return index_list_append(context, &names->indices, meant) ? LEHR_OK : LEHR_NO_MEMORY;
        }
    }
    if (strchr(item, '=')) {
        return find_by_cell(context, names, item, origin);
    }
    nearest_name nearest = {.wrong = item};
    for (int i = 0; i < TABLE_COUNT; i++) {
        name_table_offer(context, tables[i], &nearest);
    }
    return context->host->fail(context, LEHR_BAD_SETTINGS,
                               "%s: no class has the id or course code '%s'%s%s%s", origin, item,
                               nearest.name ? "; did you mean '" : "",
                               nearest.name ? nearest.name : "", nearest.name ? "'?" : "");
}

static lehr_status take_items(lehr_context *context, scope_names *names) {
    for (int32_t i = 0; i < context->items.count; i++) {
        const int32_t event = context->items.at[i];
        if (event < 0 || event >= names->timetable->event_count) {
            return context->host->fail(context, LEHR_BAD_INPUT, "%s: the item %d is no class",
                                       context->origin, event);
        }
        if (!LIST_ADD(context, names->members, (scope_member){event, i})) {
            return LEHR_NO_MEMORY;
        }
    }
    return LEHR_OK;
}

lehr_status scope_find_classes(lehr_context *context, scope_names *names) {
    names->members.count = 0;
    if (context->items.count > 0) {
        return take_items(context, names);
    }
    const lehr_setting *key = &context->rung_options[SCOPE_CLASSES];
    marks_clear(&names->events);
    for (int32_t position = 0; position < key->item_count; position++) {
        const lehr_status status = find_item(context, names, key->items[position], key->origin);
        if (status != LEHR_OK) {
            return status;
        }
        for (int32_t i = 0; i < names->indices.count; i++) {
            const int32_t event = names->indices.at[i];
            if (marks_add(&names->events, event) &&
                !LIST_ADD(context, names->members, (scope_member){event, position})) {
                return LEHR_NO_MEMORY;
            }
        }
    }
    return LEHR_OK;
}
