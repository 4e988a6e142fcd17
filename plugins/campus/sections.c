#include "sections.h"

static bool is_labelled(const class_row *class) {
    return !says_nothing(class->entry->fields[CLASS_SECTION]);
}

static int32_t component_add(sectioning *all, int32_t course) {
    component *added = APPEND(all->load, all->components, all->component_count);
    if (!added) {
        return -1;
    }
    *added = (component){.course = course, .published = -1};
    return all->component_count - 1;
}

static bool section_join(const sectioning *all, int32_t index, int32_t class) {
    section *joined = &all->sections[index];
    int32_t *added = APPEND(all->load, joined->classes, joined->class_count);
    if (added) {
        *added = class;
        joined->named =
            joined->named.count ? joined->named : all->university->classes[class].attending;
    }
    return added != NULL;
}

static int32_t section_add(sectioning *all, int32_t index, int32_t class) {
    section *added = index < 0 ? NULL : APPEND(all->load, all->sections, all->section_count);
    component *whole = added ? &all->components[index] : NULL;
    int32_t *listed = whole ? APPEND(all->load, whole->sections, whole->section_count) : NULL;
    if (!listed) {
        return -1;
    }
    *added = (section){.component = index, .same_label = -1, .published = -1};
    *listed = all->section_count - 1;
    return section_join(all, *listed, class) ? *listed : -1;
}

static int32_t count_shared(lehr_indices a, lehr_indices b) {
    int32_t shared = 0;
    for (int32_t i = 0, k = 0; i < a.count && k < b.count;) {
        const int32_t order = compare_numbers(a.at[i], b.at[k]);
        shared += order == 0;
        i += order <= 0;
        k += order >= 0;
    }
    return shared;
}

/* Rows with one label are one section, unless they are for different cohorts. False if they are
 * for partly the same. */
static bool add_to_label(sectioning *all, int32_t first, int32_t class) {
    const lehr_indices own = all->university->classes[class].attending;
    int32_t last = first;
    for (int32_t at = first; at >= 0; last = at, at = all->sections[at].same_label) {
        const lehr_indices other = all->sections[at].named;
        const int32_t shared = count_shared(own, other);
        if (!own.count || !other.count || (shared == own.count && shared == other.count)) {
            return section_join(all, at, class);
        }
        if (shared > 0) {
            return false;
        }
    }
    const int32_t added = section_add(all, all->sections[last].component, class);
    if (added >= 0) {
        all->sections[last].same_label = added;
    }
    return true;
}

typedef struct labels {
    names components, sections;
} labels;

static void flag_label(const sectioning *all, const class_row *class, const char *cause) {
    const record *entry = class->entry;
    if (flaw_is_new(all->load, "sections without effect", cause, entry->row->number)) {
        flaw_say(all->load, "the class is no alternative to others", "%s: '%s' %s",
                 record_place(entry, CLASS_SECTION, ""),
                 text_excerpt(entry->fields[CLASS_SECTION]).text, cause);
    }
}

static bool add_labelled(sectioning *all, labels *known, int32_t course, int32_t class) {
    loading *load = all->load;
    const char *const *fields = all->university->classes[class].entry->fields;
    const char *name = says_nothing(fields[CLASS_COMPONENT]) ? "" : fields[CLASS_COMPONENT];
    int32_t *index = names_slot(load, &known->components,
                                loading_format(load, "%d %s", course, text_fold(load, name)));
    if (!index || (*index == NAME_ABSENT && (*index = component_add(all, course)) < 0)) {
        return false;
    }
    int32_t *first =
        names_slot(load, &known->sections,
                   loading_format(load, "%d %s", *index, text_fold(load, fields[CLASS_SECTION])));
    if (first && *first == NAME_ABSENT) {
        return (*first = section_add(all, *index, class)) >= 0;
    }
    return first && add_to_label(all, *first, class);
}

static bool add_course(sectioning *all, labels *known, int32_t index, bool *is_added) {
    course_rows *whole = &all->university->courses[index];
    whole->components.first = all->component_count;
    for (int32_t i = 0; i < whole->classes.count && loading_ok(all->load); i++) {
        const int32_t class = whole->classes.at[i];
        const class_row *row = &all->university->classes[class];
        is_added[class] = true;
        whole->has_sections |= is_labelled(row);
        if (is_labelled(row) && add_labelled(all, known, index, class)) {
            continue;
        }
        if (is_labelled(row)) {
            flag_label(all, row, "is the section of an earlier row too, for partly other cohorts");
        }
        section_add(all, component_add(all, index), class);
    }
    whole->components.count = all->component_count - whole->components.first;
    return loading_ok(all->load);
}

/* In a course with sections, a row that names no cohort is for all the cohorts of the course. */
static bool open_sections(const sectioning *all, const course_rows *whole) {
    lehr_indices everybody = {0};
    for (int32_t i = 0; whole->has_sections && i < whole->classes.count; i++) {
        gather_all(all->load, all->university->classes[whole->classes.at[i]].attending);
    }
    if (!gather_finish(all->load, &everybody)) {
        return false;
    }
    FOR_RANGE(index, whole->components) {
        for (int32_t i = 0; i < all->components[index].section_count; i++) {
            section *one = &all->sections[all->components[index].sections[i]];
            one->open_to = one->named.count ? one->named : everybody;
        }
    }
    return true;
}

static bool list_sections(sectioning *all) {
    const campus *university = all->university;
    bool *is_added = NEW(all->load, bool, university->class_count);
    labels known = {0};
    for (int32_t i = 0; is_added && i < university->course_count; i++) {
        if (!add_course(all, &known, i, is_added) || !open_sections(all, &university->courses[i])) {
            return false;
        }
    }
    for (int32_t i = 0; is_added && i < university->class_count && loading_ok(all->load); i++) {
        if (!is_added[i] && is_labelled(&university->classes[i])) {
            flag_label(all, &university->classes[i],
                       "is a section of nothing: it has no course_code");
        }
        const int32_t added = is_added[i] ? -1 : section_add(all, component_add(all, -1), i);
        if (added >= 0) {
            all->sections[added].open_to = all->sections[added].named;
        }
    }
    return loading_ok(all->load);
}

/* Components are taken one by one, so a cohort's choice in the present one is its last. */
static cohort_choice *last_choice(const sectioning *all, int32_t cohort) {
    return &all->choices[cohort].at[all->choices[cohort].count - 1];
}

static bool offer(const sectioning *all, int32_t index, int32_t cohort) {
    cohort_choices *choices = &all->choices[cohort];
    const int32_t part = all->sections[index].component;
    if (choices->count == 0 || last_choice(all, cohort)->component != part) {
        cohort_choice *next = APPEND(all->load, choices->at, choices->count);
        if (!next) {
            return false;
        }
        next->component = part;
    }
    const int32_t course = all->components[part].course;
    choices->has_students |= course >= 0 && all->university->courses[course].has_sections &&
                             cohort_students(all->university, cohort) > 0;
    cohort_choice *choice = last_choice(all, cohort);
    int32_t *added = APPEND(all->load, choice->sections, choice->count);
    if (added) {
        *added = index;
    }
    return added != NULL;
}

static int64_t share_of(int32_t students, int32_t sections) {
    return ((int64_t)students + sections - 1) / sections;
}

static void flag_unknown_size(const sectioning *all, const class_row *class, int32_t cohort) {
    const char *id = all->university->resources[cohort].id;
    if (flaw_is_new(all->load, "cohorts that cannot be divided", id, class->entry->row->number)) {
        flaw_say(all->load, "it attends each section that names it",
                 "%s: to divide '%s' among these sections, Lehr needs its `students` in the table "
                 "`cohorts`",
                 record_place(class->entry, CLASS_SECTION, ""), text_excerpt(id).text);
    }
}

/* Sections of one cohort may overlap, so they have its resource only where it has no other choice.
 * Its unavailable times hold for them all the same. */
static bool settle_class(const sectioning *all, const section *one, class_row *class) {
    const campus *university = all->university;
    const lehr_indices named = class->attending;
    for (int32_t i = 0; i < one->open_to.count; i++) {
        const int32_t cohort = one->open_to.at[i];
        const bool is_sized = cohort_students(university, cohort) > 0;
        const bool has_choice = last_choice(all, cohort)->count > 1;
        if (!is_sized && has_choice) {
            flag_unknown_size(all, class, cohort);
        }
        if (is_sized ? !has_choice : lehr_indices_have(named, cohort)) {
            gather(all->load, cohort);
        } else if (is_sized) {
            windows_add(all->load, &class->model.unavailable,
                        university->resources[cohort].unavailable);
        }
    }
    if (says_nothing(class->entry->fields[CLASS_STUDENTS])) {
        class->model.students = (int32_t)(one->expected < MAX_PEOPLE ? one->expected : MAX_PEOPLE);
    }
    return gather_finish(all->load, &class->attending);
}

static bool settle_component(const sectioning *all, const component *part) {
    campus *university = all->university;
    for (int32_t i = 0; i < part->section_count; i++) {
        const lehr_indices cohorts = all->sections[part->sections[i]].open_to;
        for (int32_t k = 0; k < cohorts.count; k++) {
            if (!offer(all, part->sections[i], cohorts.at[k])) {
                return false;
            }
        }
    }
    for (int32_t i = 0; i < part->section_count; i++) {
        section *one = &all->sections[part->sections[i]];
        if (part->course >= 0) {
            one->expected =
                share_of(university->courses[part->course].enrolled, part->section_count);
        }
        for (int32_t k = 0; k < one->open_to.count; k++) {
            const int32_t cohort = one->open_to.at[k];
            one->expected +=
                share_of(cohort_students(university, cohort), last_choice(all, cohort)->count);
        }
        for (int32_t k = 0; k < one->class_count && loading_ok(all->load); k++) {
            settle_class(all, one, &university->classes[one->classes[k]]);
        }
    }
    return loading_ok(all->load);
}

bool sections_find(sectioning *all) {
    const campus *university = all->university;
    if (university->cohorts.count == 0 && !university->courses) {
        return true;
    }
    all->resource_count = university->resource_count;
    all->choices = NEW(all->load, cohort_choices, all->resource_count);
    bool ok = all->choices && list_sections(all);
    for (int32_t i = 0; ok && i < all->component_count; i++) {
        ok = settle_component(all, &all->components[i]);
    }
    return ok;
}

bool sections_have_students(const sectioning *all) {
    bool found = false;
    for (int32_t i = 0; i < all->resource_count; i++) {
        found |= all->choices[i].has_students;
    }
    for (int32_t i = 0; i < all->university->course_count; i++) {
        found |= all->university->courses[i].enrolled > 0;
    }
    return found;
}
