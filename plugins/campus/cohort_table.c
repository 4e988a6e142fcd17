/* Reads the table `cohorts`: which cohorts are parts of which, and how many students they have.
 *
 * A class has the resources of the smallest cohorts within those that it names. So the clash rule
 * keeps a year's lecture apart from its groups' labs, and the rules about a cohort's day see all of
 * a group's day. */
#include "campus.h"
#include "plugins/collections/inverse.h"

typedef struct cohort_reader {
    loading *load;
    campus *university;
    cohort_list *list;
    marks seen;
} cohort_reader;

static lehr_resource *resource_of(const cohort_reader *reader, int32_t cohort) {
    return &reader->university->resources[reader->list->first_resource + cohort];
}

/* Its place in the list, to which it is added if it is new; -1 on failure. */
static int32_t cohort_named(const cohort_reader *reader, const char *code) {
    loading *load = reader->load;
    cohort_list *list = reader->list;
    const char *key = cohort_key(load, code);
    int32_t *slot = key ? names_slot(load, &list->by_key, key) : NULL;
    if (slot && *slot == NAME_ABSENT) {
        const char *slash = strrchr(code, '/');
        *slot = list->count;
        const listed_cohort *added = APPEND(load, list->at, list->count);
        if (!added || resource_add(load, reader->university, LEHR_COHORT, code,
                                   slash ? slash + 1 : code) < 0) {
            return -1;
        }
    }
    return slot ? *slot : -1;
}

static void add_row(const cohort_reader *reader, const record *entry) {
    const char *code = NULL;
    const int32_t index = TOLERATE_ROW(entry, field_code(entry, COHORT_CODE, &code))
                              ? cohort_named(reader, code)
                              : -1;
    if (index >= 0) {
        listed_cohort *cohort = &reader->list->at[index];
        if (cohort->entry) {
            field_warn_defined_twice(cohort->entry, entry, COHORT_CODE, "cohort");
        }
        cohort->entry = entry;
    }
}

/* Only a code that names its programme has a slash, so that separates nothing here. */
static void read_parents(const cohort_reader *reader, int32_t index) {
    loading *load = reader->load;
    const record *entry = reader->list->at[index].entry;
    char *rest = loading_copy_text(load, entry->fields[COHORT_PART_OF]);
    for (const char *code = NULL; loading_ok(load) && (code = text_next_item(&rest, ",;|\r\n"));) {
        const int32_t parent = says_nothing(code) ? -1 : cohort_named(reader, code);
        listed_cohort *part = &reader->list->at[index];
        int32_t *added = parent < 0 ? NULL : APPEND(load, part->parents, part->parent_count);
        if (added) {
            *added = parent;
            listed_cohort *whole = &reader->list->at[parent];
            whole->first_part = whole->first_part ? whole->first_part : entry;
        }
    }
}

static void read_cells(const cohort_reader *reader, int32_t index) {
    listed_cohort *cohort = &reader->list->at[index];
    const record *entry = cohort->entry;
    TOLERATE(entry, COHORT_STUDENTS,
             field_count(entry, COHORT_STUDENTS, 0, MAX_PEOPLE, &cohort->stated_students));
    TOLERATE(
        entry, COHORT_UNAVAILABLE,
        field_windows(entry, COHORT_UNAVAILABLE, &reader->university->week, &cohort->unavailable));
    read_parents(reader, index);
}

/* The gathered list is the queue of the walk. */
static bool find_above(cohort_reader *reader, int32_t index) {
    loading *load = reader->load;
    const listed_cohort *all = reader->list->at;
    marks_clear(&reader->seen);
    for (int32_t next = -1; next < load->gathered_count && loading_ok(load); next++) {
        const listed_cohort *from = &all[next < 0 ? index : load->gathered[next]];
        for (int32_t i = 0; i < from->parent_count; i++) {
            if (from->parents[i] == index) {
                return REFUSE(all[index].entry, COHORT_PART_OF,
                              "makes the cohort a part of itself");
            }
            if (marks_add(&reader->seen, from->parents[i])) {
                gather(load, from->parents[i]);
            }
        }
        if (load->gathered_count > MAX_COHORTS_ABOVE) {
            return REFUSE(all[index].entry, COHORT_PART_OF,
                          loading_format(load, "leads to more than the limit of %d cohorts",
                                         MAX_COHORTS_ABOVE));
        }
    }
    return gather_finish(load, &reader->list->at[index].above);
}

/* A cell that is ignored changes what lies above the cohorts before it, hence the second round. */
static bool link_cohorts(cohort_reader *reader) {
    cohort_list *list = reader->list;
    for (int32_t round = 0; round < 2; round++) {
        for (int32_t i = 0; i < list->count && loading_ok(reader->load); i++) {
            listed_cohort *cohort = &list->at[i];
            if (cohort->entry && !TOLERATE(cohort->entry, COHORT_PART_OF, find_above(reader, i))) {
                cohort->parent_count = 0;
                cohort->above.count = 0;
            }
        }
    }
    return loading_ok(reader->load) &&
           loading_check(reader->load,
                         lists_invert(reader->load->context, LISTS_IN(list->at, above, list->count),
                                      LISTS_IN(list->at, below, list->count)));
}

static bool lacks_students(const listed_cohort *cohort) {
    return cohort->below.count == 0 && cohort->students == 0;
}

/* Those whom its parts do not count are shared among the parts without a size, or else its own. */
static void count_students(const cohort_reader *reader, listed_cohort *cohort) {
    listed_cohort *all = reader->list->at;
    int64_t rest = cohort->stated_students;
    int32_t without_size = 0;
    for (int32_t i = 0; i < cohort->below.count; i++) {
        rest -= all[cohort->below.at[i]].students;
        without_size += lacks_students(&all[cohort->below.at[i]]);
    }
    const record *entry = cohort->entry;
    if (rest < 0 && warning_is_new(reader->load, "cohorts smaller than their parts",
                                   entry->fields[COHORT_CODE], entry->row->number)) {
        warning_say(reader->load, "%s: the cohort has %d students, but its parts have %lld",
                    record_place(entry, COHORT_STUDENTS, ""), cohort->stated_students,
                    (long long)(cohort->stated_students - rest));
    }
    for (int32_t i = 0; rest > 0 && without_size > 0 && i < cohort->below.count; i++) {
        listed_cohort *part = &all[cohort->below.at[i]];
        if (lacks_students(part)) {
            part->students = (int32_t)((rest + without_size - 1) / without_size);
            rest -= part->students;
            without_size--;
        }
    }
    cohort->students = rest > 0 ? (int32_t)rest : 0;
}

/* A part has more cohorts above it than any of those has, so this takes parts first. */
static void count_all_students(const cohort_reader *reader) {
    const cohort_list *list = reader->list;
    for (int32_t above = MAX_COHORTS_ABOVE; above >= 0; above--) {
        for (int32_t i = 0; i < list->count; i++) {
            if (list->at[i].above.count == above && list->at[i].stated_students > 0) {
                count_students(reader, &list->at[i]);
            }
        }
    }
}

static void gather_if_attending(const cohort_reader *reader, int32_t index) {
    const listed_cohort *cohort = &reader->list->at[index];
    if (cohort->below.count == 0 || cohort->students > 0) {
        gather(reader->load, reader->list->first_resource + index);
    }
}

static bool describe_cohort(const cohort_reader *reader, int32_t index) {
    loading *load = reader->load;
    listed_cohort *cohort = &reader->list->at[index];
    lehr_resource *resource = resource_of(reader, index);
    cohort->plain_name = text_key(load, resource->name);
    gather_if_attending(reader, index);
    for (int32_t i = 0; i < cohort->below.count; i++) {
        gather_if_attending(reader, cohort->below.at[i]);
    }
    gather_finish(load, &cohort->attending);
    resource->unavailable = cohort->unavailable;
    for (int32_t i = 0; i < cohort->above.count; i++) {
        windows_add(load, &resource->unavailable,
                    reader->list->at[cohort->above.at[i]].unavailable);
        gather(load, reader->list->first_resource + cohort->above.at[i]);
    }
    lehr_indices above = {0};
    if (!gather_finish(load, &above) || !cohort->entry) {
        return loading_ok(load);
    }
    const lehr_attribute within = {LEHR_WITHIN_ATTRIBUTE,
                                   resources_text(load, reader->university, above, false)};
    return record_attributes(cohort->entry, (lehr_attributes){&within, 1}, &resource->attributes);
}

bool cohort_table_read(loading *load, campus *university) {
    const table *read = &university->tables[COHORTS];
    cohort_reader reader = {.load = load, .university = university, .list = &university->cohorts};
    reader.list->first_resource = university->resource_count;
    for (int32_t i = 0; i < read->count && loading_ok(load); i++) {
        add_row(&reader, &read->records[i]);
    }
    for (int32_t i = 0, rows = reader.list->count; i < rows && loading_ok(load); i++) {
        read_cells(&reader, i);
    }
    if (!loading_ok(load) ||
        !loading_check(load, marks_open(load->context, &reader.seen, reader.list->count)) ||
        !link_cohorts(&reader)) {
        return false;
    }
    count_all_students(&reader);
    for (int32_t i = 0; i < reader.list->count && loading_ok(load); i++) {
        describe_cohort(&reader, i);
    }
    return loading_ok(load);
}

/* A name under `part_of` that nothing else has is most likely misspelt. */
static void check_is_known(loading *load, const campus *university, int32_t index) {
    const listed_cohort *cohort = &university->cohorts.at[index];
    const char *code = university->resources[university->cohorts.first_resource + index].id;
    if (!cohort->entry && !cohort->has_class &&
        flaw_is_new(load, "unknown cohorts", code, cohort->first_part->row->number)) {
        flaw_say(load, "it has no effect", "%s: '%s' has no row of its own, and no class names it",
                 record_place(cohort->first_part, COHORT_PART_OF, code), text_excerpt(code).text);
    }
}

/* A misspelt group would be a cohort of its own, which may meet during its year's lectures. */
static void warn_if_near_listed(loading *load, const campus *university, const class_row *class,
                                const char *name) {
    const cohort_list *list = &university->cohorts;
    const char *key = text_key(load, name);
    const char *near = NULL;
    int32_t least = 2;
    for (int32_t i = 0; i < list->count && least > 0; i++) {
        const int32_t slips = load->context->host->name_distance(key, list->at[i].plain_name);
        if (slips < least && (slips == 0 || list->at[i].above.count > 0) &&
            strcmp(name, university->resources[list->first_resource + i].name) != 0) {
            least = slips;
            near = university->resources[list->first_resource + i].id;
        }
    }
    if (near && warning_is_new(load, "unlisted cohorts", name, class->entry->row->number)) {
        warning_say(load, "%s: '%s' has no row in the table `cohorts`; did you mean '%s'?",
                    record_place(class->entry, CLASS_COHORTS, name), text_excerpt(name).text,
                    text_excerpt(near).text);
    }
}

bool cohort_table_apply(loading *load, campus *university) {
    bool *is_checked = NEW(load, bool, university->resource_count);
    for (int32_t i = 0; is_checked && i < university->class_count && loading_ok(load); i++) {
        class_row *class = &university->classes[i];
        for (int32_t k = 0; k < class->cohorts.count; k++) {
            listed_cohort *listed = listed_cohort_of(university, class->cohorts.at[k]);
            gather_all(load, listed ? listed->attending : (lehr_indices){&class->cohorts.at[k], 1});
            if (listed) {
                listed->has_class = true;
            } else if (university->cohorts.at && !is_checked[class->cohorts.at[k]]) {
                is_checked[class->cohorts.at[k]] = true;
                warn_if_near_listed(load, university, class,
                                    university->resources[class->cohorts.at[k]].name);
            }
        }
        gather_finish(load, &class->attending);
    }
    for (int32_t i = 0; university->cohorts.at && i < university->cohorts.count; i++) {
        check_is_known(load, university, i);
    }
    return loading_ok(load);
}
