/* A sheet's columns by their headers, and the rows that are no part of its table. */
#ifndef CAMPUS_LAYOUT_H
#define CAMPUS_LAYOUT_H

#include "warnings.h"

#include "plugins/sheets/grid.h"

/* The column with that header, or -1. */
int32_t column_named(loading *load, const grid_row *header_row, const char *name);

/* The row's only text, which merged cells may repeat; NULL if it has several. */
const char *row_lone_text(const grid_row *row);
void row_warn_of_heading(const grid *cells, const grid_row *row, const char *text);

#endif
