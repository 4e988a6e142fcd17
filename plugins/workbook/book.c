#include "book.h"

enum { TEXT_FORMAT = 49, PAPER_A4 = 9, CELL_BYTES = 32767 };
enum { WIDEST_COLUMN = 50, FILTER_BUTTON_WIDTH = 4 };
enum { INK = 0x1F3A5F, MIST = 0xF2F4F7, SKY = 0xE3EDF9, ROSE = 0xFBE3E1, EDGE = 0x8A99AD };

void book_note(book *out, lxw_error error) {
    if (out->error == LXW_NO_ERROR) {
        out->error = error;
    }
}

bool book_has(book *out, const void *pointer) {
    book_note(out, pointer ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
    return pointer != NULL;
}

static void style_heading(lxw_format *format) {
    format_set_bold(format);
    format_set_font_color(format, LXW_COLOR_WHITE);
    format_set_bg_color(format, INK);
}

static void style_class(lxw_format *format, lxw_color_t fill) {
    format_set_font_size(format, 9);
    format_set_text_wrap(format);
    format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
    format_set_bg_color(format, fill);
    format_set_border(format, LXW_BORDER_THIN);
    format_set_border_color(format, EDGE);
}

bool book_add_styles(book *out) {
    lxw_format **styles = out->styles;
    for (int32_t i = 0; i < STYLE_COUNT; i++) {
        styles[i] = workbook_add_format(out->file);
        if (!book_has(out, styles[i])) {
            return false;
        }
        /* So that a cell stays text when someone edits it. */
        format_set_num_format_index(styles[i], TEXT_FORMAT);
    }
    style_heading(styles[STYLE_HEADER]);
    style_heading(styles[STYLE_DAY]);
    format_set_align(styles[STYLE_DAY], LXW_ALIGN_CENTER);
    format_set_bold(styles[STYLE_TITLE]);
    format_set_font_size(styles[STYLE_TITLE], 14);
    format_set_font_color(styles[STYLE_TITLE], INK);
    format_set_bg_color(styles[STYLE_CLOCK], MIST);
    format_set_align(styles[STYLE_CLOCK], LXW_ALIGN_CENTER);
    format_set_align(styles[STYLE_CLOCK], LXW_ALIGN_VERTICAL_TOP);
    style_class(styles[STYLE_CLASS], SKY);
    style_class(styles[STYLE_HARD_CLASS], ROSE);
    return true;
}

bool book_add_sheet(book *out, const char *name) {
    out->sheet = workbook_add_worksheet(out->file, name);
    if (!book_has(out, out->sheet)) {
        return false;
    }
    worksheet_set_landscape(out->sheet);
    worksheet_set_paper(out->sheet, PAPER_A4);
    worksheet_set_margins(out->sheet, 0.4, 0.4, 0.4, 0.4);
    worksheet_fit_to_pages(out->sheet, 1, 0);
    worksheet_gridlines(out->sheet, LXW_SHOW_ALL_GRIDLINES);
    return true;
}

/* The file format reads _x0041_ as "A", and libxlsxwriter does not protect such text. */
static bool looks_like_escape(const char *at) {
    return at[0] == '_' && at[1] == 'x' && strspn(at + 2, "0123456789abcdefABCDEF") == 4 &&
           at[6] == '_';
}

/* XML allows neither U+FFFE nor U+FFFF. */
static bool is_noncharacter(const char *at) {
    return strncmp(at, "\xef\xbf\xbe", 3) == 0 || strncmp(at, "\xef\xbf\xbf", 3) == 0;
}

/* The text as a cell can hold it: escaped, and cut at a whole character if it is too long. */
static const char *storable(book *out, const char *text) {
    enum { ESCAPE_SIZE = sizeof "_x005F_" };
    if (strlen(text) <= CELL_BYTES && !strstr(text, "_x") && !strstr(text, "\xef\xbf")) {
        return text;
    }
    const size_t room = MIN(strlen(text) * 3, CELL_BYTES - ESCAPE_SIZE);
    char *copy = LEHR_NEW(out->context, char, room + ESCAPE_SIZE);
    size_t used = 0;
    for (; copy && *text && used < room; text++) {
        if (looks_like_escape(text)) {
            used = (size_t)(stpcpy(copy + used, "_x005F_") - copy);
        } else if (is_noncharacter(text)) {
            text += 2;
            used = (size_t)(stpcpy(copy + used, *text == '\xbe' ? "_xFFFE_" : "_xFFFF_") - copy);
        } else {
            copy[used++] = *text;
        }
    }
    for (; used > 0 && ((unsigned char)*text & 0xc0U) == 0x80U; text--) {
        copy[--used] = '\0';
    }
    return copy;
}

void book_write(book *out, int32_t row, int32_t column, const char *text, style look) {
    const char *cell = text ? storable(out, text) : NULL;
    if (book_has(out, cell)) {
        book_note(out, worksheet_write_string(out->sheet, (lxw_row_t)row, (lxw_col_t)column, cell,
                                              out->styles[look]));
    }
}

int32_t line_width(const char *text) {
    int32_t width = 0;
    for (; *text && *text != '\n'; text++) {
        width += ((unsigned char)*text & 0xc0U) != 0x80U;
    }
    return width;
}

void book_head_column(book *out, int32_t column, const char *header, int32_t width) {
    const int32_t wanted = MAX(width + 2, line_width(header) + FILTER_BUTTON_WIDTH);
    book_write(out, 0, column, header, STYLE_HEADER);
    book_note(out, worksheet_set_column(out->sheet, (lxw_col_t)column, (lxw_col_t)column,
                                        MIN(wanted, WIDEST_COLUMN), NULL));
}

void book_finish_list(book *out, int32_t row_count, int32_t column_count) {
    worksheet_freeze_panes(out->sheet, 1, 1);
    book_note(out, worksheet_repeat_rows(out->sheet, 0, 0));
    book_note(out, worksheet_autofilter(out->sheet, 0, 0, (lxw_row_t)row_count,
                                        (lxw_col_t)(column_count - 1)));
}
