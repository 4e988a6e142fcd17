/* The cells of one sheet of an .xls workbook. */
#include "number_format.h"
#include "xls_book.h"

#include <math.h>
#include <stdlib.h>

enum {
    RECORD_FORMULA = 0x06,
    RECORD_FILTER_MODE = 0x9b,
    RECORD_SHORT_NUMBERS = 0xbd,
    RECORD_RICH_TEXT = 0xd6,
    RECORD_MERGED = 0xe5,
    RECORD_SHARED_TEXT = 0xfd,
    RECORD_NUMBER = 0x203,
    RECORD_TEXT = 0x204,
    RECORD_FLAG_OR_ERROR = 0x205,
    RECORD_FORMULA_TEXT = 0x207,
    RECORD_ROW = 0x208,
    RECORD_SHORT_NUMBER = 0x27e,
    VALUE_AT = 6, /* after a cell's row, column and style */
    ROW_FLAGS_AT = 12,
    ROW_IS_HIDDEN = 0x20,
    RESULT_IS_NO_NUMBER = 0xffff
};
enum { RESULT_TEXT, RESULT_FLAG, RESULT_ERROR };

typedef struct xls_reader {
    const workbook *book;
    const xls_contents *contents;
    grid *cells;
    xls_cell *found;
    int32_t count;
    bool awaits_text; /* the last cell is a formula, whose text follows */
    bool is_filtered;
} xls_reader;

static cell_style style_at(const xls_reader *reader, const uint8_t *at) {
    return styles_find(&reader->contents->styles, read_u16(at));
}

/* `skipped` counts the cells before it in the same record. */
static xls_cell *add_cell(xls_reader *reader, const xls_record *record, size_t skipped,
                          sheet_cell content) {
    if (reader->count == MAX_CELLS) {
        loading_fail(reader->book->load, "%s: the table is larger than the limit of %d cells",
                     reader->cells->where, MAX_CELLS);
        return NULL;
    }
    content.unstruck = style_at(reader, record->data + 4 + 6 * skipped).is_struck ? "" : NULL;
    xls_cell *added = APPEND(reader->book->load, reader->found, reader->count);
    if (added) {
        *added = (xls_cell){.row = read_u16(record->data),
                            .column = (uint16_t)(read_u16(record->data + 2) + skipped),
                            .order = reader->count,
                            .content = content};
    }
    reader->awaits_text = false;
    return added;
}

static xls_cell *add_text(xls_reader *reader, const xls_record *record, const char *text) {
    return add_cell(reader, record, 0, (sheet_cell){.text = text});
}

static void add_number(xls_reader *reader, const xls_record *record, size_t skipped, double value) {
    loading *load = reader->book->load;
    add_cell(reader, record, skipped,
             cell_of_number(load, isfinite(value) ? text_of_number(load, value) : "#NUM!",
                            style_at(reader, record->data + 4 + 6 * skipped).format,
                            reader->contents->styles.counts_from_1904));
}

static double number_of_halves(uint32_t low, uint32_t high) {
    const uint64_t bits = (uint64_t)high << 32U | low;
    double value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static double long_number(const uint8_t *at) {
    return number_of_halves(read_u32(at), read_u32(at + 4));
}

/* Thirty bits of an integer or a double. The two others say which, and whether in hundredths. */
static double short_number(const uint8_t *at) {
    const uint32_t bits = read_u32(at);
    const double value =
        bits & 2U ? (double)(int32_t)(bits & ~3U) / 4 : number_of_halves(0, bits & ~3U);
    return bits & 1U ? value / 100 : value;
}

static const char *flag_or_error(uint8_t code, bool is_error) {
    static const char *const ERRORS[] = {"#NULL!", "#DIV/0!", "#VALUE!", "#REF!",
                                         "#NAME?", "#NUM!",   "#N/A"};
    const size_t index = (code + 1U) / 7; /* the codes are 0, 7, 15, 23, 29, 36 and 42 */
    if (is_error) {
        return index < sizeof ERRORS / sizeof *ERRORS ? ERRORS[index] : "#VALUE!";
    }
    return code ? "TRUE" : "FALSE";
}

static void add_formula(xls_reader *reader, const xls_record *record) {
    const uint8_t *result = record->data + VALUE_AT;
    if (read_u16(result + 6) != RESULT_IS_NO_NUMBER) {
        add_number(reader, record, 0, long_number(result));
    } else if (result[0] == RESULT_TEXT) {
        reader->awaits_text = add_text(reader, record, GRID_NO_RESULT) != NULL;
    } else if (result[0] == RESULT_FLAG || result[0] == RESULT_ERROR) {
        add_text(reader, record, flag_or_error(result[2], result[0] == RESULT_ERROR));
    }
}

static size_t least_size(uint16_t type) {
    switch (type) {
    case RECORD_NUMBER:
    case RECORD_FORMULA:
    case RECORD_ROW:
        return VALUE_AT + 8;
    case RECORD_SHORT_NUMBER:
    case RECORD_SHORT_NUMBERS:
    case RECORD_SHARED_TEXT:
        return VALUE_AT + 4;
    case RECORD_TEXT:
    case RECORD_RICH_TEXT:
    case RECORD_FLAG_OR_ERROR:
        return VALUE_AT + 2;
    default:
        return 0;
    }
}

static void read_cells(xls_reader *reader, const xls_record *record) {
    const uint8_t *data = record->data;
    xls_cell *shared = NULL;
    switch (record->type) {
    case RECORD_NUMBER:
        add_number(reader, record, 0, long_number(data + VALUE_AT));
        break;
    case RECORD_SHORT_NUMBER:
    case RECORD_SHORT_NUMBERS:
        for (size_t i = 0; VALUE_AT + 6 * i + 4 <= record->size; i++) {
            add_number(reader, record, i, short_number(data + VALUE_AT + 6 * i));
        }
        break;
    case RECORD_FORMULA:
        add_formula(reader, record);
        break;
    case RECORD_FORMULA_TEXT:
        if (reader->awaits_text) {
            reader->found[reader->count - 1].content.text = xls_string(reader->book, record, 0, 2);
        }
        break;
    case RECORD_TEXT:
    case RECORD_RICH_TEXT:
        add_text(reader, record, xls_string(reader->book, record, VALUE_AT, 2));
        break;
    case RECORD_FLAG_OR_ERROR:
        add_text(reader, record, flag_or_error(data[VALUE_AT], data[VALUE_AT + 1]));
        break;
    case RECORD_SHARED_TEXT:
        shared = add_text(reader, record, "");
        if (shared) {
            shared->is_shared = true;
        }
        break;
    default:
        break;
    }
}

static void read_layout(xls_reader *reader, const xls_record *record) {
    const uint8_t *data = record->data;
    if (record->type == RECORD_ROW && (data[ROW_FLAGS_AT] & ROW_IS_HIDDEN)) {
        grid_hide_row(reader->cells, read_u16(data) + 1, ROW_HIDDEN);
    }
    reader->is_filtered |= record->type == RECORD_FILTER_MODE;
    for (size_t at = 2; record->type == RECORD_MERGED && at + 8 <= record->size; at += 8) {
        const grid_area area = {read_u16(data + at) + 1, read_u16(data + at + 4),
                                read_u16(data + at + 2) + 1, read_u16(data + at + 6)};
        if (!grid_merge(reader->cells, area)) {
            return;
        }
    }
}

/* Visits the sheet's own records: a chart on it has a beginning, cells and an end too. */
static bool visit_records(xls_reader *reader, size_t offset,
                          void (*visit)(xls_reader *, const xls_record *)) {
    loading *load = reader->book->load;
    int32_t depth = 0;
    xls_record record;
    while (loading_ok(load) && xls_next_record(reader->book, &offset, &record)) {
        depth += record.type == RECORD_BEGIN;
        if (depth == 0 || record.size < least_size(record.type)) {
            break;
        }
        if (record.type == RECORD_END && --depth == 0) {
            return true;
        }
        if (depth == 1) {
            visit(reader, &record);
        }
    }
    return loading_ok(load) &&
           xls_refuse_damaged(load, reader->cells->where, "a record is missing or too short");
}

static int compare_cells(const void *a, const void *b) {
    const xls_cell *left = a;
    const xls_cell *right = b;
    return left->row != right->row ? left->row - right->row : left->order - right->order;
}

static bool fill_grid(xls_reader *reader) {
    if (reader->count > 0) {
        qsort(reader->found, (size_t)reader->count, sizeof *reader->found, compare_cells);
    }
    for (int32_t i = 0; i < reader->count; i++) {
        const xls_cell *cell = &reader->found[i];
        const bool ends_row = i + 1 == reader->count || cell[1].row != cell->row;
        if (!grid_put_cell(reader->cells, cell->row + 1, cell->column, cell->content) ||
            (ends_row && !grid_end_row(reader->cells, cell->row + 1, 0))) {
            return false;
        }
    }
    return true;
}

bool xls_read_sheet(const workbook *book, int32_t sheet, grid *cells) {
    xls_reader reader = {.book = book, .contents = book->contents, .cells = cells};
    const size_t offset = reader.contents->sheet_offsets[sheet];
    if (visit_records(&reader, offset, read_cells) &&
        xls_read_shared_texts(book, sheet, cells, reader.found, reader.count) &&
        fill_grid(&reader) && visit_records(&reader, offset, read_layout) && reader.is_filtered) {
        grid_mark_filtered(cells);
    }
    return loading_ok(book->load);
}
