/* Students with the same courses are seated one after another, and so fill the same sections. The
 * fewer pairs of sections share students, the easier it is to keep them apart. */
#include "section_rules.h"
#include "sectioner.h"

#include <stdlib.h>

static bool is_well_seated(const sectioner *self, const lehr_request *request) {
    return fills_one_configuration(self->all, self->seats, request) &&
           orphans_of(self->all, self->seats, request) == 0;
}

/* Whether two students of a cohort have the same requests, choices and seats so far. */
static bool are_alike(const sectioner *self, const lehr_student *a, const lehr_student *b) {
    bool alike = a->cohort == b->cohort && a->requests.count == b->requests.count;
    for (int32_t i = 0; alike && i < a->requests.count; i++) {
        alike = self->all->requests[a->requests.first + i].course ==
                self->all->requests[b->requests.first + i].course;
    }
    for (int32_t i = 0; alike && i < a->seats.count; i++) {
        alike = self->seats[a->seats.first + i] == self->seats[b->seats.first + i] &&
                self->domains[a->seats.first + i].values.at ==
                    self->domains[b->seats.first + i].values.at;
    }
    return alike;
}

/* How many of `most` students like this one can stay together in all their courses. */
static int32_t largest_group(sectioner *self, const lehr_student *student, int32_t most) {
    FOR_RANGE(r, student->requests) {
        const lehr_request *request = &self->all->requests[r];
        if (is_well_seated(self, request) || sectioner_has_places(self, request, most)) {
            continue;
        }
        int32_t fitting = 1;
        for (int32_t too_many = most; too_many - fitting > 1;) {
            const int32_t tried = fitting + (too_many - fitting) / 2;
            *(sectioner_has_places(self, request, tried) ? &fitting : &too_many) = tried;
        }
        most = fitting;
    }
    return most;
}

static void enrol_group(sectioner *self, const lehr_student *first, int32_t heads) {
    FOR_RANGE(r, first->requests) {
        if (!is_well_seated(self, &self->all->requests[r])) {
            sectioner_enrol(self, &self->all->requests[r], heads, first->requests.count);
        }
    }
}

/* A cohort is divided into few groups by always taking the largest that fits. */
static void enrol_cohorts(sectioner *self) {
    const lehr_student *end = self->all->students + self->all->student_count;
    for (const lehr_student *student = self->all->students; student < end;) {
        int32_t alike = 1;
        if (has_cohort(student)) {
            while (student + alike < end && are_alike(self, student, student + alike)) {
                alike++;
            }
            alike = largest_group(self, student, alike);
            enrol_group(self, student, alike);
        }
        student += alike;
    }
}

/* A student's courses, those with the most students first. */
typedef struct course_list {
    int64_t *keys;
    int32_t count, student;
} course_list;

static int by_key(const void *a, const void *b) {
    return compare_numbers(*(const int64_t *)b, *(const int64_t *)a);
}

static int by_courses(const void *first, const void *second) {
    const course_list *a = first;
    const course_list *b = second;
    for (int32_t i = 0; i < a->count && i < b->count; i++) {
        if (a->keys[i] != b->keys[i]) {
            return by_key(&a->keys[i], &b->keys[i]);
        }
    }
    return a->count != b->count ? compare_numbers(b->count, a->count)
                                : compare_numbers(a->student, b->student);
}

lehr_status enrol_students(lehr_context *context, working_solution *solution) {
    const lehr_enrolments *all = solution->domains->sections.all;
    course_list *lists = LEHR_NEW(context, course_list, all->student_count);
    int64_t *keys = LEHR_NEW(context, int64_t, all->request_count);
    sectioner self;
    if (!lists || !keys || !sectioner_open(context, &self, solution)) {
        return LEHR_NO_MEMORY;
    }
    enrol_cohorts(&self);
    for (int32_t s = 0; s < all->student_count; s++) {
        const range requests = all->students[s].requests;
        FOR_RANGE(r, requests) {
            const int32_t course = all->requests[r].course;
            keys[r] = (int64_t)all->courses[course].requests.count << 32 | course;
        }
        lists[s] = (course_list){keys + requests.first, requests.count, s};
        qsort(lists[s].keys, (size_t)requests.count, sizeof *keys, by_key);
    }
    qsort(lists, (size_t)all->student_count, sizeof *lists, by_courses);
    for (int32_t i = 0; i < all->student_count; i++) {
        enrol_group(&self, &all->students[lists[i].student], 1);
    }
    return LEHR_OK;
}
