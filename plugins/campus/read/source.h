/* From a path to its tables. What a file is shows by its first bytes, not by its name. */
#ifndef CAMPUS_SOURCE_H
#define CAMPUS_SOURCE_H

#include "header.h"

/* Several tables: from a folder, a workbook or a JSON file. One that is absent is NULL. */
bool source_read_tables(loading *load, const char *path, const schema *expected, int32_t count,
                        grid **grids);
/* A table that has a file to itself: CSV or a workbook. */
grid *source_read_table(loading *load, const char *path, const schema *expected);

#endif
