/* Finds which row of a timetable stands for which meeting, or day of a pattern. */
#include "../flat/flat.h"
#include "../read/source.h"
#include "solution.h"

static const column_schema columns[ROW_COLUMN_COUNT] = {{"id", 0, ""},
                                                        {"day", COLUMN_REQUIRED, ""},
                                                        {"start", COLUMN_REQUIRED, ""},
                                                        {"room", COLUMN_REQUIRED, ""},
                                                        {"pinned", 0, ""},
                                                        {"end", COLUMN_ADDED, ""},
                                                        {"weeks", COLUMN_ADDED, ""}};
const schema timetable_schema = {"timetable", "", columns, ROW_COLUMN_COUNT,
                                 -1,          -1, "",      TABLE_REQUIRED};

/* A CSV file guards what looks like a formula with an apostrophe; a workbook needs none. A program
 * that converts one to the other may or may not know that, so both readings are tried. */
int32_t row_find_code(const record *entry, int32_t role, const codes *known, const char **code) {
    const char *text = entry->fields[role];
    const char *bare = text + (text[0] == '\'' && looks_like_formula(text));
    const bool is_csv = entry->table->cells->format == GRID_CSV;
    *code = is_csv ? bare : text;
    const int32_t index = codes_find(entry->table->load, known, *code);
    return index >= 0 || bare == text ? index
                                      : codes_find(entry->table->load, known, is_csv ? text : bare);
}

bool row_is_surplus(const solution_reader *reader, const record *entry, int32_t role,
                    const char *flaw) {
    loading *load = reader->load;
    campus *university = reader->university;
    if (reader->judging) {
        const char **added = APPEND(load, university->surplus_rows, university->surplus_count);
        if (added) {
            *added = loading_format(
                load, "row %d%s is surplus: %s", entry->row->number,
                entry->table->expected == &timetable_schema ? "" : " of the sections", flaw);
        }
    } else if (warning_is_new(load, "dropped rows", entry->fields[role], entry->row->number)) {
        warning_say(load, "%s: %s; the row is dropped", record_place(entry, role, ""), flaw);
    }
    return loading_ok(load);
}

/* A row that repeats a class's id is one more of its meetings, if any is left. */
static bool match_leftover(const solution_reader *reader, const record *entry) {
    loading *load = reader->load;
    const campus *university = reader->university;
    const char *id = NULL;
    const int32_t named = row_find_code(entry, ROW_ID, &university->row_ids, &id);
    if (named < 0) {
        return row_is_surplus(
            reader, entry, ROW_ID,
            loading_format(load, "'%s' is not a class of the input", text_excerpt(id).text));
    }
    if (reader->row_of[named] == entry) {
        return true;
    }
    const lehr_range rows = university->classes[university->rows[named].class].rows;
    for (int32_t i = 1; named == rows.first && i < rows.count; i++) {
        if (!reader->row_of[named + i]) {
            reader->row_of[named + i] = entry;
            return true;
        }
    }
    return row_is_surplus(reader, entry, ROW_ID,
                          loading_format(load, "'%s' is listed already, in row %d",
                                         text_excerpt(id).text,
                                         reader->row_of[named]->row->number));
}

static bool match_by_id(solution_reader *reader, const table *read) {
    for (int32_t i = 0; i < read->count; i++) {
        const char *id = NULL;
        const int32_t row =
            row_find_code(&read->records[i], ROW_ID, &reader->university->row_ids, &id);
        if (row >= 0 && !reader->row_of[row]) {
            reader->row_of[row] = &read->records[i];
        }
    }
    for (int32_t i = 0; i < read->count && loading_ok(reader->load); i++) {
        match_leftover(reader, &read->records[i]);
    }
    return loading_ok(reader->load);
}

/* Without one known header, no row can be quoted as the header. */
static bool check_header(const grid *cells) {
    header found;
    if (cells->row_count == 0 || !header_find(cells, &timetable_schema, &found)) {
        return loading_ok(cells->load);
    }
    return found.known_count > 0 ||
           FAIL(cells->load,
                "%s: no row has the headers 'day', 'start' and 'room'; to have your own sheet read "
                "as it is, run `lehr init DIR --from` with it",
                cells->where);
}

bool rows_match(solution_reader *reader) {
    loading *load = reader->load;
    table *read = NEW(load, table, 1);
    reader->row_of = NEW(load, const record *, reader->university->row_count);
    if (!read || !loading_ok(load)) {
        return false;
    }
    if (flat_is_solution(reader->university)) {
        return flat_rows_match(reader);
    }
    const grid *cells = source_read_table(load, reader->path, &timetable_schema);
    if (!cells || !check_header(cells) || !table_open(read, cells, &timetable_schema)) {
        return false;
    }
    return (table_has_column(read, ROW_ID) ? match_by_id(reader, read)
                                           : rows_match_by_content(reader, read)) &&
           rows_warn_of_edits(reader, read);
}
