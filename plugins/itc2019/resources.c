/* The format names no lecturers, cohorts or programmes. These come nearest:
 *   lecturer   the classes of a required SameAttendees distribution
 *   cohort     the classes that several students must all take, whatever their sections
 *   programme  the classes of a course */
#include "distribution.h"
#include "model.h"
#include "plugins/collections/catalogue.h"
#include "plugins/collections/inverse.h"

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
    for (int32_t i = 0; whole && i < in->draft.enrolments.courses.count; i++) {
        const lehr_course *course = &in->draft.enrolments.courses.at[i];
        whole = add(list, LEHR_PROGRAMME, course->id,
                    context->host->format(context, "Course %s", course->id),
                    (lehr_indices){all + course->sections.first, course->sections.count});
    }
    return whole;
}

static bool add_lecturers(resource_list *list) {
    lehr_context *context = list->context;
    const instance *in = list->in;
    catalogue groups = {0};
    for (int32_t d = 0; d < in->distributions.count; d++) {
        const itc_distribution *rule = &in->distributions.at[d];
        if (!is_same_attendees(rule) || !rule->required || rule->classes.count == 0) {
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

static int32_t unavoidable_classes(const lehr_enrolments *all, const lehr_student *student,
                                   int32_t *classes) {
    int32_t count = 0;
    FOR_RANGE(r, student->requests) {
        const lehr_course *course = &all->courses[all->requests[r].course];
        FOR_RANGE(component, course->components) {
            const lehr_range sections = all->components[component].sections;
            if (course->configurations.count == 1 && sections.count == 1) {
                classes[count++] = sections.first;
            }
        }
    }
    return count;
}

static bool add_cohorts(resource_list *list) {
    lehr_context *context = list->context;
    const lehr_enrolments *all = &list->in->draft.enrolments.all;
    catalogue groups = {0}; /* an entry's meaning is its number of students, less one */
    for (int32_t s = 0; s < all->student_count; s++) {
        const int32_t count = unavoidable_classes(all, &all->students[s], list->classes);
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

bool list_resources(lehr_context *context, instance *in, lehr_event *events) {
    resource_list list = {.context = context, .in = in};
    list.classes = LEHR_NEW(context, int32_t, in->classes.count + in->members.count);
    if (!list.classes || !add_classes_and_courses(&list, events) || !add_lecturers(&list) ||
        !add_cohorts(&list)) {
        return false;
    }
    in->draft.resources = list.resources.at;
    in->draft.timetable.resource_count = list.resources.count;
    return lists_invert(context, LISTS_IN(list.resources.at, events, list.resources.count),
                        LISTS_IN(events, resources, in->classes.count));
}
