/* The readers of the three file formats, each of which gives grids. */
#ifndef CAMPUS_FORMATS_H
#define CAMPUS_FORMATS_H

#include "header.h"

/* The separator is the one that brings out most of the expected header. */
grid *csv_read(loading *load, const char *path, const schema *expected);

/* Each of these reads the sheet or array of every schema into `grids`: NULL for one that is
 * absent, or ignored. */
bool json_read(loading *load, const char *path, const schema *expected, int32_t count,
               grid **grids);
/* For .xlsx, .ods and .xls. Asked for a single required table, it takes the first visible sheet if
 * none has that table's name. */
bool xlsx_read(loading *load, const char *path, const schema *expected, int32_t count,
               grid **grids);

#endif
