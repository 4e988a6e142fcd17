/* An OpenDocument spreadsheet. One part holds all its sheets. */
#ifndef SHEETS_ODS_BOOK_H
#define SHEETS_ODS_BOOK_H

#include "names.h"
#include "text_runs.h"
#include "workbook_formats.h"

#define ODS_CONTENT "content.xml"
/* A sheet is document-content/body/spreadsheet/table; deeper tables are links or drawings. */
enum { ODS_SHEET_DEPTH = 4 };

typedef struct ods_styles {
    names strikes; /* the `strike` of each style that has one */
    names hidden_sheets;
} ods_styles;

strike ods_strike(const ods_styles *styles, const char *style);
bool ods_read_sheet(const workbook *book, int32_t sheet, grid *cells);

#endif
