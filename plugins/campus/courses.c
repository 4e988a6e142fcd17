/* Groups the classes by their course codes, and reads who is enrolled in which course. */
#include "campus.h"
#include "plugins/collections/inverse.h"

static bool list_courses(loading *load, campus *university) {
    lehr_indices *course_of = NEW(load, lehr_indices, university->class_count);
    names folded = {0};
    for (int32_t i = 0; course_of && i < university->class_count && loading_ok(load); i++) {
        const char *code = university->classes[i].model.code;
        int32_t *slot =
            is_placeholder(code) ? NULL : names_slot(load, &folded, text_fold(load, code));
        if (slot && *slot == NAME_ABSENT) {
            *slot = university->course_count++;
            codes_add(load, &university->course_codes, code, *slot);
        }
        if (slot && gather(load, *slot)) {
            gather_finish(load, &course_of[i]);
        }
    }
    university->courses = NEW(load, course_rows, university->course_count);
    const strided_lists from = {course_of, sizeof *course_of, university->class_count};
    return loading_ok(load) &&
           loading_check(load, lists_invert(load->context, from,
                                            LISTS_IN(university->courses, classes,
                                                     university->course_count)));
}

typedef struct enrolment_reader {
    campus *university;
    enrolled_student *student;
} enrolment_reader;

static bool enrol(void *data, const record *entry, int32_t role, const char *code, int32_t index) {
    const enrolment_reader *reader = data;
    enrolled_student *student = reader->student;
    loading *load = entry->table->load;
    if (index < 0 && flaw_is_new(load, "unknown courses", code, entry->row->number)) {
        flaw_say(load, "it is ignored", "%s: no class has the course code '%s'%s",
                 record_place(entry, role, code), text_excerpt(code).text,
                 codes_nearest(load, &reader->university->course_codes, code).text);
    }
    if (index >= 0 &&
        !lehr_indices_have((lehr_indices){student->courses, student->course_count}, index)) {
        int32_t *added = APPEND(load, student->courses, student->course_count);
        if (added) {
            *added = index;
            reader->university->courses[index].enrolled++;
        }
    }
    return loading_ok(load);
}

/* A student may have several rows. */
static bool read_enrolment(campus *university, const record *entry, names *students) {
    loading *load = entry->table->load;
    const char *id = NULL;
    if (!TOLERATE_ROW(entry, field_code(entry, ENROLMENT_STUDENT, &id))) {
        return loading_ok(load);
    }
    if (says_nothing(entry->fields[ENROLMENT_COURSES])) {
        if (warning_is_new(load, "enrolments without a course", "", entry->row->number)) {
            warning_say(load, "%s: the row names no course; it is skipped",
                        record_place(entry, ENROLMENT_COURSES, ""));
        }
        return loading_ok(load);
    }
    int32_t *slot = names_slot(load, students, text_fold(load, id));
    if (slot && *slot == NAME_ABSENT) {
        *slot = university->enrolled_count;
        enrolled_student *added = APPEND(load, university->enrolled, university->enrolled_count);
        if (!added) {
            return false;
        }
        added->id = id;
    }
    return slot && field_codes(entry, ENROLMENT_COURSES, &university->course_codes, enrol,
                               &(enrolment_reader){university, &university->enrolled[*slot]});
}

bool courses_read(loading *load, campus *university) {
    const table *read = &university->tables[ENROLMENTS];
    if (read->count == 0 && !table_has_column(&university->tables[CLASSES], CLASS_SECTION)) {
        return true;
    }
    names students = {0};
    bool ok = list_courses(load, university);
    for (int32_t i = 0; ok && i < read->count; i++) {
        ok = read_enrolment(university, &read->records[i], &students);
    }
    return ok;
}
