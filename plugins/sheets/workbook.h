/* The sheets of an .xlsx workbook, each of which can be read as a grid. */
#ifndef SHEETS_WORKBOOK_H
#define SHEETS_WORKBOOK_H

#include "grid.h"

typedef struct workbook workbook;

/* By a file's first bytes. A pipe is not peeked into. */
bool looks_like_workbook(const char *path);

/* What it opens must be closed. */
workbook *workbook_open(loading *load, const char *path);
void workbook_close(workbook *book);

/* At least one. */
int32_t workbook_sheet_count(const workbook *book);
const char *workbook_sheet_name(const workbook *book, int32_t sheet);
grid *workbook_read_sheet(const workbook *book, int32_t sheet);

#endif
