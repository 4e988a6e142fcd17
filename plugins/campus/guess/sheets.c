/* From the paths that the user names to sheets, each with its header and examined columns. */
#include "survey.h"

#include "../options.h"
#include "../read/formats.h"
#include "../read/source.h"
#include "plugins/sheets/workbook.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

enum {
    MAX_SURVEYED = 100,
    ROWS_SEARCHED = 50,
    VALUES_EXAMINED = 400,
    FEW_VALUES = 40,
    LANGUAGE_TRIES = 24 /* in a sheet; looking for a language of days is slow */
};

static int32_t filled_cells(const grid_row *row) {
    int32_t count = 0;
    for (int32_t at = 0; at < row->count; at++) {
        const char *text = grid_cell(row, at);
        /* A title that is merged over the sheet's width is one cell. */
        count += text[0] && (at == 0 || strcmp(text, grid_cell(row, at - 1)) != 0);
    }
    return count;
}

static int32_t header_rank(survey *office, const grid_row *row) {
    bool is_named[MEANING_COUNT] = {false};
    int32_t rank = filled_cells(row);
    for (int32_t at = 0; at < row->count; at++) {
        const char *text = grid_cell(row, at);
        const header_fit fit = vocabulary_fit(office->load, &office->words, text);
        /* "Room 101" and "Lecturer 7" are values, or at any rate no proof of a header. */
        bool is_new = !strpbrk(text, "0123456789");
        for (int32_t meant = 0; is_new && meant < MEANING_COUNT; meant++) {
            if (fit.of[meant] >= FIT_POSSIBLE && !is_named[meant]) {
                is_named[meant] = true;
                is_new = false;
                rank += 3;
            }
        }
        rank -= is_digit(text[0]);
    }
    return rank;
}

static int32_t find_header(survey *office, const grid *cells) {
    int32_t best = 0;
    int32_t best_rank = INT32_MIN;
    for (int32_t i = 0; i < cells->row_count && i < ROWS_SEARCHED; i++) {
        const int32_t rank = header_rank(office, &cells->rows[i]);
        if (rank > best_rank) {
            best = i;
            best_rank = rank;
        }
    }
    return best;
}

static bool repeats(const grid_row *row, const grid_row *top) {
    for (int32_t at = 0; at < top->count; at++) {
        if (strcmp(grid_cell(row, at), grid_cell(top, at)) != 0) {
            return false;
        }
    }
    return true;
}

static bool examine_columns(survey *office, sheet *table, const grid_row *top) {
    loading *load = office->load;
    int32_t tries = 0;
    table->columns = NEW(load, column, top->count);
    for (int32_t at = 0; at < top->count && loading_ok(load); at++) {
        const char *text = grid_cell(top, at);
        if (!text_key(load, text)[0]) {
            continue;
        }
        column *added = &table->columns[table->column_count++];
        *added = (column){
            .header = text, .position = at, .fit = vocabulary_fit(load, &office->words, text)};
        column_values *values = &added->values;
        for (int32_t i = 0; i < table->row_count && loading_ok(load); i++) {
            values_add(load, values, grid_cell(table->rows[i], at));
        }
        const char *first = values->filled ? values->distinct[0].text : "0";
        const bool may_be_days = added->fit.of[MEANS_DAY] || added->fit.of[MEANS_TIME] ||
                                 added->fit.of[MEANS_RESEARCH_DAY] ||
                                 (!added->fit.languages && !is_digit(first[0]) &&
                                  (values->distinct_count <= FEW_VALUES || strchr(first, ':')));
        values_examine(load, values, VALUES_EXAMINED, office->usual_days,
                       may_be_days && tries++ < LANGUAGE_TRIES);
    }
    return loading_ok(load);
}

static bool add_sheet(survey *office, const char *path, const char *name, const grid *cells) {
    loading *load = office->load;
    if (!cells || cells->row_count == 0) {
        lines_add(load, &office->unused, "%s: it is empty.", cells ? cells->where : path);
        return loading_ok(load);
    }
    if (office->sheet_count == MAX_SURVEYED) {
        return FAIL(load,
                    "%s: more than the limit of %d files and sheets; name just those that "
                    "hold the timetable",
                    cells->where, MAX_SURVEYED);
    }
    const int32_t position = find_header(office, cells);
    const grid_row *top = &cells->rows[position];
    if ((int64_t)cells->row_count * top->count > MAX_CELLS) {
        return FAIL(load, "%s: the table is larger than the limit of %d cells", cells->where,
                    MAX_CELLS);
    }
    sheet found = {.path = path, .name = name, .cells = cells, .header_number = top->number};
    found.is_first =
        office->sheet_count == 0 || strcmp(office->sheets[office->sheet_count - 1].path, path) != 0;
    found.rows = NEW(load, const grid_row *, cells->row_count);
    const int32_t least = filled_cells(top) > 3 ? 2 : 1;
    for (int32_t i = position + 1; found.rows && i < cells->row_count; i++) {
        const grid_row *row = &cells->rows[i];
        if (filled_cells(row) >= least && !repeats(row, top)) {
            found.rows[found.row_count++] = row;
        }
    }
    sheet *added = found.rows && examine_columns(office, &found, top)
                       ? APPEND(load, office->sheets, office->sheet_count)
                       : NULL;
    if (added) {
        *added = found;
    }
    return added != NULL;
}

static bool read_workbook(survey *office, const char *path) {
    loading *load = office->load;
    workbook *book = workbook_open(load, path);
    for (int32_t i = 0; book && i < workbook_sheet_count(book) && loading_ok(load); i++) {
        const char *name = workbook_sheet_name(book, i);
        if (workbook_sheet_is_shown(book, i)) {
            add_sheet(office, path, name, workbook_read_sheet(book, i));
        } else {
            lines_add(load, &office->unused, "%s, sheet '%s': it is hidden, or a chart.", path,
                      text_excerpt(name).text);
        }
    }
    if (book) {
        workbook_free(book);
    }
    return loading_ok(load);
}

static bool read_file(survey *office, const char *path) {
    if (looks_like_workbook(path)) {
        return read_workbook(office, path);
    }
    /* With no column to look for, the separator is the one that gives the widest row. */
    const schema unknown = {.name = "", .aliases = "", .name_option = -1, .first_mapping = -1};
    const grid *cells = csv_read(office->load, path, &unknown);
    return cells && add_sheet(office, path, NULL, cells);
}

/* Not the lock files that spreadsheets leave, such as "~$autumn.xlsx". */
static int is_spreadsheet(const struct dirent *entry) {
    const char *dot = strrchr(entry->d_name, '.');
    const char *const *kind = LEHR_WORDS(".csv", ".tsv", ".txt", ".xlsx", ".ods", ".xls");
    while (dot && *kind && !lehr_same_name(dot, *kind)) {
        kind++;
    }
    return dot && *kind && !strchr(".~", entry->d_name[0]);
}

/* A folder may hold anything, so a file in it that cannot be read is only reported. */
static bool read_folder(survey *office, const char *folder) {
    loading *load = office->load;
    struct dirent **files = NULL;
    const int count = scandir(folder, &files, is_spreadsheet, alphasort);
    if (count < 0) {
        return FAIL(load, "%s: cannot read: %s", folder, strerror(errno));
    }
    if (count == 0 || count > MAX_SURVEYED) {
        loading_fail(load, "%s: has %d spreadsheets (.csv, .xlsx, .ods or .xls), and needs 1 to %d",
                     folder, count, MAX_SURVEYED);
    }
    const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
    for (int i = 0; i < count; i++) {
        if (loading_ok(load)) {
            loading_begin_attempt(load);
            read_file(office, loading_format(load, "%s%s%s", folder, slash, files[i]->d_name));
            const char *failure = loading_end_attempt(load);
            if (failure) {
                load->context->host->log(load->context, LEHR_LOG_WARN, "%s", failure);
                lines_add(load, &office->unused, "%s: it cannot be read.", files[i]->d_name);
            }
        }
        free(files[i]);
    }
    free(files);
    return loading_ok(load);
}

bool sheets_read(survey *office, const char *const *paths) {
    loading *load = office->load;
    for (; *paths && loading_ok(load); paths++) {
        struct stat status;
        if (stat(*paths, &status) != 0) {
            loading_fail(load, "%s: cannot read: %s", *paths, strerror(errno));
        } else if (S_ISDIR(status.st_mode)) {
            read_folder(office, *paths);
        } else if (S_ISREG(status.st_mode)) {
            read_file(office, *paths);
        } else {
            loading_fail(load, "%s: is no file that an INI file could name; save it first", *paths);
        }
    }
    return loading_ok(load);
}
