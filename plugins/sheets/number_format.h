/* Numbers as a sheet shows them, but in one form for all countries: 2.10, 0101, 25%, 2027-06-14,
 * 2027-06-14 09:30 and 09:30. Digits are not grouped, and only a percentage is rounded. */
#ifndef SHEETS_NUMBER_FORMAT_H
#define SHEETS_NUMBER_FORMAT_H

#include "grid.h"

/* For a number as `text_of_number` writes it, and a format such as "0.00" or "d/m/yy". */
sheet_cell cell_of_number(loading *load, const char *stored, const char *format,
                          bool counts_from_1904);
/* The same where the file has no format, but the text that its writer's spreadsheet showed. */
sheet_cell cell_of_shown_number(loading *load, const char *stored, const char *shown);

/* "2027-06-14T09:30:00". Without a format it is shown whole. Other text stays as it is. */
sheet_cell cell_of_iso_date(loading *load, const char *stored, const char *format);
/* "PT09H30M00S". Other text stays as it is. */
sheet_cell cell_of_iso_duration(loading *load, const char *stored, const char *format);

#endif
