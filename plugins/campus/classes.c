/* Reads each row of the table of classes, but for its cohorts, which depend on all the rows. */
#include "campus.h"

typedef struct class_reader {
    loading *load;
    campus *university;
    names programmes, unknown_lecturers;
} class_reader;

/* The resource of that name in any letter case, which is added if it is new. */
static int32_t resource_named(class_reader *reader, names *known, lehr_kind kind,
                              const char *name) {
    int32_t *slot = names_slot(reader->load, known, text_fold(reader->load, name));
    if (slot && *slot == NAME_ABSENT) {
        *slot = resource_add(reader->load, reader->university, kind, name, name);
    }
    return slot ? *slot : -1;
}

/* Someone who is missing from the table still cannot teach two classes at once. */
static bool gather_lecturer(void *data, const record *entry, int32_t role, const char *code,
                            int32_t index) {
    class_reader *reader = data;
    loading *load = reader->load;
    if (index >= 0) {
        return gather(load, index);
    }
    if (reader->university->tables[LECTURERS].cells &&
        warning_is_new(load, "unknown lecturers", code, entry->row->number)) {
        warning_say(load, "%s: unknown lecturer '%s'%s; taken as one without wishes or limits",
                    record_place(entry, role, code), text_excerpt(code).text,
                    codes_nearest(load, &reader->university->lecturer_codes, code).text);
    }
    return gather(load, resource_named(reader, &reader->unknown_lecturers, LEHR_LECTURER, code));
}

static bool read_lecturers(class_reader *reader, class_row *class) {
    const record *entry = class->entry;
    if (!field_codes(entry, CLASS_LECTURERS, &reader->university->lecturer_codes, gather_lecturer,
                     reader) ||
        !gather_finish(reader->load, &class->lecturers)) {
        return false;
    }
    if (class->lecturers.count == 0 &&
        warning_is_new(reader->load, "classes without a lecturer", "", entry->row->number)) {
        warning_say(reader->load, "%s: the class has no lecturer; it is scheduled without one",
                    record_place(entry, CLASS_LECTURERS, ""));
    }
    return true;
}

static bool read_shift(const class_reader *reader, class_row *class) {
    const week *teaching = &reader->university->week;
    const char *name = class->entry->fields[CLASS_SHIFT];
    const shift *found = week_shift_named(reader->load, teaching,
                                          is_placeholder(name) ? teaching->shifts[0].name : name);
    if (!found) {
        lehr_phrase known = {"is none of the `shifts` in [plugin:campus]:"};
        for (int32_t i = 0; i < teaching->shift_count; i++) {
            lehr_phrase_add(&known, "%s %s", i ? "," : "", teaching->shifts[i].name);
        }
        return REFUSE(class->entry, CLASS_SHIFT, known.text);
    }
    class->model.shift = found->name;
    class->model.shift_start = found->start;
    class->model.shift_end = found->end;
    return true;
}

static bool is_pattern_start(const class_row *class, int32_t start) {
    for (int32_t i = 0; i < class->when.patterns.count; i++) {
        if (class->when.patterns.at[i].start == start) {
            return true;
        }
    }
    return false;
}

static bool read_fixed_time(const class_reader *reader, class_row *class) {
    week *teaching = &reader->university->week;
    const record *entry = class->entry;
    lehr_event *model = &class->model;
    if (!field_days(entry, CLASS_FIXED_DAY, teaching, &model->fixed_days) ||
        !field_clock(entry, CLASS_FIXED_START, teaching, &model->fixed_start)) {
        return false;
    }
    week_list_days(teaching, model->fixed_days);
    const bool off_day = model->fixed_days >> teaching->teaching_days;
    const bool off_start = model->fixed_start >= 0 &&
                           !lehr_indices_have(teaching->starts, model->fixed_start) &&
                           !is_pattern_start(class, model->fixed_start);
    const int32_t role = off_day ? CLASS_FIXED_DAY : CLASS_FIXED_START;
    if ((off_day || off_start) && warning_is_new(reader->load, "fixed times outside the week",
                                                 entry->fields[role], entry->row->number)) {
        warning_say(reader->load, "%s: '%s' is not among the `%s` in [plugin:campus]",
                    record_place(entry, role, ""), text_excerpt(entry->fields[role]).text,
                    off_day ? "days" : "starts");
    }
    return true;
}

static bool read_wishes(const week *teaching, class_row *class) {
    const record *entry = class->entry;
    TOLERATE(entry, CLASS_UNAVAILABLE,
             field_windows(entry, CLASS_UNAVAILABLE, teaching, &class->model.unavailable));
    TOLERATE(entry, CLASS_PREFERRED_TIMES,
             field_windows(entry, CLASS_PREFERRED_TIMES, teaching, &class->preferred_times));
    return loading_ok(entry->table->load);
}

static bool read_class(class_reader *reader, class_row *class) {
    const record *entry = class->entry;
    const char *programme = entry->fields[CLASS_PROGRAMME];
    class->programme = class->section = -1;
    class->model = (lehr_event){.code = entry->fields[CLASS_COURSE_CODE],
                                .name = entry->fields[CLASS_COURSE_NAME],
                                .fixed_start = -1};
    if (!is_placeholder(programme)) {
        class->programme = resource_named(reader, &reader->programmes, LEHR_PROGRAMME, programme);
    }
    return loading_ok(reader->load) && class_lengths_read(reader->university, class) &&
           field_count(entry, CLASS_STUDENTS, 0, MAX_PEOPLE, &class->model.students) &&
           field_flag(entry, CLASS_NEEDS_LAB, &class->model.needs_lab) &&
           read_lecturers(reader, class) && read_shift(reader, class) &&
           class_rooms_read(reader->university, class) && read_fixed_time(reader, class) &&
           read_wishes(&reader->university->week, class);
}

bool classes_read(loading *load, campus *university) {
    class_reader reader = {.load = load, .university = university};
    if (university->class_count == 0) {
        return FAIL(load, "%s: has no classes", university->tables[CLASSES].cells->where);
    }
    int32_t event_count = 0;
    for (int32_t i = 0; i < university->class_count; i++) {
        class_row *class = &university->classes[i];
        if (!read_class(&reader, class)) {
            return false;
        }
        event_count += class->meetings * class->room_count;
        if (event_count > MAX_EVENTS) {
            return FAIL(load, "%s: more than the limit of %d meetings a week",
                        record_place(class->entry, CLASS_MEETINGS, ""), MAX_EVENTS);
        }
    }
    if (!university->tables[LECTURERS].cells && reader.unknown_lecturers.count > 0) {
        load->context->host->log(load->context, LEHR_LOG_INFO,
                                 "there is no table of lecturers, so none has wishes or limits");
    }
    return true;
}
