/* A cell's text, gathered from runs of which some may be struck through. */
#ifndef SHEETS_TEXT_RUNS_H
#define SHEETS_TEXT_RUNS_H

#include "bounds.h"
#include "text.h"

typedef enum strike { STRIKE_AS_CELL, STRIKE_OFF, STRIKE_ON } strike;

typedef struct text_runs {
    size_t size; /* beyond MAX_CELL_BYTES, only that it is too long is known */
    char bytes[MAX_CELL_BYTES + 2];
    uint8_t strikes[MAX_CELL_BYTES + 2]; /* for each byte */
} text_runs;

typedef struct rich_text {
    const char *text; /* NULL if it is longer than the limit */
    /* What is not struck through, in a plain cell and in a struck one. NULL if no run differs from
     * such a cell. */
    const char *in_plain_cell, *in_struck_cell;
} rich_text;

void text_runs_add(text_runs *runs, const char *bytes, size_t size, strike mark);
rich_text text_runs_finish(loading *load, const text_runs *runs);
/* As `unstruck` in a sheet_cell. */
const char *rich_text_unstruck(const rich_text *content, bool cell_is_struck);

#endif
