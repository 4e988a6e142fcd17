/* Makes enrolments/1. Cohorts may differ in which components of a course they take, so each
 * component is published as a course of its own. */
#include "sections.h"

enum { STUDENT_CONFLICT_WEIGHT = 5 };

typedef struct student_maker {
    const sectioning *all;
    loading *load;
    campus *university;
    enrolment_draft *draft;
    bool with_choices;
    lehr_indices *possible; /* for each seat */
    int32_t seat_count;
} student_maker;

static const course_rows *course_of(const student_maker *maker, const component *part) {
    static const course_rows NO_COURSE = {0};
    return part->course >= 0 ? &maker->university->courses[part->course] : &NO_COURSE;
}

/* A cohort's other classes are its own, and have room for it. In a section, the cohorts that have
 * no students here take their seats all the same. */
static int32_t limit_of(const student_maker *maker, const section *one, const course_rows *whole) {
    const campus *university = maker->university;
    const class_row *first = &university->classes[one->classes[0]];
    if (whole->enrolled == 0 && says_nothing(first->entry->fields[CLASS_SECTION])) {
        return INT32_MAX;
    }
    int64_t limit = first->model.students;
    for (int32_t i = 1; i < one->class_count; i++) {
        const int32_t students = university->classes[one->classes[i]].model.students;
        limit = students < limit ? students : limit;
    }
    for (int32_t i = 0; i < one->open_to.count; i++) {
        const int32_t cohort = one->open_to.at[i];
        limit -= maker->all->choices[cohort].has_students ? 0 : cohort_students(university, cohort);
    }
    return limit > 0 ? (int32_t)limit : 0;
}

static void gather_meetings(const student_maker *maker, lehr_range events) {
    FOR_RANGE(event, events) {
        if (maker->university->details[event].room_rank == 0) {
            gather(maker->load, event);
        }
    }
}

static bool add_section(const student_maker *maker, section *one, const course_rows *whole) {
    class_row *classes = maker->university->classes;
    one->published = maker->draft->sections.count;
    for (int32_t i = 0; i < one->class_count; i++) {
        class_row *class = &classes[one->classes[i]];
        class->section = one->published;
        gather_meetings(maker, class->events);
        gather_meetings(maker, class->events_apart);
    }
    const char *id = maker->university->events[classes[one->classes[0]].events.first].id;
    lehr_indices events = {0};
    return gather_finish(maker->load, &events) &&
           loading_check(maker->load, enrolments_add_section(maker->load->context, maker->draft, id,
                                                             events, limit_of(maker, one, whole)));
}

/* Class Limit would say only how many seats are left. */
static void warn_if_overfull(const student_maker *maker, const section *one, int32_t enrolled) {
    const class_row *class = &maker->university->classes[one->classes[0]];
    if (enrolled > 0 && one->expected > class->model.students &&
        warning_is_new(maker->load, "overfull classes", class->model.code,
                       class->entry->row->number)) {
        warning_say(maker->load,
                    "%s: the limit is %d, but %d are enrolled and its cohorts have %lld",
                    record_place(class->entry, CLASS_STUDENTS, ""), class->model.students, enrolled,
                    (long long)(one->expected - enrolled));
    }
}

static bool is_taken(const student_maker *maker, const component *part) {
    for (int32_t i = 0; i < part->section_count; i++) {
        const lehr_indices cohorts = maker->all->sections[part->sections[i]].open_to;
        for (int32_t k = 0; k < cohorts.count; k++) {
            if (maker->all->choices[cohorts.at[k]].has_students) {
                return true;
            }
        }
    }
    return course_of(maker, part)->enrolled > 0;
}

/* A component without an id is one of a cohort's other classes, which sections.csv leaves out. */
static bool add_component(const student_maker *maker, component *part) {
    loading *load = maker->load;
    lehr_context *context = load->context;
    const course_rows *whole = course_of(maker, part);
    const class_row *first =
        &maker->university->classes[maker->all->sections[part->sections[0]].classes[0]];
    const char *code =
        part->course >= 0 ? first->model.code : maker->university->events[first->events.first].id;
    const char *name = first->entry->fields[CLASS_COMPONENT];
    const char *id = says_nothing(name) ? code : loading_format(load, "%s %s", code, name);
    const bool is_listed = whole->has_sections || whole->enrolled > 0;
    if (part->section_count == 1) {
        warn_if_overfull(maker, &maker->all->sections[part->sections[0]], whole->enrolled);
    }
    part->published = maker->draft->courses.count;
    loading_check(load, enrolments_add_course(context, maker->draft, id) &&
                            enrolments_add_configuration(context, maker->draft) &&
                            enrolments_add_component(context, maker->draft, is_listed ? id : ""));
    for (int32_t i = 0; i < part->section_count && loading_ok(load); i++) {
        add_section(maker, &maker->all->sections[part->sections[i]], whole);
    }
    return loading_ok(load);
}

/* No `sections` allows all of the component's. */
static bool add_request(student_maker *maker, const component *part, lehr_indices sections) {
    if (!maker->with_choices && (sections.count ? sections.count : part->section_count) > 1) {
        return true;
    }
    if (maker->seat_count == MAX_SEATS) {
        return FAIL(maker->load, "%s: the students take more than the limit of %d classes in all",
                    maker->university->tables[CLASSES].cells->where, MAX_SEATS);
    }
    lehr_indices *added = APPEND(maker->load, maker->possible, maker->seat_count);
    if (added) {
        *added = sections;
    }
    return added &&
           loading_check(maker->load, enrolments_add_request(maker->load->context, maker->draft,
                                                             part->published));
}

static bool add_student(const student_maker *maker, const char *id, int32_t cohort) {
    if (maker->draft->students.count == MAX_PEOPLE) {
        return FAIL(maker->load, "%s: the cohorts have more than the limit of %d students",
                    maker->university->tables[COHORTS].cells->where, MAX_PEOPLE);
    }
    return loading_check(maker->load,
                         enrolments_add_student(maker->load->context, maker->draft, id, cohort));
}

static bool add_cohort(student_maker *maker, int32_t cohort) {
    loading *load = maker->load;
    const cohort_choices *choices = &maker->all->choices[cohort];
    lehr_indices *sections = NEW(load, lehr_indices, choices->count);
    for (int32_t i = 0; sections && i < choices->count; i++) {
        for (int32_t k = 0; k < choices->at[i].count; k++) {
            gather(load, maker->all->sections[choices->at[i].sections[k]].published);
        }
        gather_finish(load, &sections[i]);
    }
    const char *code = maker->university->resources[cohort].id;
    const int32_t count = sections ? cohort_students(maker->university, cohort) : 0;
    for (int32_t number = 1; number <= count && loading_ok(load); number++) {
        add_student(maker, loading_format(load, "%s/%d", code, number), cohort);
        for (int32_t i = 0; i < choices->count && loading_ok(load); i++) {
            add_request(maker, &maker->all->components[choices->at[i].component], sections[i]);
        }
    }
    return loading_ok(load);
}

static bool add_enrolled(student_maker *maker, const enrolled_student *student) {
    bool ok = add_student(maker, student->id, -1);
    for (int32_t i = 0; i < student->course_count; i++) {
        FOR_RANGE(part, maker->university->courses[student->courses[i]].components) {
            ok = ok && add_request(maker, &maker->all->components[part], (lehr_indices){0});
        }
    }
    return ok;
}

bool students_publish(const sectioning *all, bool with_choices) {
    campus *university = all->university;
    student_maker maker = {.all = all,
                           .load = all->load,
                           .university = university,
                           .draft = &university->draft.enrolments,
                           .with_choices = with_choices};
    maker.draft->all.conflict_weight = STUDENT_CONFLICT_WEIGHT;
    bool ok = true;
    for (int32_t i = 0; ok && i < all->component_count; i++) {
        ok = !is_taken(&maker, &all->components[i]) || add_component(&maker, &all->components[i]);
    }
    for (int32_t i = 0; ok && i < all->resource_count; i++) {
        ok = !all->choices[i].has_students || add_cohort(&maker, i);
    }
    for (int32_t i = 0; ok && i < university->enrolled_count; i++) {
        ok = add_enrolled(&maker, &university->enrolled[i]);
    }
    university->draft.possible_sections = maker.possible;
    return ok;
}
