/* The cells of a worksheet, and the strings that a workbook's sheets share. */
#ifndef SHEETS_SHEET_H
#define SHEETS_SHEET_H

#include "grid.h"
#include "package.h"

typedef struct shared_strings {
    const char **at; /* NULL stands for one that is longer than the limit */
    int32_t count;
} shared_strings;

bool shared_strings_read(const package *file, const char *part, shared_strings *strings);
bool sheet_read(const package *file, const char *part, const shared_strings *strings, grid *cells);

#endif
