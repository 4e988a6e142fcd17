/* The list of who sits in which section. */
#include "book.h"

enum { COLUMN_COUNT = 3 };

void write_sections(book *out) {
    static const char *const headers[COLUMN_COUNT] = {"student", "cohort", "id"};
    lehr_seat_rows rows = {0};
    if (lehr_seat_rows_of(out->context, out->values, &rows) != LEHR_OK) {
        book_note(out, LXW_ERROR_MEMORY_MALLOC_FAILED);
        return;
    }
    if (rows.count >= LXW_ROW_MAX) {
        out->context->host->log(out->context, LEHR_LOG_WARN,
                                "timetable.xlsx has no sheet 'sections': its %d rows are more than "
                                "a sheet holds",
                                rows.count);
        return;
    }
    if (rows.count == 0 || !book_add_sheet(out, "sections")) {
        return;
    }
    int32_t widths[COLUMN_COUNT] = {0};
    for (int32_t row = 0; row < rows.count && out->error == LXW_NO_ERROR; row++) {
        const char *const cells[] = {rows.at[row].student, rows.at[row].cohort, rows.at[row].id};
        for (int32_t column = 0; column < COLUMN_COUNT; column++) {
            if (cells[column][0]) {
                book_write(out, row + 1, column, cells[column], STYLE_TEXT);
                widths[column] = MAX(widths[column], line_width(cells[column]));
            }
        }
    }
    for (int32_t column = 0; column < COLUMN_COUNT; column++) {
        book_head_column(out, column, headers[column], widths[column]);
    }
    book_finish_list(out, rows.count, COLUMN_COUNT);
}
