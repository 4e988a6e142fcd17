/* What a sheet says by its looks: hidden rows, struck-through text and rows that are merged. */
#ifndef CAMPUS_WORKBOOK_ROWS_H
#define CAMPUS_WORKBOOK_ROWS_H

#include "header.h"

/* Changes the rows beneath the header as the options ask, and warns of how each was read. */
bool workbook_rows_apply(grid *cells, const schema *expected);

#endif
