#include "source.h"

#include "../options.h"
#include "formats.h"
#include "plugins/sheets/workbook.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

/* What cannot be opened counts as text, whose reader says why. */
static bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

grid *source_read_table(loading *load, const char *path, const schema *expected) {
    if (is_folder(path)) {
        loading_fail(load, "%s: is a folder; name the %s.csv in it", path, expected->name);
        return NULL;
    }
    if (looks_like_workbook(path)) {
        grid *cells = NULL;
        schema only = *expected;
        only.need = TABLE_REQUIRED;
        return xlsx_read(load, path, &only, 1, &cells) ? cells : NULL;
    }
    return csv_read(load, path, expected);
}

static bool holds_table(loading *load, const char *file, const char *extension,
                        const schema *expected) {
    const char *dot = strrchr(file, '.');
    return dot && file[0] != '.' && lehr_same_name(dot, extension) &&
           (table_is_named(load, expected, file) ||
            table_is_named(load, expected, loading_format(load, "%.*s", (int)(dot - file), file)));
}

static const char *choose_file(loading *load, const char *folder, struct dirent **files, int count,
                               const schema *expected) {
    static const char *const EXTENSIONS[] = {".csv", ".tsv", ".txt", ".xlsx", ".ods", ".xls", NULL};
    const int length = (int)strlen(folder) - (folder[strlen(folder) - 1] == '/');
    const char *found = NULL;
    for (const char *const *extension = EXTENSIONS; *extension && !found; extension++) {
        for (int i = 0; i < count; i++) {
            if (!holds_table(load, files[i]->d_name, *extension, expected)) {
                continue;
            }
            if (found) {
                loading_fail(load, "%s: both %s and %s could hold the %s; remove one", folder,
                             found, files[i]->d_name, expected->name);
                return NULL;
            }
            found = files[i]->d_name;
        }
    }
    if (!found && !table_may_be_absent(load, expected)) {
        const char *chosen = load->context->options[expected->name_option].text;
        loading_fail(load,
                     "%.*s/%s%s: there is no such file; if it has another name, set `%s` in "
                     "[plugin:campus]",
                     length, folder, chosen[0] ? chosen : expected->name,
                     strchr(chosen, '.') ? "" : ".csv", campus_options[expected->name_option].name);
    }
    return found ? loading_format(load, "%.*s/%s", length, folder, found) : NULL;
}

static bool folder_read(loading *load, const char *folder, const schema *expected, int32_t count,
                        grid **grids) {
    struct dirent **files = NULL;
    const int file_count = scandir(folder, &files, NULL, alphasort);
    if (file_count < 0) {
        return FAIL(load, "%s: cannot read: %s", folder, strerror(errno));
    }
    for (int32_t i = 0; i < count && loading_ok(load); i++) {
        table_attempt_begin(load, &expected[i]);
        const char *path = choose_file(load, folder, files, file_count, &expected[i]);
        grids[i] = path ? source_read_table(load, path, &expected[i]) : NULL;
        table_attempt_end(load, &expected[i]);
    }
    for (int i = 0; i < file_count; i++) {
        free(files[i]);
    }
    free(files);
    return loading_ok(load);
}

bool source_read_tables(loading *load, const char *path, const schema *expected, int32_t count,
                        grid **grids) {
    if (is_folder(path)) {
        return folder_read(load, path, expected, count, grids);
    }
    return looks_like_workbook(path) ? xlsx_read(load, path, expected, count, grids)
                                     : json_read(load, path, expected, count, grids);
}
