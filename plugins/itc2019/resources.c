/* The format names no lecturers, cohorts or programmes. These come nearest:
 *   lecturer   the classes of a required SameAttendees distribution
 *   cohort     the classes that several students must all take, whatever their sections
 *   programme  the classes of a course */
#include "model.h"
#include "plugins/collections/catalogue.h"

#include <stdlib.h>

enum { SMALLEST_COHORT = 5 };

typedef struct resource_list {
    lehr_context *context;
    const instance *in;
    LIST(lehr_resource) resources;
    int32_t *classes; /* room for the classes of any one resource */
} resource_list;

static int by_number(const void *a, const void *b) {
    return compare_numbers(*(const int32_t *)a, *(const int32_t *)b);
}

/* Sorts the first `count` of `list->classes`, drops repeats, and enters them in a catalogue. */
static catalogue_entry *enter_group(resource_list *list, catalogue *groups, int32_t count) {
    qsort(list->classes, (size_t)count, sizeof *list->classes, by_number);
    size_t kept = 0;
    for (int32_t i = 0; i < count; i++) {
        if (kept == 0 || list->classes[kept - 1] != list->classes[i]) {
            list->classes[kept++] = list->classes[i];
        }
    }
    const int32_t number =
        catalogue_add(list->context, groups, list->classes, kept * sizeof *list->classes);
    return number == NONE ? NULL : &groups->entries.at[number];
}

static lehr_indices classes_of(const catalogue_entry *group) {
    return (lehr_indices){group->key, (int32_t)(group->size / sizeof(int32_t))};
}

static bool add(resource_list *list, lehr_kind kind, const char *id, const char *name,
                lehr_indices events) {
    return id && name &&
           LIST_ADD(list->context, list->resources,
                    (lehr_resource){.kind = kind, .id = id, .name = name, .events = events});
}

static bool add_classes_and_courses(resource_list *list, const lehr_event *events) {
    lehr_context *context = list->context;
    const instance *in = list->in;
    int32_t *all = LEHR_NEW(context, int32_t, in->classes.count);
    bool whole = all != NULL;
    for (int32_t c = 0; whole && c < in->classes.count; c++) {
        all[c] = c;
        whole = add(list, LEHR_COURSE, events[c].id, events[c].name, (lehr_indices){&all[c], 1});
    }
    for (int32_t i = 0; whole && i < in->courses.count; i++) {
        const itc_course *course = &in->courses.at[i];
        whole = add(list, LEHR_PROGRAMME, course->id,
                    context->host->format(context, "Course %s", course->id),
                    (lehr_indices){all + course->classes.first, course->classes.count});
    }
    return whole;
}

static bool add_lecturers(resource_list *list) {
    lehr_context *context = list->context;
    const instance *in = list->in;
    catalogue groups = {0};
    for (int32_t d = 0; d < in->distributions.count; d++) {
        const itc_distribution *rule = &in->distributions.at[d];
        if (rule->type != SAME_ATTENDEES || !rule->required || rule->classes.count == 0) {
            continue;
        }
        memcpy(list->classes, in->members.at + rule->classes.first,
               (size_t)rule->classes.count * sizeof *list->classes);
        const int32_t known = groups.entries.count;
        const catalogue_entry *group = enter_group(list, &groups, rule->classes.count);
        if (!group || (groups.entries.count > known &&
                       !add(list, LEHR_LECTURER, context->host->format(context, "D%d", d + 1),
                            context->host->format(context, "Attendees of distribution %d", d + 1),
                            classes_of(group)))) {
            return false;
        }
    }
    return true;
}

static int32_t unavoidable_classes(const instance *in, const itc_student *student,
                                   int32_t *classes) {
    int32_t count = 0;
    FOR_RANGE(seat, student->seats) {
        if (in->domains[seat].values.count == 1) {
            classes[count++] = in->domains[seat].values.at[0];
        }
    }
    return count;
}

static bool add_cohorts(resource_list *list) {
    lehr_context *context = list->context;
    const instance *in = list->in;
    catalogue groups = {0}; /* an entry's meaning is its number of students, less one */
    for (int32_t s = 0; s < in->students.count; s++) {
        const int32_t count = unavoidable_classes(in, &in->students.at[s], list->classes);
        catalogue_entry *group = enter_group(list, &groups, count);
        if (!group) {
            return false;
        }
        group->meaning++;
    }
    for (int32_t i = 0, cohorts = 0; i < groups.entries.count; i++) {
        const catalogue_entry *group = &groups.entries.at[i];
        const int32_t students = group->meaning + 1;
        if (students >= SMALLEST_COHORT && classes_of(group).count > 1) {
            cohorts++;
            if (!add(list, LEHR_COHORT, context->host->format(context, "G%d", cohorts),
                     context->host->format(context, "Group %d (%d students)", cohorts, students),
                     classes_of(group))) {
                return false;
            }
        }
    }
    return true;
}

static bool tell_events(const resource_list *list, lehr_event *events) {
    const int32_t event_count = list->in->classes.count;
    range *own = LEHR_NEW(list->context, range, event_count);
    size_t total = 0;
    for (int32_t r = 0; own && r < list->resources.count; r++) {
        const lehr_indices members = list->resources.at[r].events;
        for (int32_t i = 0; i < members.count; i++, total++) {
            own[members.at[i]].count++;
        }
    }
    int32_t *resources = LEHR_NEW(list->context, int32_t, total);
    if (!own || !resources) {
        return false;
    }
    ranges_lay_out(own, event_count);
    for (int32_t r = 0; r < list->resources.count; r++) {
        const lehr_indices members = list->resources.at[r].events;
        for (int32_t i = 0; i < members.count; i++) {
            resources[own[members.at[i]].first + own[members.at[i]].count++] = r;
        }
    }
    for (int32_t c = 0; c < event_count; c++) {
        events[c].course = c;
        events[c].resources = (lehr_indices){resources + own[c].first, own[c].count};
    }
    return true;
}

bool list_resources(lehr_context *context, instance *in, lehr_event *events) {
    resource_list list = {.context = context, .in = in};
    list.classes = LEHR_NEW(context, int32_t, in->classes.count + in->largest_distribution);
    if (!list.classes || !add_classes_and_courses(&list, events) || !add_lecturers(&list) ||
        !add_cohorts(&list)) {
        return false;
    }
    in->timetable.resources = list.resources.at;
    in->timetable.resource_count = list.resources.count;
    return tell_events(&list, events);
}
