/* Finds the tables of the input, and opens them. */
#include "flat/flat.h"
#include "plugins/sheets/workbook.h"
#include "read/source.h"

#include <sys/stat.h>

#define AS_COLUMN(index, name, flags, aliases) {name, flags, aliases},
#define COLUMNS(TABLE) (const column_schema[]){TABLE##_COLUMNS(AS_COLUMN)}, TABLE##_COLUMN_COUNT

/* A class's attributes are columns of timetable.csv, where a second "room" would be ambiguous. */
#define TIMETABLE_KEYS "id day start end room pinned"

static const schema schemas[TABLE_COUNT] = {
    [ROOMS] = {"rooms", "room ruangan", COLUMNS(ROOM), OPTION_ROOMS_TABLE, OPTION_ROOM_MAPPINGS, "",
               TABLE_OPTIONAL},
    [LECTURERS] = {"lecturers", "lecturer dosen", COLUMNS(LECTURER), OPTION_LECTURERS_TABLE,
                   OPTION_LECTURER_MAPPINGS, "", TABLE_OPTIONAL},
    [CLASSES] = {"classes", "class kebutuhankelas", COLUMNS(CLASS), OPTION_CLASSES_TABLE,
                 OPTION_CLASS_MAPPINGS, TIMETABLE_KEYS, TABLE_REQUIRED},
    [COHORTS] = {"cohorts", "cohort", COLUMNS(COHORT), OPTION_COHORTS_TABLE, OPTION_COHORT_MAPPINGS,
                 "", TABLE_ADDED},
    [PATTERNS] = {"patterns", "pattern", COLUMNS(PATTERN), OPTION_PATTERNS_TABLE,
                  OPTION_PATTERN_MAPPINGS, "", TABLE_ADDED},
    [ENROLMENTS] = {"enrolments", "enrolment enrollments enrollment", COLUMNS(ENROLMENT),
                    OPTION_ENROLMENTS_TABLE, OPTION_ENROLMENT_MAPPINGS, "", TABLE_ADDED},
    [RULES] = {"rules", "rule", COLUMNS(RULE), OPTION_RULES_TABLE, OPTION_RULE_MAPPINGS, "",
               TABLE_ADDED}};

static const int32_t file_options[TABLE_COUNT] = {[ROOMS] = OPTION_ROOMS_FILE,
                                                  [LECTURERS] = OPTION_LECTURERS_FILE,
                                                  [CLASSES] = -1,
                                                  [COHORTS] = OPTION_COHORTS_FILE,
                                                  [PATTERNS] = OPTION_PATTERNS_FILE,
                                                  [ENROLMENTS] = OPTION_ENROLMENTS_FILE,
                                                  [RULES] = OPTION_RULES_FILE};

static bool may_hold_classes(loading *load, const char *sheet_name) {
    for (table_kind kind = 0; kind < TABLE_COUNT; kind++) {
        if (table_is_named(load, &schemas[kind], sheet_name)) {
            return kind == CLASSES;
        }
    }
    return !load->context->options[OPTION_CLASSES_TABLE].text[0];
}

/* A text file that is no JSON, or a workbook with a single sheet. A pipe is not peeked into. */
static bool is_one_table(loading *load, const char *path) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) {
        return false;
    }
    if (looks_like_workbook(path)) {
        workbook *book = workbook_open(load, path);
        const bool has_one = book && workbook_sheet_count(book) == 1 &&
                             may_hold_classes(load, workbook_sheet_name(book, 0));
        if (book) {
            workbook_free(book);
        }
        return has_one;
    }
    const char *dot = strrchr(path, '.');
    FILE *file = dot && lehr_same_name(dot, ".json") ? NULL : fopen(path, "rb");
    int first = file ? fgetc(file) : EOF;
    while (first == 0 || (first != EOF && strchr(" \t\r\n\xef\xbb\xbf\xfe\xff", first))) {
        first = fgetc(file);
    }
    if (file) {
        (void)fclose(file);
    }
    return first != EOF && first != '{' && first != '[';
}

static bool read_grids(loading *load, const char *path, grid **grids) {
    schema wanted[TABLE_COUNT];
    memcpy(wanted, schemas, sizeof wanted);
    const bool is_flat = flat_is_described(load);
    const schema *classes = is_flat ? &sheet_schema : &schemas[CLASSES];
    wanted[CLASSES] = *classes;
    /* An office's sheet is the first of its workbook, unless one has the table's name. */
    wanted[CLASSES].need = is_flat && looks_like_workbook(path) ? TABLE_OPTIONAL : TABLE_REQUIRED;
    if (!is_one_table(load, path) && loading_ok(load)) {
        source_read_tables(load, path, wanted, TABLE_COUNT, grids);
    }
    if (!grids[CLASSES] && loading_ok(load)) {
        grids[CLASSES] = source_read_table(load, path, classes);
    }
    for (int32_t i = 0; i < TABLE_COUNT && loading_ok(load); i++) {
        const char *file = file_options[i] < 0 ? "" : load->context->options[file_options[i]].text;
        grids[i] = file[0] ? source_read_table(load, file, &schemas[i]) : grids[i];
    }
    return loading_ok(load);
}

static bool has_length(const record *entry) {
    return entry->fields[CLASS_PERIODS][0] || entry->fields[CLASS_PATTERN][0];
}

/* The first of the last rows that have no length, if a blank row parts them from the classes. */
static int32_t footer_of(const table *classes) {
    int32_t first = classes->count;
    int32_t footer = classes->count;
    for (; first > 1 && !has_length(&classes->records[first - 1]); first--) {
        const grid_row *row = classes->records[first - 1].row;
        footer = row->number > row[-1].number + 1 ? first - 1 : footer;
    }
    return footer;
}

/* Drops the rows that are not chosen, the footer, and headings: lone cells that have no length and
 * no id, in a table whose other rows say more than those. */
static bool keep_classes(table *classes) {
    enum { FEWEST_COLUMNS = 3 };
    if (classes->count == 0) {
        return true;
    }
    const bool *chosen = rows_chosen(classes->cells, classes->header_row);
    const bool has_layout = classes->cells->format != GRID_JSON;
    const int32_t footer = has_layout ? footer_of(classes) : classes->count;
    int32_t kept = 0;
    for (int32_t i = 0; chosen && i < classes->count; i++) {
        const record *entry = &classes->records[i];
        const char *lone = row_lone_text(entry->row);
        const char *periods = entry->fields[CLASS_PERIODS];
        const bool is_merged = periods[0] && !is_digit(periods[0]) && grid_cell(entry->row, 0)[0] &&
                               grid_cell(entry->row, 1)[0];
        const bool is_heading = has_layout && lone && (is_merged || !has_length(entry)) &&
                                classes->header_row->count >= FEWEST_COLUMNS;
        if (is_heading || i >= footer) {
            row_warn_of_heading(classes->cells, entry->row,
                                lone ? lone : grid_cell(entry->row, entry->row->count - 1));
        } else if (chosen[entry->row - classes->cells->rows]) {
            classes->records[kept++] = *entry;
        }
    }
    classes->count = kept;
    return loading_ok(classes->load);
}

/* Beside an office's sheet, the patterns are its standard times, and need no names. */
static bool open_standard_times(table *read, const grid *cells) {
    const schema *unnamed = schema_without_need_of(cells->load, &schemas[PATTERNS], PATTERN_NAME);
    if (!unnamed || !table_open(read, cells, unnamed)) {
        return false;
    }
    for (int32_t i = 0; i < read->count; i++) {
        const char **name = &read->records[i].fields[PATTERN_NAME];
        *name = (*name)[0] ? *name : "standard";
    }
    return true;
}

static bool open_table(table *read, const grid *cells, table_kind kind) {
    if (flat_is_described(cells->load) && (kind == CLASSES || kind == PATTERNS)) {
        return kind == PATTERNS && open_standard_times(read, cells);
    }
    return table_open(read, cells, &schemas[kind]) && (kind != CLASSES || keep_classes(read));
}

bool tables_read(loading *load, campus *university, const lehr_source *source) {
    grid *grids[TABLE_COUNT] = {0};
    read_grids(load, source->input, grids);
    bool lacks_table = false;
    for (table_kind kind = 0; kind < TABLE_COUNT && loading_ok(load); kind++) {
        table *read = &university->tables[kind];
        table_attempt_begin(load, &schemas[kind]);
        bool is_open = false;
        const bool is_sound =
            !grids[kind] || GO_ON(load, 1, is_open = open_table(read, grids[kind], kind));
        lacks_table |= !is_sound && loading_ok(load);
        if (!table_attempt_end(load, &schemas[kind]) || !is_open) {
            *read = (table){.load = load, .expected = &schemas[kind]};
        }
    }
    if (lacks_table) {
        return loading_stop_at_errors(load);
    }
    if (loading_ok(load) && grids[CLASSES] && flat_is_described(load)) {
        flat_read(load, university, grids[CLASSES], source->solution);
    }
    for (int32_t i = 0; i < TABLE_COUNT && loading_ok(load); i++) {
        table_fingerprint(&university->tables[i]);
    }
    return loading_ok(load);
}
