/* Reads an office's sheet as the input, and another or the same as the solution. */
#include "../read/encoding.h"
#include "../read/source.h"
#include "plugins/sheets/workbook.h"
#include "sheet.h"

#include <sys/stat.h>

bool flat_is_described(const loading *load) {
    const lehr_setting *options = load->context->options;
    return options[OPTION_SHEET_DAY].item_count > 0 || options[OPTION_SHEET_TIME].item_count > 0 ||
           options[OPTION_SHEET_DATE].item_count > 0;
}

/* `cells->where` is the path, and then the name of the sheet. */
static bool keep_workbook(flat_input *flat) {
    loading *load = flat->own.load;
    const char *where = flat->own.cells->where;
    const char *end = strstr(where, ", sheet '");
    workbook *book =
        end ? workbook_open(load, loading_format(load, "%.*s", (int)(end - where), where)) : NULL;
    for (int32_t i = 0; book && i < workbook_sheet_count(book) && loading_ok(load); i++) {
        loading_begin_attempt(load);
        const grid *cells = workbook_read_sheet(book, i);
        const char *failure = loading_end_attempt(load);
        kept_sheet *added = failure || !cells ? NULL : APPEND(load, flat->book, flat->sheet_count);
        if (added) {
            *added = (kept_sheet){loading_copy_text(load, workbook_sheet_name(book, i)), cells,
                                  workbook_sheet_is_shown(book, i)};
        } else if (failure && warning_is_new(load, "sheets that are not copied", failure, 1)) {
            warning_say(load, "%s; own-sheet.xlsx will lack that sheet", failure);
        }
    }
    if (book) {
        workbook_free(book);
    }
    return loading_ok(load);
}

/* The input may have changed or gone by the time that it is written again. */
static bool keep_text(flat_input *flat) {
    const grid *cells = flat->own.cells;
    struct stat status;
    if (cells->format == GRID_WORKBOOK) {
        return keep_workbook(flat);
    }
    if (cells->format == GRID_CSV && stat(cells->where, &status) == 0 && S_ISREG(status.st_mode)) {
        flat->csv_text = encoding_read_file(cells->load, cells->where);
        flat->csv_is_plain = flat->csv_text && strlen(flat->csv_text) == (size_t)status.st_size;
    }
    return loading_ok(cells->load);
}

static bool is_timetable(const sheet *own, const grid *cells) {
    header found;
    if (cells->row_count == 0 || !header_find(cells, &timetable_schema, &found)) {
        return false;
    }
    const grid_row *row = &cells->rows[found.row];
    bool is_like_input = true;
    for (int32_t at = 0; at < own->header_row->count; at++) {
        is_like_input &= strcmp(grid_cell(row, at), grid_cell(own->header_row, at)) == 0;
    }
    for (int32_t role = ROW_ID; role <= ROW_ROOM; role++) {
        if (!lehr_indices_have((lehr_indices){found.roles, row->count}, role)) {
            return false;
        }
    }
    return !is_like_input;
}

static bool read_solution(flat_input *flat, const schema *classes, const char *path) {
    loading *load = flat->own.load;
    sheet *given = NEW(load, sheet, 1);
    if (given && strcmp(path, flat->own.cells->where) == 0) {
        *given = flat->own;
        given->meetings = NEW(load, sheet_meeting, given->meeting_count);
        for (int32_t i = 0; given->meetings && i < given->meeting_count; i++) {
            given->meetings[i] = flat->own.meetings[i];
        }
        flat->given = given;
        return loading_ok(load) && meetings_match(&flat->own, given);
    }
    const grid *cells = given ? source_read_table(load, path, &sheet_schema) : NULL;
    if (!cells || is_timetable(&flat->own, cells)) {
        return loading_ok(load);
    }
    *given = (sheet){.load = load, .teaching = flat->own.teaching, .cells = cells};
    flat->given = given;
    return sheet_rows_read(given, classes) && meetings_match(&flat->own, given);
}

/* The present times are among those that a class may take. */
static void fingerprint(const flat_input *flat) {
    lehr_context *context = flat->own.load->context;
    for (int32_t i = 0; i < flat->series_count; i++) {
        const series *one = &flat->series[i];
        const sheet_place *place = &one->first->place;
        const char *text =
            loading_format(flat->own.load, "%u %d %d %llx %d %s", place->weekdays, place->start,
                           place->end, (unsigned long long)one->weeks, one->leader, place->room);
        context->host->fingerprint(context, text, strlen(text) + 1);
    }
}

bool flat_read(loading *load, campus *university, const grid *cells, const char *solution) {
    flat_input *flat = NEW(load, flat_input, 1);
    if (!flat) {
        return false;
    }
    const schema *classes = university->tables[CLASSES].expected;
    flat->own = (sheet){.load = load, .teaching = &university->week, .cells = cells};
    if (!sheet_rows_read(&flat->own, classes) || !keep_text(flat) ||
        (solution && !read_solution(flat, classes, solution)) || !series_find(flat) ||
        !series_make_tables(flat, university)) {
        return false;
    }
    university->flat = flat;
    fingerprint(flat);
    int32_t joined = 0;
    for (int32_t i = 0; i < flat->series_count; i++) {
        joined += flat->series[i].students >= 0 && series_leads(flat, i);
    }
    load->context->host->log(
        load->context, LEHR_LOG_INFO, "%s: %d meetings are read as %d classes%s", cells->where,
        flat->own.meeting_count, university->tables[CLASSES].count,
        joined ? loading_format(load, "; %d of their meetings are cross-listed", joined) : "");
    return loading_ok(load);
}
