#include "table.h"

#include "../flat/flat.h"
#include "../guess/synonyms.h"
#include "../options.h"
#include "totals.h"

static const char *place_of_cell(const table *read, const grid_row *row, int32_t at) {
    return loading_format(read->load, read->cells->format == GRID_JSON ? "%s, key '%s'" : "%s (%s)",
                          grid_place(read->cells, row->number, at),
                          text_excerpt(grid_cell(read->header_row, at)).text);
}

const char *record_place(const record *entry, int32_t role, const char *part) {
    const table *read = entry->table;
    int32_t found = -1;
    for (int32_t at = read->header_row->count - 1; at >= 0; at--) {
        const char *text = grid_cell(entry->row, at);
        const bool holds =
            part[0] ? strstr(text, part) != NULL : !entry->fields[role][0] || text[0];
        if (read->roles[at] == role && (found < 0 || holds)) {
            found = at;
        }
    }
    return found < 0 ? grid_place(read->cells, entry->row->number, -1)
                     : place_of_cell(read, entry->row, found);
}

void record_refuse(const record *entry, int32_t role, const char *cause) {
    const char *text = entry->fields[role];
    if (text[0]) {
        loading_fail(entry->table->load, "%s: %s'%s' %s", record_place(entry, role, ""),
                     grid_detail_of(entry->row, text).is_date ? "the date " : "",
                     text_excerpt(text).text, cause);
    } else {
        loading_fail(entry->table->load, "%s: the cell %s", record_place(entry, role, ""), cause);
    }
}

bool record_end_tolerance(const record *entry, int32_t role) {
    loading *load = entry->table->load;
    const schema *expected = entry->table->expected;
    const char *key = "";
    if (!loading_ok(load)) {
        key = role == ROLE_UNKNOWN
                  ? loading_format(load, "%s %d", expected->name, entry->row->number)
                  : loading_format(load, "%s %d %s", expected->name, role, entry->fields[role]);
    }
    return tolerance_end(load, role == ROLE_UNKNOWN ? "the row is ignored" : "the cell is ignored",
                         key, entry->row->number);
}

bool table_has_column(const table *read, int32_t role) {
    return read->header_row &&
           lehr_indices_have((lehr_indices){read->roles, read->header_row->count}, role);
}

static bool is_attribute(const table *read, int32_t at) {
    return read->roles[at] == ROLE_UNKNOWN || column_is_added(read->expected, read->roles[at]);
}

static bool is_formula_error(const char *text) {
    static const char *const ERRORS[] = {"#N/A",  "#REF!",  "#VALUE!", "#DIV/0!", "#NAME?",
                                         "#NUM!", "#NULL!", "#SPILL!", "#CALC!",  NULL};
    for (const char *const *error = ERRORS; text[0] == '#' && *error; error++) {
        if (strcmp(text, *error) == 0) {
            return true;
        }
    }
    return false;
}

static bool take_cell(const table *read, record *entry, int32_t at) {
    const char *text = grid_cell(entry->row, at);
    const int32_t role = read->roles[at];
    const char **field = &entry->fields[role];
    const char *cause = NULL;
    if (strcmp(text, GRID_NO_RESULT) == 0) {
        cause = "the formula has no stored result; open the workbook in a spreadsheet and save it";
    } else if (is_formula_error(text)) {
        cause = loading_format(read->load, "the formula has failed with %s", text);
    } else if (!(*field)[0] || strcmp(*field, text) == 0) {
        *field = text;
    } else if (!(read->expected->columns[role].flags & COLUMN_LIST)) {
        cause = loading_format(read->load, "'%s' contradicts '%s' in an earlier column for %s",
                               text_excerpt(text).text, text_excerpt(*field).text,
                               read->expected->columns[role].name);
    } else if (strlen(*field) + strlen(text) < MAX_CELL_BYTES) {
        *field = loading_format(read->load, "%s, %s", *field, text);
    } else {
        cause = "with the columns before it, the list is longer than the limit for a cell";
    }
    return !cause || FAIL(read->load, "%s: %s", place_of_cell(read, entry->row, at), cause);
}

/* Long lists repeat their header on every page. A row that is blank under the known columns is a
 * note in the margin. */
static bool is_record(const table *read, const grid_row *row) {
    for (int32_t at = 0; at < read->header_row->count; at++) {
        const char *text = grid_cell(row, at);
        const bool is_known =
            is_strict(read->load) ? read->roles[at] != ROLE_UNKNOWN : !is_attribute(read, at);
        if (is_known && text[0] && !lehr_same_name(text, grid_cell(read->header_row, at))) {
            return true;
        }
    }
    return false;
}

static bool take_cells(const table *read, record *entry) {
    for (int32_t role = 0; role < read->expected->column_count; role++) {
        entry->fields[role] = "";
    }
    for (int32_t at = 0; at < read->header_row->count && loading_ok(read->load); at++) {
        const int32_t role = read->roles[at];
        if (role == ROLE_UNKNOWN || !grid_cell(entry->row, at)[0]) {
            continue;
        }
        if (!column_is_added(read->expected, role)) {
            take_cell(read, entry, at);
        } else if (!TOLERATE(entry, role, take_cell(read, entry, at))) {
            entry->fields[role] = "";
        }
    }
    return loading_ok(read->load);
}

static bool check_width(const table *read, const grid_row *row) {
    if (read->cells->format == GRID_CSV && row->count > read->header_row->width) {
        return FAIL(read->load,
                    "%s: the row has %d cells, but the header has %d; a list or a decimal comma "
                    "needs quotes around it",
                    grid_place(read->cells, row->number, row->count - 1), row->count,
                    read->header_row->width);
    }
    return true;
}

bool record_make(const table *read, const grid_row *row, record *entry) {
    *entry = (record){read, row, NEW(read->load, const char *, read->expected->column_count)};
    for (int32_t role = 0; entry->fields && role < read->expected->column_count; role++) {
        entry->fields[role] = "";
    }
    return entry->fields != NULL;
}

bool record_read(const table *read, const grid_row *row, record *entry) {
    return check_width(read, row) && record_make(read, row, entry) && take_cells(read, entry);
}

static bool add_record(table *read, record *entry) {
    const grid_row *row = entry->row;
    if (!check_width(read, row)) {
        return false;
    }
    if (!is_record(read, row)) {
        return true;
    }
    if (row_is_total(read, row)) {
        if (warning_is_new(read->load, "rows of totals", read->cells->where, row->number)) {
            warning_say(read->load, "%s: a row of totals is skipped",
                        grid_place(read->cells, row->number, -1));
        }
        return true;
    }
    if (!take_cells(read, entry)) {
        return false;
    }
    read->records[read->count++] = *entry;
    return true;
}

static const char **name_attributes(const table *read) {
    const char **named = NEW(read->load, const char *, read->header_row->count);
    for (int32_t at = 0; named && at < read->header_row->count; at++) {
        const char *name = grid_cell(read->header_row, at);
        if (is_attribute(read, at) && name[0]) {
            const char *key = text_key(read->load, name);
            named[at] = is_among(key, strlen(key), read->expected->reserved)
                            ? loading_format(read->load, "input_%s", name)
                            : name;
        }
    }
    return named;
}

bool table_open(table *opened, const grid *cells, const schema *expected) {
    loading *load = cells->load;
    *opened = (table){.load = load, .cells = cells, .expected = expected};
    if (cells->row_count == 0) {
        return cells->format == GRID_JSON ||
               FAIL(load, "%s: is empty; it needs at least a header row", cells->where);
    }
    header found;
    if (!header_find(cells, expected, &found)) {
        return false;
    }
    opened->header_row = &cells->rows[found.row];
    opened->roles = found.roles;
    if ((int64_t)cells->row_count * opened->header_row->count > MAX_CELLS) {
        return FAIL(load, "%s: the table is larger than the limit of %d cells", cells->where,
                    MAX_CELLS);
    }
    opened->attribute_names = name_attributes(opened);
    /* The settings name all the columns of an office's own sheet. */
    if ((!flat_is_described(load) && !synonyms_adopt(cells, expected, &found)) ||
        !header_check(cells, expected, &found)) {
        return false;
    }
    opened->records = NEW(load, record, cells->row_count);
    const char **fields = NEW(load, const char *, cells->row_count * expected->column_count);
    for (int32_t i = found.row + 1; i < cells->row_count && loading_ok(load); i++) {
        record entry = {opened, &cells->rows[i], fields + (ptrdiff_t)i * expected->column_count};
        if (expected->need == TABLE_ADDED) {
            TOLERATE_ROW(&entry, add_record(opened, &entry));
        } else {
            GO_ON(load, entry.row->number, add_record(opened, &entry));
        }
    }
    return loading_ok(load);
}

bool table_make(table *made, const grid *cells, const schema *expected) {
    static const grid_row NO_HEADER = {0};
    *made = (table){
        .load = cells->load, .cells = cells, .expected = expected, .header_row = &NO_HEADER};
    return loading_ok(cells->load);
}

const schema *schema_without_need_of(loading *load, const schema *expected, int32_t role) {
    schema *copy = NEW(load, schema, 1);
    column_schema *columns = NEW(load, column_schema, expected->column_count);
    if (!copy || !columns) {
        return NULL;
    }
    *copy = *expected;
    copy->columns =
        memcpy(columns, expected->columns, (size_t)expected->column_count * sizeof *columns);
    columns[role].flags &= ~(uint32_t)COLUMN_REQUIRED;
    return copy;
}

bool record_attributes(const record *entry, lehr_attributes first, lehr_attributes *attributes) {
    const table *read = entry->table;
    int32_t count = first.count;
    for (int32_t at = 0; at < read->header_row->count; at++) {
        count += read->attribute_names[at] != NULL;
    }
    lehr_attribute *all = NEW(read->load, lehr_attribute, count);
    if (!all) {
        return false;
    }
    *attributes = (lehr_attributes){all, count};
    for (int32_t i = 0; i < first.count; i++) {
        *all++ = first.at[i];
    }
    for (int32_t at = 0; at < read->header_row->count; at++) {
        if (read->attribute_names[at]) {
            const char *text = grid_cell(entry->row, at);
            *all++ = (lehr_attribute){read->attribute_names[at],
                                      strcmp(text, GRID_NO_RESULT) == 0 ? "" : text};
        }
    }
    return true;
}

void table_fingerprint(const table *read) {
    lehr_context *context = read->load->context;
    if (read->expected->need == TABLE_ADDED) {
        if (read->count == 0) {
            return;
        }
        context->host->fingerprint(context, read->expected->name, strlen(read->expected->name));
    }
    for (int32_t i = 0; i < read->count; i++) {
        const record *entry = &read->records[i];
        for (int32_t role = 0; role < read->expected->column_count; role++) {
            const char *text = grid_stored_text(entry->row, entry->fields[role]);
            if (!column_is_added(read->expected, role)) {
                context->host->fingerprint(context, text, strlen(text) + 1);
            }
        }
        for (int32_t at = 0; at < read->header_row->count; at++) {
            if (read->attribute_names[at]) {
                const char *name = read->attribute_names[at];
                const char *text = grid_stored_text(entry->row, grid_cell(entry->row, at));
                context->host->fingerprint(context, name, strlen(name) + 1);
                context->host->fingerprint(context, text, strlen(text) + 1);
            }
        }
    }
    context->host->fingerprint(context, "\n", 1);
}
