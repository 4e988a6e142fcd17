/* The cells of an office's sheet that a timetable changes, and the files that are written with
 * them. */
#ifndef CAMPUS_FLAT_EDITS_H
#define CAMPUS_FLAT_EDITS_H

#include "sheet.h"

typedef struct cell_edit {
    int32_t row; /* its number */
    int32_t column;
    const char *text;
} cell_edit;

/* In the order of their rows. */
typedef struct edit_list {
    cell_edit *at;
    int32_t count;
} edit_list;

bool edits_find(loading *load, const campus *university, const lehr_value *values,
                edit_list *edits);
/* The new text of a cell, or NULL. `next` starts at 0, and cells are asked for row by row. */
const char *edit_of(const edit_list *edits, int32_t *next, int32_t row, int32_t column);

lehr_status own_workbook_write(lehr_context *context, const lehr_export *output,
                               const flat_input *flat, const edit_list *edits);

#endif
