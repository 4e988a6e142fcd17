#include "workbook_formats.h"

#include <stdlib.h>
#include <sys/stat.h>

static bool starts_with(const char *path, const char *magic) {
    struct stat status;
    char first[4] = {0};
    FILE *stream = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rbe") : NULL;
    if (stream) {
        (void)!fread(first, 1, sizeof first, stream);
        (void)fclose(stream);
    }
    return memcmp(first, magic, sizeof first) == 0;
}

static bool is_compound_file(const char *path) {
    return starts_with(path, "\xd0\xcf\x11\xe0");
}

bool looks_like_workbook(const char *path) {
    return starts_with(path, "PK\3\4") || is_compound_file(path);
}

bool workbook_add_sheet(workbook *book, const char *name, bool is_shown) {
    if (book->sheet_count == MAX_SHEETS) {
        return FAIL(book->load, "%s: more than the limit of %d sheets", book->path, MAX_SHEETS);
    }
    sheet_entry *added = APPEND(book->load, book->sheets, book->sheet_count);
    if (added) {
        *added = (sheet_entry){loading_format(book->load, "%s", name), is_shown};
    }
    return loading_ok(book->load);
}

bool workbook_refuse_zip(const workbook *book) {
    return FAIL(book->load,
                "%s: a zip file, but not an .xlsx workbook or an .ods spreadsheet; save it as one",
                book->path);
}

static bool list_sheets(workbook *book) {
    if (is_compound_file(book->path)) {
        return xls_open(book);
    }
    if (!package_open(&book->file, book->load, book->path)) {
        return false;
    }
    return package_has(&book->file, "content.xml") ? ods_open(book) : xlsx_open(book);
}

workbook *workbook_open(loading *load, const char *path) {
    workbook *book = NEW(load, workbook, 1);
    if (!book) {
        return NULL;
    }
    *book = (workbook){.load = load, .path = path};
    if (list_sheets(book) &&
        (book->sheet_count > 0 || FAIL(load, "%s: the workbook has no sheet", path))) {
        return book;
    }
    workbook_free(book);
    return NULL;
}

void workbook_free(workbook *book) {
    package_close(&book->file);
    free(book->stream);
    book->stream = NULL;
}

int32_t workbook_sheet_count(const workbook *book) {
    return book->sheet_count;
}

const char *workbook_sheet_name(const workbook *book, int32_t sheet) {
    return book->sheets[sheet].name;
}

bool workbook_sheet_is_shown(const workbook *book, int32_t sheet) {
    return book->sheets[sheet].is_shown;
}

int32_t workbook_first_sheet(const workbook *book) {
    for (int32_t i = 0; i < book->sheet_count; i++) {
        if (book->sheets[i].is_shown) {
            return i;
        }
    }
    return 0;
}

grid *workbook_read_sheet(const workbook *book, int32_t sheet) {
    const char *where = loading_format(book->load, "%s, sheet '%s'", book->path,
                                       text_excerpt(book->sheets[sheet].name).text);
    grid *cells = grid_new(book->load, GRID_WORKBOOK, where);
    return cells && book->read_sheet(book, sheet, cells) ? cells : NULL;
}
