/* A workbook being written. It remembers its first error, so that callers check once. */
#ifndef WORKBOOK_BOOK_H
#define WORKBOOK_BOOK_H

#include "plugins/agendas/labels.h"

#include <lehr/exporter.h>

#include <sys/param.h>
#include <xlsxwriter.h>

typedef enum style {
    STYLE_HEADER,
    STYLE_TEXT,
    STYLE_TITLE,
    STYLE_DAY,
    STYLE_CLOCK,
    STYLE_CLASS,
    STYLE_HARD_CLASS,
    STYLE_COUNT
} style;

typedef struct book {
    lehr_context *context;
    const lehr_timetable *timetable;
    const lehr_value *values;
    attendance attending;
    const bool *breaks_hard_rule; /* for each meeting */
    const char *name, *path;
    lxw_workbook *file;
    lxw_worksheet *sheet; /* the one being filled */
    lxw_format *styles[STYLE_COUNT];
    lxw_error error;
} book;

void book_note(book *out, lxw_error error);
/* Notes a lack of memory if `pointer` is NULL, and says whether it is not. */
bool book_has(book *out, const void *pointer);

/* Starts a file with the styles. If this gives LEHR_OK, the book must be closed, which reports any
 * error that was noted. */
lehr_status book_open(book *out, const lehr_export *output, const char *name);
lehr_status book_close(book *out);

bool book_add_styles(book *out);
/* Starts a sheet that prints across one landscape page. */
bool book_add_sheet(book *out, const char *name);
/* Writes text that no spreadsheet takes for a formula or a number. NULL is a lack of memory. */
void book_write(book *out, int32_t row, int32_t column, const char *text, style look);

/* How many characters wide a text's first line is. */
int32_t line_width(const char *text);

/* Heads a column of a list, and makes it wide enough for that and for `width` characters. */
void book_head_column(book *out, int32_t column, const char *header, int32_t width);
/* Keeps a list's header in view and on every page, and gives it filter buttons. */
void book_finish_list(book *out, int32_t row_count, int32_t column_count);

/* The sheet "Timetable", with the rows of timetable.csv. */
void write_list(book *out);
/* The sheet "sections", with the rows of sections.csv, if there are any. */
void write_sections(book *out);
/* A sheet with a week grid for each cohort, lecturer or room that has classes, if any has. */
void write_grids(book *out, lehr_kind kind, const char *sheet_name);

#endif
