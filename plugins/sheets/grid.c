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

static const sheet_cell *keep(const grid *cells, sheet_cell cell) {
    sheet_cell *kept = NEW(cells->load, sheet_cell, 1);
    if (kept) {
        *kept = cell;
    }
    return kept;
}

bool grid_put_cell(grid *cells, int32_t row, int32_t column, sheet_cell cell) {
    if (!cell.text) {
        grid_refuse_long_cell(cells, row, column);
        return false;
    }
    if (!grid_put(cells, row, column, cell.text) || !cell.text[0]) {
        return loading_ok(cells->load);
    }
    cells->line_details[column] = NULL;
    if (cell.stored || cell.unstruck || cell.is_date) {
        cells->line_details[column] = keep(cells, cell);
        cells->line_detail_count = cells->line_count;
    }
    return loading_ok(cells->load);
}

sheet_cell grid_detail(const grid_row *row, int32_t column) {
    sheet_cell cell = {0};
    if (column < row->detail_count && row->details[column]) {
        cell = *row->details[column];
    }
    cell.text = grid_cell(row, column);
    return cell;
}

sheet_cell grid_detail_of(const grid_row *row, const char *text) {
    for (int32_t column = 0; column < row->detail_count; column++) {
        if (grid_cell(row, column) == text) {
            return grid_detail(row, column);
        }
    }
    return (sheet_cell){.text = text};
}

const char *grid_stored_text(const grid_row *row, const char *text) {
    const char *stored = grid_detail_of(row, text).stored;
    return stored ? stored : text;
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

/* A copy of a row's texts or details, with room for more. */
static void *copy_pointers(loading *load, const void *pointers, int32_t count, int32_t room) {
    void *copy = room > 0 ? NEW(load, void *, room) : NULL;
    if (copy && count > 0) {
        memcpy(copy, pointers, (size_t)count * sizeof(void *));
    }
    return copy;
}

static bool has_room_for_rows(const grid *cells, int32_t more) {
    return (int64_t)cells->row_count + more <= MAX_ROWS + 1 ||
           FAIL(cells->load, "%s: more than the limit of %d rows", cells->where, MAX_ROWS);
}

static bool add_copy(grid *cells, grid_row row) {
    loading *load = cells->load;
    row.cells = copy_pointers(load, row.cells, row.count, row.count);
    row.details = copy_pointers(load, row.details, row.detail_count, row.detail_count);
    grid_row *added = loading_ok(load) ? APPEND(load, cells->rows, cells->row_count) : NULL;
    if (added) {
        *added = row;
    }
    return added != NULL;
}

bool grid_end_row(grid *cells, int32_t row, int32_t width) {
    const grid_row line = {.cells = cells->line,
                           .count = cells->line_count,
                           .number = row,
                           .width = width,
                           .details = cells->line_details,
                           .detail_count = cells->line_detail_count};
    if (line.count == 0) {
        return true;
    }
    if (!has_room_for_rows(cells, 1) || !spend(cells, row, line.count, 0) ||
        !add_copy(cells, line)) {
        return false;
    }
    memset(line.cells, 0, (size_t)line.count * sizeof(void *));
    memset(line.details, 0, (size_t)line.detail_count * sizeof(void *));
    cells->line_count = cells->line_detail_count = 0;
    return true;
}

bool grid_repeat_row(grid *cells, int32_t copies) {
    grid_row row = cells->rows[cells->row_count - 1];
    size_t bytes = 0;
    for (int32_t column = 0; column < row.count; column++) {
        bytes += strlen(grid_cell(&row, column));
    }
    bool fits = has_room_for_rows(cells, copies) &&
                spend(cells, row.number, (int64_t)copies * row.count, (size_t)copies * bytes);
    for (int32_t i = 0; fits && i < copies; i++) {
        row.number++;
        fits = add_copy(cells, row);
    }
    return fits;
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

void grid_hide_row(grid *cells, int32_t row, row_visibility visibility) {
    const int32_t found = first_row_from(cells, row);
    if (found < cells->row_count && cells->rows[found].number == row) {
        cells->rows[found].visibility = visibility;
    }
}

void grid_mark_filtered(grid *cells) {
    for (int32_t i = 0; i < cells->row_count; i++) {
        if (cells->rows[i].visibility == ROW_HIDDEN) {
            cells->rows[i].visibility = ROW_FILTERED;
        }
    }
}

static bool widen(grid *cells, grid_row *row, int32_t count) {
    if (count > row->count && spend(cells, row->number, count, 0)) {
        row->cells = copy_pointers(cells->load, row->cells, row->count, count);
        row->count = count;
    }
    if (count > row->detail_count && spend(cells, row->number, row->count, 0)) {
        row->details = copy_pointers(cells->load, row->details, row->detail_count, row->count);
        row->detail_count = row->count;
    }
    return loading_ok(cells->load);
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
    sheet_cell cell = grid_detail(&cells->rows[first], area.left);
    const sheet_cell *top = keep(cells, cell);
    cell.is_merged_with_above = true;
    const sheet_cell *below = keep(cells, cell);
    const size_t span = (size_t)(end - area.left);
    for (int32_t i = first; i < cells->row_count && cells->rows[i].number <= area.bottom; i++) {
        grid_row *row = &cells->rows[i];
        if (!spend(cells, row->number, (int64_t)span, span * strlen(text)) ||
            !widen(cells, row, end)) {
            return false;
        }
        for (int32_t column = area.left; column < end; column++) {
            row->cells[column] = text;
            row->details[column] = i == first ? top : below;
        }
    }
    return true;
}
