/* own-sheet.xlsx: the sheets of the office's workbook, with the edited cells. */
#include "edits.h"
#include "plugins/workbook/book.h"

enum { WIDEST_COLUMN = 50, LARGEST_NUMBER = 99999999 };

typedef struct workbook_copy {
    book out;
    const edit_list *edits;
    int32_t next_edit;
    lxw_format *struck;
    int32_t widths[MAX_COLUMNS];
} workbook_copy;

/* A whole number stays a number; all else is the text that the sheet shows. A cell that is struck
 * through stays so, and of one that is so in part the rest is kept. */
static void write_cell(workbook_copy *copy, const grid_row *row, int32_t at, bool is_header) {
    book *out = &copy->out;
    const char *edited = edit_of(copy->edits, &copy->next_edit, row->number, at);
    const char *unstruck = edited ? NULL : grid_detail(row, at).unstruck;
    const bool is_struck = unstruck && !unstruck[0];
    const char *text = edited ? edited : unstruck && !is_struck ? unstruck : grid_cell(row, at);
    int32_t number = 0;
    const char *rest =
        text[0] != '0' || !text[1] ? scan_digits(text, LARGEST_NUMBER, &number) : NULL;
    if (rest && !*rest) {
        book_note(out, worksheet_write_number(out->sheet, (lxw_row_t)row->number - 1, (lxw_col_t)at,
                                              number, is_struck ? copy->struck : NULL));
    } else if (text[0] && strcmp(text, GRID_NO_RESULT) != 0) {
        lxw_format *plain = out->styles[STYLE_TEXT];
        out->styles[STYLE_TEXT] = is_struck ? copy->struck : plain;
        book_write(out, row->number - 1, at, text, is_header ? STYLE_HEADER : STYLE_TEXT);
        out->styles[STYLE_TEXT] = plain;
    }
    copy->widths[at] = MAX(copy->widths[at], row->count > 1 ? line_width(text) : 0);
}

/* `header_row` is NULL but for the sheet of classes. */
static void write_rows(workbook_copy *copy, const grid *cells, const grid_row *header_row) {
    book *out = &copy->out;
    memset(copy->widths, 0, sizeof copy->widths);
    for (int32_t i = 0; i < cells->row_count; i++) {
        const grid_row *row = &cells->rows[i];
        for (int32_t at = 0; at < MAX(row->count, header_row ? header_row->count : 0); at++) {
            write_cell(copy, row, at, header_row && row->number == header_row->number);
        }
        if (row->visibility != ROW_SHOWN) {
            book_note(out, worksheet_set_row_opt(out->sheet, (lxw_row_t)row->number - 1,
                                                 LXW_DEF_ROW_HEIGHT, NULL,
                                                 &(lxw_row_col_options){.hidden = 1}));
        }
    }
    for (int32_t at = 0; at < MAX_COLUMNS; at++) {
        if (copy->widths[at] > 0) {
            book_note(out, worksheet_set_column(out->sheet, (lxw_col_t)at, (lxw_col_t)at,
                                                MIN(copy->widths[at] + 2, WIDEST_COLUMN), NULL));
        }
    }
}

lehr_status own_workbook_write(lehr_context *context, const lehr_export *output,
                               const flat_input *flat, const edit_list *edits) {
    static const edit_list NO_EDITS = {0};
    workbook_copy copy = {.out.context = context};
    book *out = &copy.out;
    const lehr_status status = book_open(out, output, "own-sheet.xlsx");
    if (status != LEHR_OK) {
        return status;
    }
    copy.struck = out->error == LXW_NO_ERROR ? workbook_add_format(out->file) : NULL;
    if (book_has(out, copy.struck)) {
        format_set_font_strikeout(copy.struck);
    }
    for (int32_t i = 0; i < flat->sheet_count && out->error == LXW_NO_ERROR; i++) {
        const kept_sheet *kept = &flat->book[i];
        const bool is_own = strcmp(kept->cells->where, flat->own.cells->where) == 0;
        const bool has_name = workbook_validate_sheet_name(out->file, kept->name) == LXW_NO_ERROR;
        if (!book_add_sheet(out, has_name ? kept->name : NULL)) {
            break;
        }
        if (is_own) {
            worksheet_activate(out->sheet);
        } else if (!kept->is_shown) {
            worksheet_hide(out->sheet);
        }
        copy.edits = is_own ? edits : &NO_EDITS;
        write_rows(&copy, kept->cells, is_own ? flat->own.header_row : NULL);
    }
    return book_close(out);
}
