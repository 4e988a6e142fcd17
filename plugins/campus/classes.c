/* Reads each row of the table of classes, but for its cohorts, which depend on all the rows. */
#include "class_lecturers.h"

typedef struct class_reader {
    loading *load;
    campus *university;
    names programmes;
    lecturer_reader lecturers;
    bool has_no_shifts; /* neither the table nor the settings say a word of them */
} class_reader;

/* The resource of that name in any letter case, which is added if it is new. */
static int32_t programme_named(class_reader *reader, const char *name) {
    int32_t *slot = names_slot(reader->load, &reader->programmes, text_fold(reader->load, name));
    if (slot && *slot == NAME_ABSENT) {
        *slot = resource_add(reader->load, reader->university, LEHR_PROGRAMME, name, name);
    }
    return slot ? *slot : -1;
}

/* A shift without hours allows any start. Where nothing speaks of shifts, it keeps the first one's
 * name, by which rules and scripts may select the class. */
static bool read_shift(const class_reader *reader, class_row *class) {
    const week *teaching = &reader->university->week;
    const char *name = class->entry->fields[CLASS_SHIFT];
    const shift *found = is_placeholder(name) ? teaching->default_shift
                                              : week_shift_named(reader->load, teaching, name);
    if (reader->has_no_shifts ||
        (!found && (is_placeholder(name) || lehr_same_name(name, "any")))) {
        class->model.shift = found ? found->name : "";
        return true;
    }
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

/* Whoever fills in `meetings` knows that the days are a choice. */
static void warn_if_days_are_pattern(loading *load, const class_row *class) {
    const record *entry = class->entry;
    const char *days = entry->fields[CLASS_FIXED_DAY];
    if (lehr_bit_count(class->model.fixed_days) > 1 && class->meetings == 1 &&
        !has_pattern(class) && says_nothing(entry->fields[CLASS_MEETINGS]) &&
        warning_is_new(load, "days without meetings", days, entry->row->number)) {
        warning_say(load,
                    "%s: the class meets once a week, on one of '%s'; to meet on all of them, put "
                    "them under `pattern`, or else write 1 under `meetings`",
                    record_place(entry, CLASS_FIXED_DAY, ""), text_excerpt(days).text);
    }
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
    GO_ON(reader->load, entry->row->number,
          field_days(entry, CLASS_FIXED_DAY, teaching, &model->fixed_days));
    if (!field_clock(entry, CLASS_FIXED_START, teaching, &model->fixed_start)) {
        return false;
    }
    week_list_days(teaching, model->fixed_days);
    warn_if_days_are_pattern(reader->load, class);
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
        class->programme = programme_named(reader, programme);
    }
    loading *load = entry->table->load;
    const int32_t row = entry->row->number;
    GO_ON(load, row, class_lengths_read(reader->university, class));
    GO_ON(load, row, field_count(entry, CLASS_STUDENTS, 0, MAX_PEOPLE, &class->model.students));
    GO_ON(load, row, field_flag(entry, CLASS_NEEDS_LAB, &class->model.needs_lab));
    GO_ON(load, row, class_lecturers_read(&reader->lecturers, class));
    GO_ON(load, row, read_shift(reader, class));
    GO_ON(load, row, class_rooms_read(reader->university, class));
    GO_ON(load, row, read_fixed_time(reader, class));
    GO_ON(load, row, read_wishes(&reader->university->week, class));
    return loading_ok(load);
}

bool classes_read(loading *load, campus *university) {
    class_reader reader = {.load = load, .university = university};
    if (university->class_count == 0) {
        return FAIL(load, "%s: has no classes", university->tables[CLASSES].cells->where);
    }
    const lehr_setting *options = load->context->options;
    reader.has_no_shifts = !table_has_column(&university->tables[CLASSES], CLASS_SHIFT) &&
                           !options[OPTION_DEFAULT_SHIFT].is_set &&
                           strcmp(options[OPTION_SHIFTS].origin, "default") == 0;
    if (!lecturer_reader_open(&reader.lecturers, load, university)) {
        return false;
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
    if (!university->tables[LECTURERS].cells && reader.lecturers.unknown.count > 0) {
        load->context->host->log(load->context, LEHR_LOG_INFO,
                                 "there is no table of lecturers, so none has wishes or limits");
    }
    return loading_stop_at_errors(load);
}
