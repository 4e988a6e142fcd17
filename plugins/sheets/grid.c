#include "grid.h"

grid *grid_new(loading *load, grid_format format, const char *where) {
    grid *cells = NEW(load, grid, 1);
    if (cells) {
        cells->load = load;
        cells->format = format;
        cells->where = where;
    }
    return cells;
}

lehr_phrase grid_column_letters(int32_t column) {
    lehr_phrase letters = {{0}};
    for (int32_t rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
        memmove(letters.text + 1, letters.text, strlen(letters.text));
        letters.text[0] = (char)('A' + (rest - 1) % 26);
    }
    return letters;
}

const char *grid_place(const grid *cells, int32_t row, int32_t column) {
    if (cells->format == GRID_JSON) {
        return row ? loading_format(cells->load, "%s, row %d", cells->where, row) : cells->where;
    }
    return loading_format(cells->load, "%s, row %d%s%s", cells->where, row,
                          column < 0 ? "" : ", column ", grid_column_letters(column).text);
}

/* Shared strings and merged areas let a small file stand for a huge table. */
static bool spend(grid *cells, int32_t row, int64_t count, size_t bytes) {
    cells->cell_count += count;
    cells->byte_count += (int64_t)bytes;
    if (cells->cell_count > MAX_CELLS || cells->byte_count > MAX_FILE_BYTES) {
        return FAIL(cells->load, "%s: the table is larger than the limit of %d cells or %d MB",
                    grid_place(cells, row, -1), MAX_CELLS, MAX_FILE_MB);
    }
    return true;
}

bool grid_put(grid *cells, int32_t row, int32_t column, const char *text) {
    if (!text[0]) {
        return loading_ok(cells->load);
    }
    if (column >= MAX_COLUMNS) {
        return FAIL(cells->load, "%s: beyond the limit of %d columns",
                    grid_place(cells, row, column), MAX_COLUMNS);
    }
    cells->line[column] = text;
    cells->line_count = column < cells->line_count ? cells->line_count : column + 1;
    return spend(cells, row, 0, strlen(text));
}

void grid_refuse_long_cell(const grid *cells, int32_t row, int32_t column) {
    loading_fail(cells->load, "%s: the cell is longer than the limit of %d bytes",
                 grid_place(cells, row, column), MAX_CELL_BYTES);
}

bool grid_put_bytes(grid *cells, int32_t row, int32_t column, const char *bytes, size_t size) {
    if (size > MAX_CELL_BYTES) {
        grid_refuse_long_cell(cells, row, column);
        return false;
    }
    return grid_put(cells, row, column, text_clean(cells->load, bytes, size));
}

bool grid_end_row(grid *cells, int32_t row, int32_t width) {
    const int32_t count = cells->line_count;
    if (count == 0) {
        return true;
    }
    if (cells->row_count > MAX_ROWS) {
        return FAIL(cells->load, "%s: more than the limit of %d rows", cells->where, MAX_ROWS);
    }
    const char **kept = spend(cells, row, count, 0) ? NEW(cells->load, const char *, count) : NULL;
    grid_row *added = kept ? APPEND(cells->load, cells->rows, cells->row_count) : NULL;
    if (!added) {
        return false;
    }
    memcpy(kept, cells->line, (size_t)count * sizeof *kept);
    memset(cells->line, 0, (size_t)count * sizeof *kept);
    cells->line_count = 0;
    *added = (grid_row){kept, count, row, width};
    return true;
}

static int32_t first_row_from(const grid *cells, int32_t number) {
    int32_t low = 0;
    int32_t high = cells->row_count;
    while (low < high) {
        const int32_t middle = low + (high - low) / 2;
        if (cells->rows[middle].number < number) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static bool widen(grid *cells, grid_row *row, int32_t count) {
    if (count <= row->count) {
        return true;
    }
    const char **wider =
        spend(cells, row->number, count, 0) ? NEW(cells->load, const char *, count) : NULL;
    if (wider) {
        memcpy(wider, row->cells, (size_t)row->count * sizeof *wider);
        row->cells = wider;
        row->count = count;
    }
    return wider != NULL;
}

bool grid_merge(grid *cells, grid_area area) {
    const int32_t first = first_row_from(cells, area.top);
    if (first == cells->row_count || cells->rows[first].number != area.top) {
        return true;
    }
    const char *text = grid_cell(&cells->rows[first], area.left);
    const int32_t end = area.right < MAX_COLUMNS ? area.right + 1 : MAX_COLUMNS;
    if (!text[0] || end <= area.left) {
        return true;
    }
    const size_t span = (size_t)(end - area.left);
    for (int32_t i = first; i < cells->row_count && cells->rows[i].number <= area.bottom; i++) {
        grid_row *row = &cells->rows[i];
        if (!spend(cells, row->number, (int64_t)span, span * strlen(text)) ||
            !widen(cells, row, end)) {
            return false;
        }
        for (int32_t column = area.left; column < end; column++) {
            row->cells[column] = text;
        }
    }
    return true;
}
