/* Tells a row of totals from the records above it. */
#ifndef CAMPUS_TOTALS_H
#define CAMPUS_TOTALS_H

#include "table.h"

/* The table holds the records before the row. */
bool row_is_total(const table *read, const grid_row *row);

#endif
