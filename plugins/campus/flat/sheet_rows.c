/* Finds the header of an office's sheet, and tells its rows of classes from the others. */
#include "sheet.h"

#define AS_SHEET_COLUMN(extra, index, option, what) {option, 0, ""},
const schema sheet_schema = {.name = "classes",
                             .aliases = "class",
                             .columns = (const column_schema[]){SHEET_COLUMNS(AS_SHEET_COLUMN, )},
                             .column_count = SHEET_COLUMN_COUNT,
                             .name_option = OPTION_CLASSES_TABLE,
                             .first_mapping = OPTION_SHEET_DAY,
                             .reserved = "",
                             .need = TABLE_REQUIRED};

static bool find_columns(sheet *read) {
    loading *load = read->load;
    header found;
    if (read->cells->row_count == 0) {
        return FAIL(load, "%s: is empty; it needs at least a header row", read->cells->where);
    }
    if (!header_find(read->cells, &sheet_schema, &found)) {
        return false;
    }
    read->header_row = &read->cells->rows[found.row];
    for (int32_t role = 0; role < SHEET_COLUMN_COUNT; role++) {
        const int32_t option = OPTION_SHEET_DAY + role;
        const lehr_setting *mapping = &load->context->options[option];
        const int32_t most = role == SHEET_TIME || role == SHEET_ROOM ? MAX_HEADERS : 1;
        if (mapping->item_count > most) {
            return FAIL_OPTION(load, option, "names %d headers, but takes at most %d",
                               mapping->item_count, most);
        }
        for (int32_t i = 0; i < mapping->item_count; i++) {
            const int32_t at = column_named(load, read->header_row, mapping->items[i]);
            if (at < 0) {
                return FAIL(load, "%s: has no column '%s', which `%s` in [plugin:campus] names",
                            read->cells->where, mapping->items[i], campus_options[option].name);
            }
            read->columns[role][read->column_counts[role]++] = at;
        }
    }
    return sheet_has(read, SHEET_TIME) || sheet_has(read, SHEET_START) ||
           FAIL_OPTION(load, sheet_has(read, SHEET_DAY) ? OPTION_SHEET_DAY : OPTION_SHEET_DATE,
                       "needs `sheet_start` or `sheet_time` too");
}

/* The sheet's own columns lose their headers, for "Room" or "Meetings" must not be taken for a
 * column of classes, or be copied to a timetable in which they are out of date. */
static bool open_classes(sheet *read, const schema *classes) {
    loading *load = read->load;
    grid *head = grid_new(load, read->cells->format, read->cells->where);
    grid_row *row = NEW(load, grid_row, 1);
    const char **cells = NEW(load, const char *, read->header_row->count);
    if (!head || !row || !cells) {
        return false;
    }
    *row = *read->header_row;
    row->cells = memcpy(cells, row->cells, (size_t)row->count * sizeof *cells);
    for (int32_t role = 0; role < SHEET_COLUMN_COUNT; role++) {
        for (int32_t i = 0; i < read->column_counts[role]; i++) {
            cells[read->columns[role][i]] = NULL;
        }
    }
    head->rows = row;
    head->row_count = 1;
    const schema *lenient = schema_without_need_of(load, classes, CLASS_PERIODS);
    const bool is_open = lenient && table_open(&read->rows, head, lenient);
    read->rows.cells = read->cells;
    return is_open;
}

static bool find_date_order(sheet *read, const bool *chosen) {
    const lehr_setting *setting = &read->load->context->options[OPTION_DATE_ORDER];
    read->order = (date_order)setting->word;
    const grid_row *doubtful = NULL;
    int32_t lead_of_days = 0;
    for (int32_t i = 0; read->order == ORDER_UNKNOWN && i < read->cells->row_count; i++) {
        const char *text = chosen[i] ? cell_under(read, &read->cells->rows[i], SHEET_DATE) : "";
        int32_t dates[2] = {0};
        const bool by_day = scan_date(text, DAY_FIRST, &dates[0]) != NULL;
        const bool by_month = scan_date(text, MONTH_FIRST, &dates[1]) != NULL;
        lead_of_days += by_day - by_month;
        if (!doubtful && by_day && by_month && dates[0] != dates[1]) {
            doubtful = &read->cells->rows[i];
        }
    }
    if (read->order == ORDER_UNKNOWN) {
        read->order = lead_of_days < 0 ? MONTH_FIRST : DAY_FIRST;
    }
    return !doubtful || lead_of_days != 0 ||
           FAIL(read->load,
                "%s: '%s' may have the day or the month first; set `date_order` in "
                "[plugin:campus] to dmy or mdy",
                grid_place(read->cells, doubtful->number, read->columns[SHEET_DATE][0]),
                text_excerpt(cell_under(read, doubtful, SHEET_DATE)).text);
}

/* "Smith [Primary Instructor]" is Smith. */
static const char *without_roles(loading *load, const char *lecturers) {
    char *text = strchr(lecturers, '[') ? loading_copy_text(load, lecturers) : NULL;
    for (char *open = text; open && (open = strchr(open, '[')) && strchr(open, ']');) {
        const char *rest = strchr(open, ']') + 1;
        open -= open > text && open[-1] == ' ';
        memmove(open, rest, strlen(rest) + 1);
    }
    return text ? text : lecturers;
}

typedef struct row_reader {
    sheet *read;
    const char *heading;
    const record *above; /* the last row of a class since that heading */
} row_reader;

/* A row that names no course has that of the row or the heading above it. */
static void take_course_from_above(const row_reader *reader, const record *entry) {
    static const int32_t OF_COURSE[] = {CLASS_PROGRAMME, CLASS_COURSE_CODE, CLASS_COURSE_NAME};
    static const int32_t OF_CLASS[] = {CLASS_ID,      CLASS_COMPONENT, CLASS_SECTION,
                                       CLASS_COHORTS, CLASS_LECTURERS, CLASS_STUDENTS};
    const char **fields = entry->fields;
    loading *load = reader->read->load;
    if (fields[CLASS_COURSE_CODE][0] || fields[CLASS_COURSE_NAME][0]) {
        return;
    }
    const bool has_column = table_has_column(entry->table, CLASS_COURSE_CODE) ||
                            table_has_column(entry->table, CLASS_COURSE_NAME);
    if (!reader->above || !has_column) {
        fields[CLASS_COURSE_NAME] = reader->heading;
        return;
    }
    const char **above = reader->above->fields;
    for (size_t i = 0; i < sizeof OF_COURSE / sizeof *OF_COURSE; i++) {
        fields[OF_COURSE[i]] = fields[OF_COURSE[i]][0] ? fields[OF_COURSE[i]] : above[OF_COURSE[i]];
    }
    const bool continues = !fields[CLASS_ID][0] && !fields[CLASS_SECTION][0] &&
                           !fields[CLASS_COHORTS][0] && !fields[CLASS_COMPONENT][0];
    for (size_t i = 0; continues && i < sizeof OF_CLASS / sizeof *OF_CLASS; i++) {
        fields[OF_CLASS[i]] = fields[OF_CLASS[i]][0] ? fields[OF_CLASS[i]] : above[OF_CLASS[i]];
    }
    if (warning_is_new(load, "rows without a course", reader->read->cells->where,
                       entry->row->number)) {
        warning_say(load, "%s: the row names no course; it is taken as that of the row above",
                    grid_place(reader->read->cells, entry->row->number, -1));
    }
}

static void name_meetings(sheet *read, const record *entry, int32_t first) {
    loading *load = read->load;
    const char **fields = entry->fields;
    const char *course = text_fold(
        load, loading_format(load, "%s|%s|%s|%s|%s|%s", fields[CLASS_ID], fields[CLASS_PROGRAMME],
                             fields[CLASS_COURSE_CODE], fields[CLASS_COURSE_NAME],
                             fields[CLASS_COMPONENT], fields[CLASS_SECTION]));
    const char *people = text_fold(
        load, loading_format(load, "%s|%s", fields[CLASS_LECTURERS], fields[CLASS_COHORTS]));
    const char *class = fields[CLASS_ID][0] || fields[CLASS_SECTION][0]
                            ? course
                            : loading_format(load, "%s|%s", course, people);
    for (int32_t i = first; i < read->meeting_count; i++) {
        read->meetings[i].course_key = course;
        read->meetings[i].people_key = people;
        read->meetings[i].class_key = class;
    }
}

static bool read_row(row_reader *reader, const grid_row *row) {
    sheet *read = reader->read;
    loading *load = read->load;
    record *entry = NEW(load, record, 1);
    if (!entry || !record_read(&read->rows, row, entry)) {
        return false;
    }
    entry->fields[CLASS_LECTURERS] = without_roles(load, entry->fields[CLASS_LECTURERS]);
    const int32_t first = read->meeting_count;
    if (!meetings_read(read, entry)) {
        return false;
    }
    if (read->meeting_count == first) {
        if (warning_is_new(load, "rows without a time", read->cells->where, row->number)) {
            warning_say(load, "%s: the row has no day and time; it is passed over",
                        grid_place(read->cells, row->number, -1));
        }
        const bool has_course =
            entry->fields[CLASS_COURSE_CODE][0] || entry->fields[CLASS_COURSE_NAME][0];
        reader->above = has_course ? entry : reader->above;
        return loading_ok(load);
    }
    take_course_from_above(reader, entry);
    name_meetings(read, entry, first);
    reader->above = entry;
    return read->meeting_count <= MAX_EVENTS ||
           FAIL(load, "%s: more than the limit of %d meetings",
                grid_place(read->cells, row->number, -1), MAX_EVENTS);
}

static bool repeats_header(const sheet *read, const grid_row *row) {
    const int32_t role = sheet_has(read, SHEET_TIME) ? SHEET_TIME : SHEET_START;
    return strcmp(cell_under(read, row, role), cell_under(read, read->header_row, role)) == 0;
}

/* A lone cell under the hours is a further meeting, unless it is merged with others. */
static const char *heading_of(const sheet *read, const grid_row *row) {
    const bool is_meeting = sheet_has(read, SHEET_TIME) && read->columns[SHEET_TIME][0] > 0 &&
                            !grid_cell(row, 0)[0] &&
                            strpbrk(cell_under(read, row, SHEET_TIME), "0123456789");
    return is_meeting ? NULL : row_lone_text(row);
}

bool sheet_rows_read(sheet *read, const schema *classes) {
    loading *load = read->load;
    const bool *chosen = find_columns(read) && open_classes(read, classes)
                             ? rows_chosen(read->cells, read->header_row)
                             : NULL;
    if (!chosen || !find_date_order(read, chosen)) {
        return false;
    }
    row_reader reader = {.read = read, .heading = ""};
    const grid_row *end = read->cells->rows + read->cells->row_count;
    for (const grid_row *row = read->header_row + 1; row < end && loading_ok(load); row++) {
        const char *heading = heading_of(read, row);
        if (heading) {
            reader = (row_reader){.read = read, .heading = heading};
            row_warn_of_heading(read->cells, row, heading);
        } else if (chosen[row - read->cells->rows] && !repeats_header(read, row)) {
            GO_ON(load, row->number, read_row(&reader, row));
        }
    }
    return loading_stop_at_errors(load) &&
           (read->meeting_count > 0 ||
            FAIL(load, "%s: no row has a day and a time", read->cells->where));
}
