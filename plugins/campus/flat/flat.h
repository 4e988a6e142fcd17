/* An office's own sheet, which says both what is taught and when and where that is at present. It
 * is turned into the usual tables, may serve as a solution, and is written again. */
#ifndef CAMPUS_FLAT_H
#define CAMPUS_FLAT_H

#include "../solution/solution.h"

#include <lehr/exporter.h>

/* Whether the settings describe such a sheet. */
bool flat_is_described(const loading *load);
/* By this its header row is found. */
extern const schema sheet_schema;

/* The steps of loading, in their order. After the first they do nothing for other inputs. */

/* Makes the table of classes, and that of rooms if there is none. The tables have their schemas. */
bool flat_read(loading *load, campus *university, const grid *cells, const char *solution);
/* Gives the classes their patterns, and seats to the rooms whose size is not known. */
bool flat_complete_classes(loading *load, campus *university);
/* Lets each meeting keep its present time, on the grid or not. */
bool flat_allow_present_times(loading *load, campus *university);
/* Ties a meeting that only holds a room to the one that it goes with, and keeps a class from
 * overlapping itself. */
bool flat_tie_meetings(loading *load, const campus *university,
                       bool (*tie)(loading *load, lehr_instance instance));

/* Whether the solution is such a sheet too. */
bool flat_is_solution(const campus *university);
/* Fills in the reader's `row_of` from it. */
bool flat_rows_match(solution_reader *reader);

/* The rows under a header that `rows_where` and `rows_except` choose: a flag for each row of the
 * grid. NULL on failure. */
const bool *rows_chosen(const grid *cells, const grid_row *header_row);

extern const lehr_exporter own_sheet;

#endif
