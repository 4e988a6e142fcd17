/* Reads each row of the table of classes, but for its cohorts, which depend on all the rows. */
#include "campus.h"
#include "read/warnings.h"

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
    if (warning_is_new(load, "unknown lecturers", code, entry->row->number)) {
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

static bool read_rooms(const class_reader *reader, class_row *class) {
    campus *university = reader->university;
    const record *entry = class->entry;
    const char *listed = entry->fields[CLASS_ROOMS];
    class->online =
        means_online(listed) && codes_find(reader->load, &university->room_codes, listed) < 0;
    if (!class->online && university->real_room_count == 0) {
        return FAIL(reader->load, "%s: the class needs a room, but the table of rooms has none",
                    record_place(entry, CLASS_ROOMS, ""));
    }
    lehr_indices fixed = {0};
    if ((!class->online &&
         !rooms_in_field(university, entry, CLASS_ROOMS, &class->model.allowed_rooms)) ||
        !rooms_in_field(university, entry, CLASS_FIXED_ROOM, &fixed)) {
        return false;
    }
    if (fixed.count > 1) {
        return REFUSE(entry, CLASS_FIXED_ROOM,
                      "is more than one room; list a choice under `rooms`");
    }
    if (fixed.count > 0 && class->online) {
        return REFUSE(entry, CLASS_FIXED_ROOM,
                      "is a room, but `rooms` says that the class has none");
    }
    class->model.fixed_room = fixed.count ? fixed.at[0] : -1;
    return true;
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
    const bool off_start =
        model->fixed_start >= 0 && !lehr_indices_have(teaching->starts, model->fixed_start);
    const int32_t role = off_day ? CLASS_FIXED_DAY : CLASS_FIXED_START;
    if ((off_day || off_start) && warning_is_new(reader->load, "fixed times outside the week",
                                                 entry->fields[role], entry->row->number)) {
        warning_say(reader->load, "%s: '%s' is not among the `%s` in [plugin:campus]",
                    record_place(entry, role, ""), text_excerpt(entry->fields[role]).text,
                    off_day ? "days" : "starts");
    }
    return true;
}

static bool read_class(class_reader *reader, const record *entry, class_row *class) {
    const char *programme = entry->fields[CLASS_PROGRAMME];
    *class = (class_row){.entry = entry,
                         .meetings = 1,
                         .programme = -1,
                         .model = {.code = entry->fields[CLASS_COURSE_CODE],
                                   .name = entry->fields[CLASS_COURSE_NAME],
                                   .fixed_start = -1}};
    if (!is_placeholder(programme)) {
        class->programme = resource_named(reader, &reader->programmes, LEHR_PROGRAMME, programme);
    }
    return loading_ok(reader->load) &&
           field_count(entry, CLASS_PERIODS, 1, MAX_PERIODS, &class->model.periods) &&
           field_count(entry, CLASS_MEETINGS, 1, MAX_MEETINGS, &class->meetings) &&
           field_count(entry, CLASS_STUDENTS, 0, MAX_PEOPLE, &class->model.students) &&
           field_flag(entry, CLASS_NEEDS_LAB, &class->model.needs_lab) &&
           read_lecturers(reader, class) && read_shift(reader, class) &&
           read_rooms(reader, class) && read_fixed_time(reader, class);
}

bool classes_read(campus *university, const table *read) {
    class_reader reader = {.load = read->load, .university = university};
    if (read->count == 0) {
        return FAIL(read->load, "%s: has no classes", read->cells->where);
    }
    university->classes = NEW(read->load, class_row, read->count);
    university->class_count = read->count;
    for (int32_t i = 0; university->classes && i < read->count; i++) {
        class_row *class = &university->classes[i];
        if (!read_class(&reader, &read->records[i], class)) {
            return false;
        }
        class->first_event = university->event_count;
        university->event_count += class->meetings;
        if (university->event_count > MAX_EVENTS) {
            return FAIL(read->load, "%s: more than the limit of %d meetings a week",
                        record_place(class->entry, CLASS_MEETINGS, ""), MAX_EVENTS);
        }
    }
    return loading_ok(read->load);
}
