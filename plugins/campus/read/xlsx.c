/* Chooses the sheet of a workbook that holds each table. */
#include "formats.h"

#include "plugins/sheets/workbook.h"
#include "workbook_rows.h"

static grid *read_table(loading *load, const workbook *book, const char *path,
                        const schema *expected, bool or_first) {
    table_search search = {.load = load, .expected = expected};
    for (int32_t i = 0; i < workbook_sheet_count(book); i++) {
        table_search_offer(&search, workbook_sheet_name(book, i));
    }
    const bool takes_first = !search.found && or_first;
    if (!takes_first && !table_search_end(&search, path, "sheet")) {
        return NULL;
    }
    grid *cells =
        workbook_read_sheet(book, takes_first ? workbook_first_sheet(book) : search.position);
    return cells && workbook_rows_apply(cells, expected) ? cells : NULL;
}

bool xlsx_read(loading *load, const char *path, const schema *expected, int32_t count,
               grid **grids) {
    workbook *book = workbook_open(load, path);
    if (!book) {
        return false;
    }
    for (int32_t i = 0; i < count && loading_ok(load); i++) {
        table_attempt_begin(load, &expected[i]);
        grids[i] = read_table(load, book, path, &expected[i],
                              count == 1 && expected->need == TABLE_REQUIRED);
        table_attempt_end(load, &expected[i]);
    }
    workbook_free(book);
    return loading_ok(load);
}
