#include "attendance.h"

#include "plugins/collections/catalogue.h"
#include "plugins/collections/inverse.h"

/* Makes lists of meetings, one at a time and without repeats. */
typedef struct collector {
    lehr_context *context;
    attendance *all;
    marks is_listed;
    int32_t *listed;
    int32_t count;
} collector;

static void collect(collector *list, lehr_indices events) {
    for (int32_t i = 0; i < events.count; i++) {
        const int32_t meeting = list->all->meetings.meeting_of[events.at[i]];
        if (marks_add(&list->is_listed, meeting)) {
            list->listed[list->count++] = meeting;
        }
    }
}

static int compare_indices(const void *a, const void *b) {
    return *(const int32_t *)a - *(const int32_t *)b;
}

/* Gives what was collected, ascending, and starts a new list. */
static bool take_list(collector *list, lehr_indices *events) {
    int32_t *kept = LEHR_NEW(list->context, int32_t, list->count + 1);
    if (!kept) {
        return false;
    }
    memcpy(kept, list->listed, (size_t)list->count * sizeof *kept);
    qsort(kept, (size_t)list->count, sizeof *kept, compare_indices);
    *events = (lehr_indices){kept, list->count};
    list->count = 0;
    marks_clear(&list->is_listed);
    return true;
}

/* What tells groups apart: the cohort, and then the sections. Gives the key's length. */
static int32_t write_key(const lehr_enrolments *enrolments, const lehr_value *values,
                         const lehr_student *student, int32_t *key) {
    int32_t length = 0;
    key[length++] = student->cohort;
    for (int32_t i = 0; i < lehr_taken_count(student); i++) {
        const int32_t section = lehr_section_taken(enrolments, values, student, i);
        if (section != LEHR_UNASSIGNED) {
            key[length++] = section;
        }
    }
    qsort(key + 1, (size_t)length - 1, sizeof *key, compare_indices);
    return length;
}

static bool describe_group(collector *list, const catalogue_entry *entry, student_group *group) {
    const int32_t *key = entry->key;
    group->cohort = key[0];
    group->sections = (lehr_indices){key + 1, (int32_t)(entry->size / sizeof *key) - 1};
    if (group->cohort >= 0) {
        collect(list, list->all->meetings.timetable->resources[group->cohort].events);
    }
    for (int32_t i = 0; i < group->sections.count; i++) {
        collect(list, list->all->enrolments->sections[group->sections.at[i]].events);
    }
    return take_list(list, &group->events);
}

static bool group_students(collector *list, const lehr_value *values) {
    lehr_context *context = list->context;
    attendance *all = list->all;
    const lehr_enrolments *enrolments = all->enrolments;
    const int32_t count = enrolments->student_count;
    int32_t *key =
        LEHR_NEW(context, int32_t, enrolments->seats.count + enrolments->extra_count + 1);
    int32_t *group_of = LEHR_NEW(context, int32_t, count + 1);
    lehr_indices *memberships = LEHR_NEW(context, lehr_indices, count + 1);
    catalogue keys = {0};
    bool whole = key && group_of && memberships;
    for (int32_t s = 0; whole && s < count; s++) {
        const int32_t length = write_key(enrolments, values, &enrolments->students[s], key);
        group_of[s] = catalogue_add(context, &keys, key, (size_t)length * sizeof *key);
        memberships[s] = (lehr_indices){&group_of[s], 1};
        whole = group_of[s] >= 0;
    }
    all->group_of = group_of;
    all->group_count = keys.entries.count;
    all->groups = whole ? LEHR_NEW(context, student_group, all->group_count + 1) : NULL;
    whole = all->groups != NULL;
    for (int32_t g = 0; whole && g < all->group_count; g++) {
        whole = describe_group(list, &keys.entries.at[g], &all->groups[g]);
    }
    return whole && lists_invert(context, (strided_lists){memberships, sizeof *memberships, count},
                                 LISTS_IN(all->groups, students, all->group_count));
}

/* Whether a list such as "CS-1, CS" has an id. */
static bool lists_id(const char *ids, const char *id) {
    const size_t length = strlen(id);
    while (*ids) {
        const char *first = ids;
        if (lehr_take_id(&ids) == length && strncmp(first, id, length) == 0) {
            return true;
        }
    }
    return false;
}

/* A cohort that is a part of others names them all in its attribute `within`. */
static bool add_parts(collector *list, lehr_indices *events, bool *has_parts) {
    const lehr_timetable *timetable = list->all->meetings.timetable;
    const lehr_resource *resources = timetable->resources;
    LIST(int32_t) parts = {0};
    const char **within = LEHR_NEW(list->context, const char *, timetable->resource_count + 1);
    bool whole = within != NULL;
    for (int32_t r = 0; whole && r < timetable->resource_count; r++) {
        within[r] = lehr_attribute_text(resources[r].attributes, LEHR_WITHIN_ATTRIBUTE);
        whole =
            resources[r].kind != LEHR_COHORT || !within[r][0] || LIST_ADD(list->context, parts, r);
    }
    for (int32_t r = 0; whole && r < timetable->resource_count; r++) {
        for (int32_t i = 0; resources[r].kind == LEHR_COHORT && i < parts.count; i++) {
            if (lists_id(within[parts.at[i]], resources[r].id)) {
                has_parts[r] = true;
                collect(list, events[parts.at[i]]);
            }
        }
        if (has_parts[r]) {
            collect(list, events[r]);
            whole = take_list(list, &events[r]);
        }
    }
    return whole;
}

/* The groups of each resource. */
static const lehr_indices *list_groups(lehr_context *context, const attendance *all) {
    const int32_t count = all->meetings.timetable->resource_count;
    lehr_indices *cohorts = LEHR_NEW(context, lehr_indices, all->group_count + 1);
    lehr_indices *groups = LEHR_NEW(context, lehr_indices, count + 1);
    if (!cohorts || !groups) {
        return NULL;
    }
    for (int32_t g = 0; g < all->group_count; g++) {
        cohorts[g] = (lehr_indices){&all->groups[g].cohort, all->groups[g].cohort >= 0};
    }
    return lists_invert(context, (strided_lists){cohorts, sizeof *cohorts, all->group_count},
                        (strided_lists){groups, sizeof *groups, count})
               ? groups
               : NULL;
}

static bool list_resources(collector *list) {
    attendance *all = list->all;
    const lehr_timetable *timetable = all->meetings.timetable;
    const lehr_indices *groups = list_groups(list->context, all);
    lehr_indices *events = LEHR_NEW(list->context, lehr_indices, timetable->resource_count + 1);
    bool *has_parts = LEHR_NEW(list->context, bool, timetable->resource_count + 1);
    bool whole = groups && events && has_parts;
    for (int32_t r = 0; whole && r < timetable->resource_count; r++) {
        collect(list, timetable->resources[r].events);
        for (int32_t i = 0; i < groups[r].count; i++) {
            collect(list, all->groups[groups[r].at[i]].events);
        }
        whole = take_list(list, &events[r]);
    }
    whole = whole && add_parts(list, events, has_parts);
    for (int32_t r = 0; whole && r < timetable->resource_count; r++) {
        for (int32_t i = 0; (groups[r].count > 1 || has_parts[r]) && i < groups[r].count; i++) {
            all->groups[groups[r].at[i]].number = i + 1;
        }
    }
    all->resource_events = events;
    all->has_parts = has_parts;
    return whole;
}

static bool list_rooms(collector *list, const lehr_value *values) {
    lehr_agendas rooms = {0};
    bool whole = lehr_room_agendas(list->context, values, &rooms) == LEHR_OK;
    lehr_indices *events = whole ? LEHR_NEW(list->context, lehr_indices, rooms.count + 1) : NULL;
    whole = events != NULL;
    for (int32_t room = 0; whole && room < rooms.count; room++) {
        collect(list, rooms.at[room].events);
        whole = take_list(list, &events[room]);
    }
    list->all->room_events = events;
    return whole;
}

bool attendance_find(lehr_context *context, const lehr_value *values, attendance *all) {
    const int32_t event_count = lehr_timetable_of(context)->event_count;
    *all = (attendance){.enrolments = lehr_enrolments_of(context)};
    collector list = {
        .context = context, .all = all, .listed = LEHR_NEW(context, int32_t, event_count + 1)};
    return list.listed && marks_open(context, &list.is_listed, event_count + 1) &&
           lehr_meetings_of(context, &all->meetings) == LEHR_OK &&
           (!all->enrolments || group_students(&list, values)) && list_resources(&list) &&
           list_rooms(&list, values);
}

bool attendance_agendas(lehr_context *context, const attendance *all, lehr_kind kind,
                        agenda_list *agendas) {
    const lehr_timetable *timetable = all->meetings.timetable;
    const int32_t most = kind == LEHR_ROOM ? timetable->room_count : timetable->resource_count;
    agenda *found = LEHR_NEW(context, agenda, most + 1);
    *agendas = (agenda_list){found, 0};
    bool whole = found != NULL;
    for (int32_t i = 0; whole && i < most; i++) {
        if (kind == LEHR_ROOM) {
            const lehr_room *room = &timetable->rooms[i];
            const char *label = lehr_label_text(context, room->id, room->name);
            found[agendas->count++] = (agenda){room->id, label, all->room_events[i], false};
            whole = label != NULL;
        } else if (timetable->resources[i].kind == kind) {
            const lehr_resource *own = &timetable->resources[i];
            const char *label = lehr_label_text(context, own->id, own->name);
            found[agendas->count++] =
                (agenda){own->id, label, all->resource_events[i], all->has_parts[i]};
            whole = label != NULL;
        }
    }
    return whole;
}
