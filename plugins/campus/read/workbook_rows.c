#include "workbook_rows.h"

#include "../options.h"
#include "warnings.h"

/* Columns by their names in any schema. */
#define QUANTITIES                                                                             \
    "capacity students periods meetings transit_minutes max_daily_periods room_count minutes " \
    "needs_lab weeks pattern fixed_start start end value weight"
#define KEYS "id code"
#define COURSES "course_code course_name"

typedef struct sheet_table {
    grid *cells;
    const schema *expected;
    const int32_t *roles;
    int32_t width; /* of the header */
} sheet_table;

static const column_schema *column_at(const sheet_table *sheet, int32_t at) {
    return at < sheet->width && sheet->roles[at] != ROLE_UNKNOWN
               ? &sheet->expected->columns[sheet->roles[at]]
               : NULL;
}

static bool column_is(const sheet_table *sheet, int32_t at, const char *column_names) {
    const column_schema *column = column_at(sheet, at);
    return column && is_among(column->name, strlen(column->name), column_names);
}

static bool is_set(const sheet_table *sheet, int32_t option) {
    return sheet->cells->load->context->options[option].flag;
}

static void warn(const sheet_table *sheet, const char *kind, const grid_row *row, int32_t at,
                 const char *reading) {
    loading *load = sheet->cells->load;
    if (warning_is_new(load, kind, sheet->cells->where, row->number)) {
        warning_say(load, "%s: %s", grid_place(sheet->cells, row->number, at), reading);
    }
}

/* A filter is a view of the data, so what it hides always counts. */
static bool skips_hidden(const sheet_table *sheet, const grid_row *row) {
    const bool skips = row->visibility == ROW_HIDDEN && is_set(sheet, OPTION_SKIP_HIDDEN_ROWS);
    if (row->visibility == ROW_FILTERED) {
        warn(sheet, "rows behind a filter", row, -1, "a filter hides the row, but it counts");
    } else if (row->visibility == ROW_HIDDEN) {
        warn(sheet, "hidden rows", row, -1,
             skips ? "the row is hidden, and is skipped"
                   : "the row is hidden, but counts; to skip it, set `skip_hidden_rows = yes` in "
                     "[plugin:campus]");
    }
    return skips;
}

/* Most of its cells are, or the one that names it. */
static bool is_struck_row(const sheet_table *sheet, const grid_row *row) {
    int32_t filled = 0;
    int32_t struck = 0;
    for (int32_t at = 0; at < row->count; at++) {
        const sheet_cell cell = grid_detail(row, at);
        const bool is_struck = cell.unstruck && !cell.unstruck[0];
        if (is_struck && column_is(sheet, at, KEYS " " COURSES)) {
            return true;
        }
        filled += cell.text[0] != '\0';
        struck += is_struck;
    }
    return 2 * struck > filled;
}

#define STRUCK_ADVICE "; to skip it, set `skip_struck_text = yes` in [plugin:campus]"

static bool skips_struck(const sheet_table *sheet, grid_row *row) {
    loading *load = sheet->cells->load;
    const bool skips = is_set(sheet, OPTION_SKIP_STRUCK_TEXT);
    if (row->detail_count > 0 && is_struck_row(sheet, row)) {
        warn(sheet, "struck-through rows", row, -1,
             skips ? "the row is struck through, and is skipped"
                   : "the row is struck through, but counts" STRUCK_ADVICE);
        return skips;
    }
    for (int32_t at = 0; at < row->detail_count; at++) {
        const sheet_cell cell = grid_detail(row, at);
        if (!cell.unstruck) {
            continue;
        }
        const char *kept = cell.unstruck + strspn(cell.unstruck, ",; \n");
        const char *reading =
            skips ? loading_format(load, "is skipped, which leaves '%s'", text_excerpt(kept).text)
                  : "counts" STRUCK_ADVICE;
        warn(sheet, "struck-through texts", row, at,
             loading_format(load, "the struck-through text in '%s' %s",
                            text_excerpt(cell.text).text, reading));
        if (skips) {
            row->cells[at] = kept;
            row->details[at] = NULL;
        }
    }
    return false;
}

/* A quantity that is shown as "30 seats" or "50%" is the number behind that. */
static void use_stored_quantities(const sheet_table *sheet, grid_row *row) {
    for (int32_t at = 0; at < row->detail_count; at++) {
        const sheet_cell cell = grid_detail(row, at);
        if (cell.stored && !cell.is_date && cell.text[strspn(cell.text, "0123456789.:")] &&
            column_is(sheet, at, QUANTITIES)) {
            row->cells[at] = cell.stored;
        }
    }
}

static bool shares_with_above(const sheet_table *sheet, const grid_row *row,
                              const char *column_names) {
    for (int32_t at = 0; at < row->detail_count; at++) {
        if (column_is(sheet, at, column_names) && grid_detail(row, at).is_merged_with_above) {
            return true;
        }
    }
    return false;
}

static bool has_own_text(const grid_row *row, const grid_row *above, int32_t at) {
    const char *text = grid_cell(row, at);
    return text[0] && strcmp(text, grid_cell(above, at)) != 0;
}

/* Under a merged id or code, a row may add to any list. Under a merged course and its periods it
 * may only add lecturers, for with cohorts or times of its own it is another class of the course.
 * So it may be with text in an unknown column, unless the cohorts are merged too. */
static bool continues_above(const sheet_table *sheet, const grid_row *row, const grid_row *above) {
    const bool shares_key = shares_with_above(sheet, row, KEYS);
    const bool shares_cohorts = shares_with_above(sheet, row, "cohorts");
    if (!shares_key && !(shares_with_above(sheet, row, "periods pattern start") &&
                         (shares_cohorts || shares_with_above(sheet, row, COURSES)))) {
        return false;
    }
    bool adds = false;
    for (int32_t at = 0; at < row->count; at++) {
        const column_schema *column = column_at(sheet, at);
        if (!has_own_text(row, above, at)) {
            continue;
        }
        const bool may_add = !column      ? shares_key || shares_cohorts
                             : shares_key ? (column->flags & COLUMN_LIST) != 0
                                          : column_is(sheet, at, "lecturers");
        if (!may_add) {
            return false;
        }
        adds |= column != NULL;
    }
    return adds || shares_key;
}

static void join(const sheet_table *sheet, const grid_row *row, grid_row *above) {
    loading *load = sheet->cells->load;
    const int32_t count = row->count > above->count ? row->count : above->count;
    const char **joined = NEW(load, const char *, count);
    for (int32_t at = 0; joined && at < count; at++) {
        const char *first = grid_cell(above, at);
        const char *more = grid_cell(row, at);
        if (strlen(first) + strlen(more) > MAX_CELL_BYTES) {
            grid_refuse_long_cell(sheet->cells, row->number, at);
            return;
        }
        joined[at] = !has_own_text(row, above, at) ? first
                     : first[0]                    ? loading_format(load, "%s; %s", first, more)
                                                   : more;
    }
    if (joined) {
        above->cells = joined;
        above->count = count;
    }
    warn(sheet, "merged rows", row, -1,
         loading_format(load,
                        "its merged cells make it one with row %d; to keep such rows apart, set "
                        "`join_merged_rows = no` in [plugin:campus]",
                        above->number));
}

bool workbook_rows_apply(grid *cells, const schema *expected) {
    header found;
    if (cells->row_count == 0 || !header_find(cells, expected, &found)) {
        return loading_ok(cells->load);
    }
    const sheet_table sheet = {cells, expected, found.roles, cells->rows[found.row].count};
    int32_t kept = found.row + 1;
    bool follows_kept = false; /* what is merged with a skipped row joins no other */
    for (int32_t i = kept; i < cells->row_count && loading_ok(cells->load); i++) {
        grid_row row = cells->rows[i];
        if (skips_hidden(&sheet, &row) || skips_struck(&sheet, &row)) {
            follows_kept =
                follows_kept && shares_with_above(&sheet, &row, KEYS " periods pattern start");
            continue;
        }
        use_stored_quantities(&sheet, &row);
        if (follows_kept && is_set(&sheet, OPTION_JOIN_MERGED_ROWS) &&
            continues_above(&sheet, &row, &cells->rows[kept - 1])) {
            join(&sheet, &row, &cells->rows[kept - 1]);
        } else {
            cells->rows[kept++] = row;
        }
        follows_kept = true;
    }
    cells->row_count = kept;
    return loading_ok(cells->load);
}
