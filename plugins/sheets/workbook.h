/* The sheets of an .xlsx, .ods or .xls workbook, each of which can be read as a grid. */
#ifndef SHEETS_WORKBOOK_H
#define SHEETS_WORKBOOK_H

#include "grid.h"

typedef struct workbook workbook;

/* By a file's first bytes. A pipe is not peeked into. */
bool looks_like_workbook(const char *path);

/* What it opens must be given to workbook_free. */
workbook *workbook_open(loading *load, const char *path);
void workbook_free(workbook *book);

/* At least one. */
int32_t workbook_sheet_count(const workbook *book);
const char *workbook_sheet_name(const workbook *book, int32_t sheet);
/* False for a hidden sheet, and for a chart. */
bool workbook_sheet_is_shown(const workbook *book, int32_t sheet);
/* The first that is shown, or else the very first. */
int32_t workbook_first_sheet(const workbook *book);
/* With all its rows, hidden or not. */
grid *workbook_read_sheet(const workbook *book, int32_t sheet);

#endif
