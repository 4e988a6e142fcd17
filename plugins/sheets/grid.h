/* The cells of one table, whatever file they came from. Blank rows are left out. */
#ifndef SHEETS_GRID_H
#define SHEETS_GRID_H

#include "bounds.h"
#include "text.h"

typedef enum grid_format { GRID_CSV, GRID_WORKBOOK, GRID_JSON } grid_format;

/* What a cell holds whose formula was never computed. */
#define GRID_NO_RESULT "#UNCOMPUTED!"

/* A workbook's cell. */
typedef struct sheet_cell {
    const char *text;     /* as the sheet shows it */
    const char *stored;   /* the number behind it, or NULL if it shows just that */
    const char *unstruck; /* without what is struck through, or NULL if nothing is */
    bool is_date;
    bool is_merged_with_above;
} sheet_cell;

typedef enum row_visibility { ROW_SHOWN, ROW_HIDDEN, ROW_FILTERED } row_visibility;

typedef struct grid_row {
    const char **cells; /* up to the last that is not empty; empty ones may be NULL */
    int32_t count;
    int32_t number; /* as a spreadsheet counts */
    int32_t width;  /* CSV: how many fields it has, empty ones too */
    row_visibility visibility;
    const sheet_cell **details; /* of the cells that are more than their text; others are NULL */
    int32_t detail_count;
} grid_row;

typedef struct grid {
    loading *load;
    grid_format format;
    const char *where; /* "autumn.xlsx, sheet 'rooms'" */
    grid_row *rows;
    int32_t row_count;
    int64_t cell_count, byte_count;
    const char *line[MAX_COLUMNS]; /* the row being read */
    const sheet_cell *line_details[MAX_COLUMNS];
    int32_t line_count, line_detail_count;
} grid;

/* An area of cells, by row numbers and columns from 0, both ends included. */
typedef struct grid_area {
    int32_t top, left, bottom, right;
} grid_area;

grid *grid_new(loading *load, grid_format format, const char *where);

/* Puts clean text, or bytes that are to be cleaned, into the row being read. */
bool grid_put(grid *cells, int32_t row, int32_t column, const char *text);
bool grid_put_bytes(grid *cells, int32_t row, int32_t column, const char *bytes, size_t size);
/* A cell whose text is NULL is refused as too long. */
bool grid_put_cell(grid *cells, int32_t row, int32_t column, sheet_cell cell);
void grid_refuse_long_cell(const grid *cells, int32_t row, int32_t column);
bool grid_end_row(grid *cells, int32_t row, int32_t width);
/* Adds so many copies of the last row beneath it. */
bool grid_repeat_row(grid *cells, int32_t copies);
/* For a row that has been ended. */
void grid_hide_row(grid *cells, int32_t row, row_visibility visibility);
/* Says that a filter is in force, so that the hidden rows are taken to be hidden by it. */
void grid_mark_filtered(grid *cells);
/* Gives the area's cells the text of its first, in the rows that are not blank. */
bool grid_merge(grid *cells, grid_area area);

static inline const char *grid_cell(const grid_row *row, int32_t column) {
    return column < row->count && row->cells[column] ? row->cells[column] : "";
}

sheet_cell grid_detail(const grid_row *row, int32_t column);
/* The cell of a row that has this very text, by its address; else one that is only the text. */
sheet_cell grid_detail_of(const grid_row *row, const char *text);
/* The number behind such a text, or else the text. */
const char *grid_stored_text(const grid_row *row, const char *text);

/* "rooms.csv, row 5, column D"; a negative column is left out. */
const char *grid_place(const grid *cells, int32_t row, int32_t column);
lehr_phrase grid_column_letters(int32_t column);

#endif
