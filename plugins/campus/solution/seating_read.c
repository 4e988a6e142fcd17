/* Reads sections.csv, or the sheet `sections`: which student is in which class. */
#include "../read/formats.h"
#include "../read/source.h"
#include "plugins/sheets/workbook.h"
#include "solution.h"

#include <unistd.h>

enum { STUDENT, COHORT, ID, COLUMN_COUNT };

static const column_schema columns[COLUMN_COUNT] = {
    {"student", COLUMN_REQUIRED, ""}, {"cohort", 0, ""}, {"id", COLUMN_REQUIRED, ""}};
static const schema expected = {"sections", "", columns, COLUMN_COUNT, -1, -1, "", TABLE_OPTIONAL};

/* Beside "before-timetable.csv" it is "before-sections.csv". A timetable of another name, such as
 * "autumn.csv", goes with "sections.csv". */
static const char *path_beside(loading *load, const char *path) {
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    const char *word = strstr(name, "timetable");
    const char *own =
        loading_format(load, "%.*s" SECTIONS_FILE, (int)((word ? word : name) - path), path);
    if (access(own, F_OK) == 0 || lehr_name_starts(name, "before-")) {
        return own;
    }
    return loading_format(load, "%.*s" SECTIONS_FILE, (int)(name - path), path);
}

const grid *seating_find(const solution_reader *reader) {
    loading *load = reader->load;
    grid *cells = NULL;
    if (looks_like_workbook(reader->path) &&
        (!xlsx_read(load, reader->path, &expected, 1, &cells) || cells)) {
        return cells;
    }
    const char *path = path_beside(load, reader->path);
    if (access(path, F_OK) == 0) {
        return source_read_table(load, path, &expected);
    }
    if (warning_is_new(load, "missing sections", "", 1)) {
        warning_say(load, "%s: there is no such file, so %s", path,
                    reader->judging
                        ? "the students are judged only in the classes that they cannot avoid; "
                          "`lehr solve --from` seats them in sections"
                        : "the students are seated anew");
    }
    return NULL;
}

typedef struct cohort_range {
    lehr_range students;
    int32_t next_free; /* from the first */
} cohort_range;

typedef struct seating_reader {
    const solution_reader *solution;
    loading *load;
    campus *university;
    enrolment_draft *draft;
    codes enrolled, cohorts;
    names in_cohorts;     /* "cohort name" to the student */
    cohort_range *ranges; /* for each resource */
    bool *is_named;       /* for each student */
    bool *is_mentioned;   /* for each section */
} seating_reader;

static const char *key_in_cohort(loading *load, int32_t cohort, const char *name) {
    return loading_format(load, "%d %s", cohort, text_fold(load, name));
}

static bool index_students(seating_reader *reader) {
    loading *load = reader->load;
    for (int32_t i = 0; i < reader->university->resource_count; i++) {
        if (reader->university->resources[i].kind == LEHR_COHORT) {
            codes_add(load, &reader->cohorts, reader->university->resources[i].id, i);
        }
    }
    for (int32_t i = 0; i < reader->draft->students.count && loading_ok(load); i++) {
        const lehr_student *student = &reader->draft->students.at[i];
        if (student->cohort < 0) {
            codes_add(load, &reader->enrolled, student->id, i);
        } else {
            lehr_range *own = &reader->ranges[student->cohort].students;
            *own = (lehr_range){i - own->count, own->count + 1};
            names_claim(load, &reader->in_cohorts,
                        key_in_cohort(load, student->cohort, student->id), i);
        }
    }
    return loading_ok(load);
}

static int32_t take_unnamed(seating_reader *reader, int32_t cohort) {
    cohort_range *own = &reader->ranges[cohort];
    for (; own->next_free < own->students.count; own->next_free++) {
        if (!reader->is_named[own->students.first + own->next_free]) {
            return own->students.first + own->next_free;
        }
    }
    return -1;
}

/* A cohort's students are all alike, so a new name goes to any one who has none yet. */
static int32_t student_of(seating_reader *reader, const record *entry, bool gives_names) {
    loading *load = reader->load;
    const char *code = NULL;
    const char *name = NULL;
    const int32_t cohort = row_find_code(entry, COHORT, &reader->cohorts, &code);
    const int32_t enrolled = row_find_code(entry, STUDENT, &reader->enrolled, &name);
    const char *key = cohort < 0 ? NULL : key_in_cohort(load, cohort, name);
    int32_t student = key ? names_find(&reader->in_cohorts, key) : -1;
    student = student >= 0 ? student : enrolled;
    if (student < 0 && key && gives_names && name[0]) {
        student = take_unnamed(reader, cohort);
        if (student >= 0 && names_claim(load, &reader->in_cohorts, key, student)) {
            reader->draft->students.at[student].id = name;
        }
    }
    if (student >= 0) {
        reader->is_named[student] = true;
    }
    return student < 0 ? -1 : student;
}

static lehr_indices possible_sections(const seating_reader *reader, int32_t seat) {
    return reader->university->draft.possible_sections[seat - reader->draft->all.seats.first];
}

static bool drop_row(const seating_reader *reader, const record *entry, int32_t role,
                     const char *flaw) {
    const char *text =
        loading_format(reader->load, "'%s' %s", text_excerpt(entry->fields[role]).text, flaw);
    return row_is_surplus(reader->solution, entry, role, text);
}

/* A seat that the student cannot have is kept as an extra one, so that its clashes are seen. */
static bool seat_student(const seating_reader *reader, const record *entry, int32_t student,
                         int32_t section) {
    lehr_context *context = reader->load->context;
    timetable_draft *draft = &reader->university->draft;
    const int32_t seat = enrolments_seat_of(reader->draft, student, section);
    const lehr_indices possible = seat < 0 ? (lehr_indices){0} : possible_sections(reader, seat);
    if (seat >= 0 && (possible.count == 0 || lehr_indices_have(possible, section)) &&
        (draft->given[seat] == LEHR_UNASSIGNED || draft->given[seat] == section)) {
        draft->given[seat] = section;
        draft->pinned[seat] = context->options[OPTION_KEEP_SECTIONS].flag;
        return true;
    }
    if (!reader->solution->judging) {
        return drop_row(reader, entry, ID, "is not a class that this student has to take");
    }
    return loading_check(reader->load, LIST_ADD(context, reader->draft->extras,
                                                (lehr_extra_seat){student, section}));
}

/* A cohort without sections has no students here, but it is no mistake to list them. */
static bool is_own_class(const seating_reader *reader, const record *entry,
                         const class_row *class) {
    const char *code = NULL;
    const int32_t cohort = row_find_code(entry, COHORT, &reader->cohorts, &code);
    return cohort >= 0 && reader->ranges[cohort].students.count == 0 &&
           lehr_indices_have(class->attending, cohort);
}

static bool read_row(seating_reader *reader, const record *entry) {
    const campus *university = reader->university;
    const char *id = NULL;
    const int32_t row = row_find_code(entry, ID, &university->row_ids, &id);
    if (row < 0) {
        return drop_row(reader, entry, ID, "is not a class of the input");
    }
    const class_row *class = &university->classes[university->rows[row].class];
    const int32_t student = student_of(reader, entry, true);
    if (student < 0) {
        return is_own_class(reader, entry, class) ||
               drop_row(reader, entry, STUDENT,
                        is_placeholder(entry->fields[COHORT])
                            ? "is not an enrolled student"
                            : "is neither enrolled, nor among the students of that cohort");
    }
    if (class->section < 0) {
        return drop_row(reader, entry, ID, "is not a class that this student has to take");
    }
    reader->is_mentioned[class->section] = true;
    return seat_student(reader, entry, student, class->section);
}

/* A student's only choice goes without saying, unless the table lists that class's students. */
static void seat_the_rest(const seating_reader *reader) {
    const lehr_enrolments *all = &reader->draft->all;
    lehr_value *given = reader->university->draft.given;
    FOR_RANGE(seat, all->seats) {
        const lehr_indices possible = possible_sections(reader, seat);
        const lehr_range sections = all->courses[lehr_request_of(all, seat)->course].sections;
        const int32_t only = possible.count ? possible.at[0] : sections.first;
        const bool is_listed = reader->solution->judging && reader->is_mentioned[only] &&
                               all->components[all->sections[only].component].id[0];
        if ((possible.count ? possible.count : sections.count) == 1 && !is_listed) {
            given[seat] = only;
        }
    }
}

bool seating_read(const solution_reader *solution, const grid *cells) {
    loading *load = solution->load;
    campus *university = solution->university;
    enrolment_draft *draft = &university->draft.enrolments;
    seating_reader reader = {.solution = solution,
                             .load = load,
                             .university = university,
                             .draft = draft,
                             .ranges = NEW(load, cohort_range, university->resource_count),
                             .is_named = NEW(load, bool, draft->students.count),
                             .is_mentioned = NEW(load, bool, draft->sections.count)};
    table read = {0};
    if (!reader.ranges || !reader.is_named || !reader.is_mentioned ||
        (cells && !(table_open(&read, cells, &expected) && index_students(&reader)))) {
        return false;
    }
    for (int32_t i = 0; i < read.count && loading_ok(load); i++) {
        student_of(&reader, &read.records[i], false);
    }
    for (int32_t i = 0; i < read.count && loading_ok(load); i++) {
        read_row(&reader, &read.records[i]);
    }
    seat_the_rest(&reader);
    return loading_ok(load);
}
