/* The cells of one sheet of an OpenDocument spreadsheet. */
#include "number_format.h"
#include "ods_book.h"

enum { LAST_ROW = 1 << 24, MAX_SPANS = 64 };

typedef enum value_type {
    VALUE_TEXT,
    VALUE_NUMBER,
    VALUE_DATE,
    VALUE_TIME,
    VALUE_FLAG,
    VALUE_ERROR
} value_type;

typedef struct open_cell {
    int32_t depth; /* 0 outside a cell */
    int32_t repeats, rows, columns;
    value_type type;
    const char *value;
    bool is_struck, has_formula, has_paragraph;
} open_cell;

typedef struct ods_reader {
    loading *load;
    const ods_styles *styles;
    grid *cells;
    int32_t sheets_to_go; /* before the wanted one */
    int32_t depth;
    int32_t skipped_depth; /* of the element whose content is passed over, or 0 */
    int32_t row, row_repeats, column, styled_columns;
    row_visibility visibility;
    strike row_strike;
    bool column_is_struck[MAX_COLUMNS];
    open_cell cell;
    strike spans[MAX_SPANS]; /* by the depth within the cell */
    text_runs runs;
    grid_area *merged;
    int32_t merged_count;
} ods_reader;

/* A count that is 1 if absent. Blank rows and cells are repeated to the sheet's very end, so a huge
 * one is no fault by itself. */
static int32_t count_of(const char **attributes, const char *name) {
    const char *text = xml_attribute(attributes, name);
    int32_t count = 0;
    if (!scan_digits(text, LAST_ROW, &count)) {
        return is_digit(*text) ? LAST_ROW : 1;
    }
    return count > 0 ? count : 1;
}

static int32_t advanced(int32_t position, int32_t count) {
    return position + count < LAST_ROW ? position + count : LAST_ROW;
}

static void start_column(ods_reader *reader, const char **attributes) {
    const strike mark =
        ods_strike(reader->styles, xml_attribute(attributes, "default-cell-style-name"));
    for (int32_t left = count_of(attributes, "number-columns-repeated");
         left > 0 && reader->styled_columns < MAX_COLUMNS; left--) {
        reader->column_is_struck[reader->styled_columns++] = mark == STRIKE_ON;
    }
}

static void start_row(ods_reader *reader, const char **attributes) {
    const char *visibility = xml_attribute(attributes, "visibility");
    const char *style = xml_attribute(attributes, "default-cell-style-name");
    reader->visibility = xml_is(visibility, "collapse") ? ROW_HIDDEN
                         : xml_is(visibility, "filter") ? ROW_FILTERED
                                                        : ROW_SHOWN;
    reader->row_strike = !style[0]                                        ? STRIKE_AS_CELL
                         : ods_strike(reader->styles, style) == STRIKE_ON ? STRIKE_ON
                                                                          : STRIKE_OFF;
    reader->row_repeats = count_of(attributes, "number-rows-repeated");
    reader->column = 0;
}

static void end_row(ods_reader *reader) {
    grid *cells = reader->cells;
    if (cells->line_count > 0 && reader->row == LAST_ROW) {
        loading_fail(reader->load, "%s: has cells beyond the limit of row %d", cells->where,
                     LAST_ROW);
    } else if (cells->line_count > 0 && grid_end_row(cells, reader->row, 0)) {
        grid_hide_row(cells, reader->row, reader->visibility);
        grid_repeat_row(cells, reader->row_repeats - 1);
    }
    reader->row = advanced(reader->row, reader->row_repeats);
}

/* LibreOffice marks an error by a second value-type, in a namespace of its own. */
static bool is_error(const char **attributes) {
    for (; *attributes; attributes += 2) {
        if (strstr(attributes[0], "error-value") ||
            (strstr(attributes[0], "value-type") && xml_is(attributes[1], "error"))) {
            return true;
        }
    }
    return false;
}

static void read_value(ods_reader *reader, const char **attributes) {
    static const struct {
        const char *types, *attribute;
        value_type type;
    } VALUES[] = {{"float percentage currency", "value", VALUE_NUMBER},
                  {"date", "date-value", VALUE_DATE},
                  {"time", "time-value", VALUE_TIME},
                  {"boolean", "boolean-value", VALUE_FLAG},
                  {"string", "string-value", VALUE_TEXT}};
    const char *type = xml_attribute(attributes, "value-type");
    for (size_t i = 0; i < sizeof VALUES / sizeof *VALUES; i++) {
        const char *value = is_among(type, strlen(type), VALUES[i].types)
                                ? xml_attribute(attributes, VALUES[i].attribute)
                                : "";
        if (strlen(value) > MAX_CELL_BYTES) {
            grid_refuse_long_cell(reader->cells, reader->row, reader->column);
        } else if (value[0]) {
            reader->cell.type = VALUES[i].type;
            reader->cell.value = text_clean(reader->load, value, strlen(value));
        }
    }
    reader->cell.type = is_error(attributes) ? VALUE_ERROR : reader->cell.type;
}

static bool is_struck(const ods_reader *reader, const char *style) {
    if (style[0]) {
        return ods_strike(reader->styles, style) == STRIKE_ON;
    }
    return reader->row_strike == STRIKE_AS_CELL
               ? reader->column < MAX_COLUMNS && reader->column_is_struck[reader->column]
               : reader->row_strike == STRIKE_ON;
}

static void start_cell(ods_reader *reader, const char **attributes) {
    reader->cell =
        (open_cell){.depth = reader->depth,
                    .repeats = count_of(attributes, "number-columns-repeated"),
                    .rows = count_of(attributes, "number-rows-spanned"),
                    .columns = count_of(attributes, "number-columns-spanned"),
                    .value = "",
                    .is_struck = is_struck(reader, xml_attribute(attributes, "style-name")),
                    .has_formula = xml_attribute(attributes, "formula")[0] != '\0'};
    reader->runs.size = 0;
    read_value(reader, attributes);
}

/* The file has no format at hand, but the text shows which parts of a date matter. */
static const char *format_of_date(const char *shown) {
    const char *digit = strpbrk(shown, "0123456789");
    if (!digit) {
        return shown[0] && shown[0] != '#' ? "dddd" : "";
    }
    return digit == shown && digit[strspn(digit, "0123456789")] == ':' &&
                   strlen(shown) <= strlen("12:00:00 a.m.")
               ? "h:m"
               : "";
}

static sheet_cell typed_cell(const ods_reader *reader, const char *shown) {
    loading *load = reader->load;
    const open_cell *cell = &reader->cell;
    int32_t hours = 0;
    switch (cell->type) {
    case VALUE_NUMBER:
        return cell_of_shown_number(load, text_as_shown(load, cell->value), shown);
    case VALUE_DATE:
        return cell_of_iso_date(load, cell->value, format_of_date(shown));
    case VALUE_TIME:
        scan_digits(shown, INT32_MAX, &hours);
        return cell_of_iso_duration(load, cell->value, hours >= 24 ? "[h]:m" : "h:m");
    case VALUE_FLAG:
        return (sheet_cell){.text = lehr_same_name(cell->value, "true") ? "TRUE" : "FALSE"};
    case VALUE_ERROR: /* its name may be in any language */
        return (sheet_cell){
            .text = is_among(shown, strlen(shown), "#N/A #REF! #DIV/0! #NAME? #NUM! #NULL!")
                        ? shown
                        : "#VALUE!"};
    default:
        if (cell->has_paragraph || cell->value[0]) {
            return (sheet_cell){.text = cell->has_paragraph ? shown : cell->value};
        }
        return (sheet_cell){.text = cell->has_formula ? GRID_NO_RESULT : ""};
    }
}

static void note_merge(ods_reader *reader) {
    const open_cell *cell = &reader->cell;
    grid_area *added = cell->rows > 1 || cell->columns > 1
                           ? APPEND(reader->load, reader->merged, reader->merged_count)
                           : NULL;
    if (added) {
        *added = (grid_area){reader->row, reader->column, reader->row + cell->rows - 1,
                             reader->column + cell->columns - 1};
    }
}

static void end_cell(ods_reader *reader) {
    const rich_text content = text_runs_finish(reader->load, &reader->runs);
    sheet_cell cell = content.text ? typed_cell(reader, content.text) : (sheet_cell){0};
    cell.unstruck = rich_text_unstruck(&content, reader->cell.is_struck);
    if (!cell.text || cell.text[0]) {
        for (int32_t i = 0; i < reader->cell.repeats && loading_ok(reader->load); i++) {
            grid_put_cell(reader->cells, reader->row, reader->column + i, cell);
        }
        note_merge(reader);
    }
    reader->column = advanced(reader->column, reader->cell.repeats);
    reader->cell.depth = 0;
}

/* Only paragraphs are the cell's text: comments and drawings are not. */
static void start_in_cell(ods_reader *reader, const char *name, const char **attributes) {
    const int32_t level = reader->depth - reader->cell.depth;
    const bool is_paragraph = xml_is(name, "p") || xml_is(name, "h");
    if (level >= MAX_SPANS || (level == 1 && !is_paragraph) || xml_is(name, "annotation")) {
        reader->skipped_depth = reader->depth;
        return;
    }
    const strike own = ods_strike(reader->styles, xml_attribute(attributes, "style-name"));
    const strike mark = reader->spans[level] =
        own == STRIKE_AS_CELL ? reader->spans[level - 1] : own;
    if (xml_is(name, "line-break") || (is_paragraph && reader->cell.has_paragraph)) {
        text_runs_add(&reader->runs, "\n", 1, mark);
    } else if (xml_is(name, "tab")) {
        text_runs_add(&reader->runs, "\t", 1, mark);
    } else if (xml_is(name, "s")) {
        static const char SPACES[] = "                                ";
        const size_t count = (size_t)count_of(attributes, "c");
        text_runs_add(&reader->runs, SPACES, strnlen(SPACES, count), mark);
    }
    reader->cell.has_paragraph = true;
}

static void on_start(void *data, const char *name, const char **attributes) {
    ods_reader *reader = data;
    if (++reader->depth < ODS_SHEET_DEPTH || reader->skipped_depth) {
        return;
    }
    if (reader->depth == ODS_SHEET_DEPTH) {
        const bool is_wanted = xml_is(name, "table") && reader->sheets_to_go-- == 0;
        reader->skipped_depth = is_wanted ? 0 : reader->depth;
    } else if (reader->cell.depth) {
        start_in_cell(reader, name, attributes);
    } else if (xml_is(name, "table-cell") || xml_is(name, "covered-table-cell")) {
        start_cell(reader, attributes);
    } else if (xml_is(name, "table-row")) {
        start_row(reader, attributes);
    } else if (xml_is(name, "table-column")) {
        start_column(reader, attributes);
    } else if (xml_is(name, "shapes")) {
        reader->skipped_depth = reader->depth;
    }
}

static void on_end(void *data, const char *name) {
    ods_reader *reader = data;
    const int32_t depth = reader->depth--;
    if (reader->skipped_depth) {
        reader->skipped_depth = depth == reader->skipped_depth ? 0 : reader->skipped_depth;
    } else if (depth == reader->cell.depth) {
        end_cell(reader);
    } else if (!reader->cell.depth && xml_is(name, "table-row")) {
        end_row(reader);
    }
}

static void on_text(void *data, const char *bytes, size_t size) {
    ods_reader *reader = data;
    if (!reader->skipped_depth && reader->cell.depth && reader->depth > reader->cell.depth) {
        text_runs_add(&reader->runs, bytes, size,
                      reader->spans[reader->depth - reader->cell.depth]);
    }
}

bool ods_read_sheet(const workbook *book, int32_t sheet, grid *cells) {
    static const xml_handlers handlers = {on_start, on_end, on_text};
    ods_reader *reader = NEW(book->load, ods_reader, 1);
    if (!reader) {
        return false;
    }
    reader->load = book->load;
    reader->styles = book->contents;
    reader->cells = cells;
    reader->sheets_to_go = sheet;
    reader->row = reader->row_repeats = 1;
    package_parse(&book->file, ODS_CONTENT, &handlers, reader);
    for (int32_t i = 0; i < reader->merged_count && loading_ok(book->load); i++) {
        grid_merge(cells, reader->merged[i]);
    }
    return loading_ok(book->load);
}
