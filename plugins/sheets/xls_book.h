/* An .xls workbook of Excel 5 to 2003: a stream of records. FreeXL reads its shared texts. It
 * drops the results of formulas, and tells nothing of formats, merged cells or what is hidden, so
 * the other records are read here. */
#ifndef SHEETS_XLS_BOOK_H
#define SHEETS_XLS_BOOK_H

#include "compound_file.h"
#include "styles.h"
#include "workbook_formats.h"

enum { RECORD_BEGIN = 0x809, RECORD_END = 0x0a };

typedef struct xls_contents {
    size_t size;           /* of the stream */
    bool is_unicode;       /* since Excel 97 */
    int32_t code_page;     /* before that */
    size_t *sheet_offsets; /* in the stream */
    style_table styles;
} xls_contents;

typedef struct xls_record {
    uint16_t type;
    const uint8_t *data;
    size_t size;
} xls_record;

/* Reads the record at an offset, and moves past it. False, with no failure, if none fits there. */
bool xls_next_record(const workbook *book, size_t *offset, xls_record *record);
/* The string in a record whose length, of one or two bytes, is at that place. "" on failure. */
const char *xls_string(const workbook *book, const xls_record *record, size_t at,
                       size_t length_bytes);

typedef struct xls_cell {
    uint16_t row, column; /* from 0 */
    int32_t order;        /* in the file */
    bool is_shared;       /* its text is FreeXL's to give */
    sheet_cell content;
} xls_cell;

bool xls_read_sheet(const workbook *book, int32_t sheet, grid *cells);
/* Gives the cells that share a text theirs. */
bool xls_read_shared_texts(const workbook *book, int32_t sheet, const grid *cells, xls_cell *found,
                           int32_t count);

#endif
