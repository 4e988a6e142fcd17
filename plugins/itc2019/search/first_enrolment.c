/* Students with the same courses are enrolled one after another, and so fill the same sections.
 * The fewer pairs of classes share students, the easier it is to keep them apart. */
#include "first_state.h"

#include "../rules/enrolment.h"
#include "sectioner.h"

#include <stdlib.h>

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

lehr_status enrol_students(lehr_context *context, board *table) {
    const instance *in = table->in;
    course_list *lists = LEHR_NEW(context, course_list, in->students.count);
    int64_t *keys = LEHR_NEW(context, int64_t, in->requests.count);
    sectioner clerk;
    if (!lists || !keys || !sectioner_open(context, &clerk, table)) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t s = 0; s < in->students.count; s++) {
        const range requests = in->students.at[s].requests;
        FOR_RANGE(r, requests) {
            const int32_t course = in->requests.at[r].course;
            keys[r] = (int64_t)in->courses.at[course].requests.count << 32 | course;
        }
        lists[s] = (course_list){keys + requests.first, requests.count, s};
        qsort(lists[s].keys, (size_t)requests.count, sizeof *keys, by_key);
    }
    qsort(lists, (size_t)in->students.count, sizeof *lists, by_courses);
    for (int32_t i = 0; i < in->students.count; i++) {
        FOR_RANGE(r, in->students.at[lists[i].student].requests) {
            const itc_request *request = &in->requests.at[r];
            if (!fills_one_config(in, table->values, request) ||
                orphans_of(in, table->values, request) > 0) {
                sectioner_enrol(&clerk, request);
            }
        }
    }
    return LEHR_OK;
}
