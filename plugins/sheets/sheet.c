#include "sheet.h"

#include <stdlib.h>
#include <utf8proc.h>

enum { LAST_ROW = 1 << 24, LAST_COLUMN = 1 << 16, ESCAPE_LENGTH = 7 };

typedef enum cell_type { CELL_NUMBER, CELL_SHARED, CELL_TEXT, CELL_FLAG } cell_type;

typedef struct sheet_reader {
    loading *load;
    const char *path;
    shared_strings strings;
    grid *cells;
    int32_t row, column;
    cell_type type;
    bool has_formula;
    bool in_text, in_phonetic;
    size_t size; /* beyond MAX_CELL_BYTES, only that it is too long is known */
    char text[MAX_CELL_BYTES + 2];
} sheet_reader;

static bool is(const char *name, const char *expected) {
    return strcmp(name, expected) == 0;
}

/* Rich text comes in runs, which are joined; guides to pronunciation are no part of it. */
static void watch_text(sheet_reader *reader, const char *name, bool opens) {
    if (is(name, "v") || is(name, "t")) {
        reader->in_text = opens;
    } else if (is(name, "rPh")) {
        reader->in_phonetic = opens;
    }
}

static void on_text(void *data, const char *bytes, size_t size) {
    sheet_reader *reader = data;
    if (reader->in_text && !reader->in_phonetic) {
        const size_t room = MAX_CELL_BYTES + 1 - reader->size;
        const size_t taken = size < room ? size : room;
        memcpy(reader->text + reader->size, bytes, taken);
        reader->size += taken;
    }
}

/* Characters that XML cannot hold are written as _x000D_. */
static void unescape(sheet_reader *reader) {
    char *text = reader->text;
    text[reader->size] = '\0';
    if (reader->size > MAX_CELL_BYTES) {
        return;
    }
    size_t kept = 0;
    for (size_t i = 0; i < reader->size;) {
        const bool is_escape = text[i] == '_' && text[i + 1] == 'x' &&
                               strspn(text + i + 2, "0123456789abcdefABCDEF") == 4 &&
                               text[i + ESCAPE_LENGTH - 1] == '_';
        const utf8proc_int32_t code = is_escape ? (int32_t)strtol(text + i + 2, NULL, 16) : 0;
        if (code > 0 && utf8proc_codepoint_valid(code)) {
            kept += (size_t)utf8proc_encode_char(code, (utf8proc_uint8_t *)text + kept);
            i += ESCAPE_LENGTH;
        } else {
            text[kept++] = text[i++];
        }
    }
    text[kept] = '\0';
    reader->size = kept;
}

static void on_strings_start(void *data, const char *name, const char **attributes) {
    (void)attributes;
    watch_text(data, name, true);
}

static void on_strings_end(void *data, const char *name) {
    sheet_reader *reader = data;
    watch_text(reader, name, false);
    if (!is(name, "si")) {
        return;
    }
    if (reader->strings.count == MAX_CELLS) {
        loading_fail(reader->load, "%s: more than the limit of %d texts", reader->path, MAX_CELLS);
        return;
    }
    unescape(reader);
    const char **added = APPEND(reader->load, reader->strings.at, reader->strings.count);
    if (added && reader->size <= MAX_CELL_BYTES) {
        *added = text_clean(reader->load, reader->text, reader->size);
    }
    reader->size = 0;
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
    reader->type = !type[0] || is(type, "n") ? CELL_NUMBER
                   : is(type, "s")           ? CELL_SHARED
                   : is(type, "b")           ? CELL_FLAG
                                             : CELL_TEXT;
    reader->has_formula = false;
    reader->size = 0;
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
    if (is(name, "c")) {
        start_cell(reader, attributes);
    } else if (is(name, "row")) {
        start_row(reader, attributes);
    } else if (is(name, "f")) {
        reader->has_formula = true;
    } else if (is(name, "mergeCell")) {
        merge(reader, xml_attribute(attributes, "ref"));
    } else {
        watch_text(reader, name, true);
    }
}

static const char *shared_text(sheet_reader *reader) {
    char *end = NULL;
    const long index = strtol(reader->text, &end, 10);
    if (*end || index < 0 || index >= reader->strings.count) {
        loading_fail(reader->load, "%s: the workbook is damaged: this cell's text is missing",
                     grid_place(reader->cells, reader->row, reader->column));
        return "";
    }
    return reader->strings.at[index];
}

/* NULL if it is too long. */
static const char *cell_text(sheet_reader *reader) {
    if (reader->size > MAX_CELL_BYTES) {
        return NULL;
    }
    if (reader->size == 0) {
        return reader->has_formula && reader->type != CELL_TEXT ? GRID_NO_RESULT : "";
    }
    switch (reader->type) {
    case CELL_NUMBER:
        return text_as_shown(reader->load, text_clean(reader->load, reader->text, reader->size));
    case CELL_SHARED:
        return shared_text(reader);
    case CELL_FLAG:
        return is(reader->text, "0") ? "FALSE" : "TRUE";
    default:
        return text_clean(reader->load, reader->text, reader->size);
    }
}

static void on_sheet_end(void *data, const char *name) {
    sheet_reader *reader = data;
    if (is(name, "c") && reader->column >= 0) {
        unescape(reader);
        const char *text = cell_text(reader);
        if (text) {
            grid_put(reader->cells, reader->row, reader->column, text);
        } else {
            grid_refuse_long_cell(reader->cells, reader->row, reader->column);
        }
    } else if (is(name, "row")) {
        grid_end_row(reader->cells, reader->row, 0);
    } else {
        watch_text(reader, name, false);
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

bool sheet_read(const package *file, const char *part, const shared_strings *strings, grid *cells) {
    static const xml_handlers handlers = {on_sheet_start, on_sheet_end, on_text};
    sheet_reader *reader = reader_new(file);
    if (!reader) {
        return false;
    }
    reader->strings = *strings;
    reader->cells = cells;
    return package_parse(file, part, &handlers, reader);
}
