/* The cells of an .xlsx worksheet, and the strings that a workbook's sheets share. */
#ifndef SHEETS_SHEET_H
#define SHEETS_SHEET_H

#include "grid.h"
#include "text_runs.h"
#include "xlsx_styles.h"

typedef struct shared_strings {
    rich_text *at;
    int32_t count;
} shared_strings;

bool shared_strings_read(const package *file, const char *part, shared_strings *strings);
bool sheet_read(const package *file, const char *part, const shared_strings *strings,
                const style_table *styles, grid *cells);

#endif
