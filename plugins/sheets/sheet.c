#include "sheet.h"

#include "number_format.h"

#include <stdlib.h>
#include <utf8proc.h>

enum { LAST_ROW = 1 << 24, LAST_COLUMN = 1 << 16, ESCAPE_LENGTH = 7 };

typedef enum cell_type { CELL_NUMBER, CELL_SHARED, CELL_TEXT, CELL_FLAG, CELL_DATE } cell_type;

typedef struct sheet_reader {
    loading *load;
    const char *path;
    const style_table *styles;
    shared_strings strings;
    grid *cells;
    int32_t row, column;
    bool row_is_hidden, is_filtered;
    cell_type type;
    cell_style style;
    bool has_formula;
    bool in_text, in_phonetic;
    bool has_value; /* the text so far came from <v>, which an inline string replaces */
    strike run;
    text_runs runs;
} sheet_reader;

/* Rich text comes in runs, which are joined; guides to pronunciation are no part of it. */
static void open_text(sheet_reader *reader, const char *name, const char **attributes) {
    if (xml_is(name, "v")) {
        reader->in_text = reader->has_value = reader->runs.size == 0;
    } else if (xml_is(name, "t")) {
        reader->runs.size = reader->has_value ? 0 : reader->runs.size;
        reader->has_value = false;
        reader->in_text = true;
    } else if (xml_is(name, "rPr")) {
        reader->run = STRIKE_OFF;
    } else if (xml_is(name, "strike")) {
        reader->run = xlsx_is_on(attributes) ? STRIKE_ON : STRIKE_OFF;
    } else if (xml_is(name, "rPh")) {
        reader->in_phonetic = true;
    }
}

static void close_text(sheet_reader *reader, const char *name) {
    if (xml_is(name, "v") || xml_is(name, "t")) {
        reader->in_text = false;
        reader->run = STRIKE_AS_CELL;
    } else if (xml_is(name, "rPh")) {
        reader->in_phonetic = false;
    }
}

static void on_text(void *data, const char *bytes, size_t size) {
    sheet_reader *reader = data;
    if (reader->in_text && !reader->in_phonetic) {
        text_runs_add(&reader->runs, bytes, size, reader->run);
    }
}

/* Characters that XML cannot hold are written as _x000D_. */
static void unescape(text_runs *runs) {
    char *text = runs->bytes;
    text[runs->size] = '\0';
    if (runs->size > MAX_CELL_BYTES) {
        return;
    }
    size_t kept = 0;
    for (size_t i = 0; i < runs->size;) {
        const bool is_escape = text[i] == '_' && text[i + 1] == 'x' &&
                               strspn(text + i + 2, "0123456789abcdefABCDEF") == 4 &&
                               text[i + ESCAPE_LENGTH - 1] == '_';
        const utf8proc_int32_t code = is_escape ? (int32_t)strtol(text + i + 2, NULL, 16) : 0;
        if (code > 0 && utf8proc_codepoint_valid(code)) {
            const size_t size = (size_t)utf8proc_encode_char(code, (utf8proc_uint8_t *)text + kept);
            memset(runs->strikes + kept, runs->strikes[i], size);
            kept += size;
            i += ESCAPE_LENGTH;
        } else {
            runs->strikes[kept] = runs->strikes[i];
            text[kept++] = text[i++];
        }
    }
    text[kept] = '\0';
    runs->size = kept;
}

static void on_strings_start(void *data, const char *name, const char **attributes) {
    open_text(data, name, attributes);
}

static void on_strings_end(void *data, const char *name) {
    sheet_reader *reader = data;
    close_text(reader, name);
    if (!xml_is(name, "si")) {
        return;
    }
    if (reader->strings.count == MAX_CELLS) {
        loading_fail(reader->load, "%s: more than the limit of %d texts", reader->path, MAX_CELLS);
        return;
    }
    unescape(&reader->runs);
    rich_text *added = APPEND(reader->load, reader->strings.at, reader->strings.count);
    if (added) {
        *added = text_runs_finish(reader->load, &reader->runs);
    }
    reader->runs.size = 0;
}

/* Reads "AB12" or "12". A part that is absent or absurd leaves its result alone. */
static const char *scan_reference(const char *text, int32_t *row, int32_t *column) {
    int32_t letters = 0;
    for (; *text >= 'A' && *text <= 'Z' && letters < LAST_COLUMN; text++) {
        letters = letters * 26 + (*text - 'A' + 1);
    }
    int32_t number = 0;
    for (; is_digit(*text) && number < LAST_ROW; text++) {
        number = number * 10 + (*text - '0');
    }
    *column = letters > 0 ? letters - 1 : *column;
    *row = number > 0 ? number : *row;
    return text;
}

static void start_row(sheet_reader *reader, const char **attributes) {
    const int32_t above = reader->row++;
    scan_reference(xml_attribute(attributes, "r"), &reader->row, &reader->column);
    reader->column = -1;
    reader->row_is_hidden = xml_flag(attributes, "hidden");
    if (reader->row <= above) {
        loading_fail(reader->load, "%s: the workbook is damaged: this row is out of order",
                     grid_place(reader->cells, reader->row, -1));
    }
}

static void start_cell(sheet_reader *reader, const char **attributes) {
    int32_t row = 0;
    reader->column++;
    scan_reference(xml_attribute(attributes, "r"), &row, &reader->column);
    const char *type = xml_attribute(attributes, "t");
    reader->type = !type[0] || xml_is(type, "n") ? CELL_NUMBER
                   : xml_is(type, "s")           ? CELL_SHARED
                   : xml_is(type, "b")           ? CELL_FLAG
                   : xml_is(type, "d")           ? CELL_DATE
                                                 : CELL_TEXT;
    reader->style = styles_find(reader->styles, xlsx_index(attributes, "s"));
    reader->has_formula = reader->has_value = false;
    reader->runs.size = 0;
}

static void merge(sheet_reader *reader, const char *reference) {
    grid_area area = {0};
    const char *rest = scan_reference(reference, &area.top, &area.left);
    if (*rest == ':') {
        scan_reference(rest + 1, &area.bottom, &area.right);
        grid_merge(reader->cells, area);
    }
}

static void on_sheet_start(void *data, const char *name, const char **attributes) {
    sheet_reader *reader = data;
    if (xml_is(name, "c")) {
        start_cell(reader, attributes);
    } else if (xml_is(name, "row")) {
        start_row(reader, attributes);
    } else if (xml_is(name, "f")) {
        reader->has_formula = true;
    } else if (xml_is(name, "mergeCell")) {
        merge(reader, xml_attribute(attributes, "ref"));
    } else if (xml_is(name, "filterColumn")) {
        reader->is_filtered = true;
    } else {
        open_text(reader, name, attributes);
    }
}

static rich_text shared_text(const sheet_reader *reader) {
    char *end = NULL;
    const long index = strtol(reader->runs.bytes, &end, 10);
    if (*end || index < 0 || index >= reader->strings.count) {
        loading_fail(reader->load, "%s: the workbook is damaged: this cell's text is missing",
                     grid_place(reader->cells, reader->row, reader->column));
        return (rich_text){.text = ""};
    }
    return reader->strings.at[index];
}

static sheet_cell finish_cell(sheet_reader *reader) {
    if (reader->runs.size == 0) {
        const bool lacks_result = reader->has_formula && reader->type != CELL_TEXT;
        return (sheet_cell){.text = lacks_result ? GRID_NO_RESULT : ""};
    }
    unescape(&reader->runs);
    const rich_text content = reader->type == CELL_SHARED
                                  ? shared_text(reader)
                                  : text_runs_finish(reader->load, &reader->runs);
    sheet_cell cell = {.text = content.text};
    if (cell.text && reader->type == CELL_NUMBER) {
        cell = cell_of_number(reader->load, text_as_shown(reader->load, cell.text),
                              reader->style.format, reader->styles->counts_from_1904);
    } else if (cell.text && reader->type == CELL_DATE) {
        cell = cell_of_iso_date(reader->load, cell.text, reader->style.format);
    } else if (cell.text && reader->type == CELL_FLAG) {
        cell.text = xml_is(cell.text, "0") ? "FALSE" : "TRUE";
    }
    cell.unstruck = rich_text_unstruck(&content, reader->style.is_struck);
    return cell;
}

static void on_sheet_end(void *data, const char *name) {
    sheet_reader *reader = data;
    if (xml_is(name, "c") && reader->column >= 0) {
        grid_put_cell(reader->cells, reader->row, reader->column, finish_cell(reader));
    } else if (xml_is(name, "row")) {
        if (grid_end_row(reader->cells, reader->row, 0) && reader->row_is_hidden) {
            grid_hide_row(reader->cells, reader->row, ROW_HIDDEN);
        }
    } else {
        close_text(reader, name);
    }
}

static sheet_reader *reader_new(const package *file) {
    sheet_reader *reader = NEW(file->load, sheet_reader, 1);
    if (reader) {
        reader->load = file->load;
        reader->path = file->path;
    }
    return reader;
}

bool shared_strings_read(const package *file, const char *part, shared_strings *strings) {
    static const xml_handlers handlers = {on_strings_start, on_strings_end, on_text};
    sheet_reader *reader = reader_new(file);
    if (!reader || !package_parse(file, part, &handlers, reader)) {
        return false;
    }
    *strings = reader->strings;
    return true;
}

bool sheet_read(const package *file, const char *part, const shared_strings *strings,
                const style_table *styles, grid *cells) {
    static const xml_handlers handlers = {on_sheet_start, on_sheet_end, on_text};
    sheet_reader *reader = reader_new(file);
    if (!reader) {
        return false;
    }
    reader->strings = *strings;
    reader->cells = cells;
    reader->styles = styles;
    reader->style = styles_find(styles, 0);
    if (package_parse(file, part, &handlers, reader) && reader->is_filtered) {
        grid_mark_filtered(cells);
    }
    return loading_ok(file->load);
}
