#include "encoding.h"
#include "formats.h"
#include "plugins/sheets/names.h"

#include <jansson.h>
#include <stdlib.h>

/* Writes a value as it would be typed into a cell. */
static bool write_value(loading *load, FILE *stream, const json_t *value) {
    if (json_is_string(value)) {
        return fputs(json_string_value(value), stream) >= 0;
    }
    if (json_is_real(value)) {
        return fputs(text_of_number(load, json_real_value(value)), stream) >= 0;
    }
    return json_is_null(value) || json_dumpf(value, stream, JSON_ENCODE_ANY) == 0;
}

static bool put_value(grid *cells, int32_t row, int32_t column, const json_t *value) {
    if (json_is_string(value)) {
        return grid_put_bytes(cells, row, column, json_string_value(value),
                              json_string_length(value));
    }
    char *bytes = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&bytes, &size);
    bool written = stream && (json_is_array(value) || write_value(cells->load, stream, value));
    for (size_t i = 0; written && i < json_array_size(value); i++) {
        written = fputs(i ? ", " : "", stream) >= 0 &&
                  write_value(cells->load, stream, json_array_get(value, i));
    }
    if (!stream || fclose(stream) != 0 || !written) {
        loading_fail_memory(cells->load);
    } else {
        grid_put_bytes(cells, row, column, bytes, size);
    }
    free(bytes);
    return loading_ok(cells->load);
}

/* The header is every key that any row has. */
static bool put_header(grid *cells, const json_t *rows, names *columns) {
    if (json_array_size(rows) > MAX_ROWS) {
        return FAIL(cells->load, "%s: more than the limit of %d rows", cells->where, MAX_ROWS);
    }
    for (size_t i = 0; i < json_array_size(rows); i++) {
        json_t *row = json_array_get(rows, i);
        if (!json_is_object(row)) {
            return FAIL(cells->load, "%s: must be an object, such as {\"code\": \"A1\"}",
                        grid_place(cells, (int32_t)i + 1, -1));
        }
        for (void *at = json_object_iter(row); at; at = json_object_iter_next(row, at)) {
            const char *key = json_object_iter_key(at);
            const int32_t column = (int32_t)columns->count;
            if (names_find(columns, key) == NAME_ABSENT &&
                !(grid_put_bytes(cells, 0, column, key, strlen(key)) &&
                  names_claim(cells->load, columns, key, column))) {
                return false;
            }
        }
    }
    return grid_end_row(cells, 0, 0);
}

static bool put_rows(grid *cells, const json_t *rows) {
    names columns = {0};
    if (!json_is_array(rows)) {
        return FAIL(cells->load, "%s: must be an array of objects", cells->where);
    }
    bool ok = put_header(cells, rows, &columns);
    for (int32_t number = 1; ok && (size_t)number <= json_array_size(rows); number++) {
        json_t *row = json_array_get(rows, (size_t)number - 1);
        for (void *at = json_object_iter(row); ok && at; at = json_object_iter_next(row, at)) {
            ok = put_value(cells, number, names_find(&columns, json_object_iter_key(at)),
                           json_object_iter_value(at));
        }
        ok = ok && grid_end_row(cells, number, 0);
    }
    return ok;
}

static grid *read_array(loading *load, const char *path, json_t *root, const schema *expected) {
    table_search search = {.load = load, .expected = expected};
    for (void *at = json_object_iter(root); at; at = json_object_iter_next(root, at)) {
        table_search_offer(&search, json_object_iter_key(at));
    }
    if (!table_search_end(&search, path, "array")) {
        return NULL;
    }
    const char *where = loading_format(load, "%s, array '%s'", path, search.found);
    grid *cells = grid_new(load, GRID_JSON, where);
    return cells && put_rows(cells, json_object_get(root, search.found)) ? cells : NULL;
}

bool json_read(loading *load, const char *path, const schema *expected, int32_t count,
               grid **grids) {
    const char *text = encoding_read_file(load, path);
    if (!text) {
        return false;
    }
    if (text[strspn(text, " \t\r\n")] != '{') {
        return FAIL(load,
                    "%s, line 1: expected an .xlsx workbook, a JSON object, or the folder that "
                    "holds classes.csv and the other tables",
                    path);
    }
    json_error_t error;
    json_t *root = json_loads(text, JSON_REJECT_DUPLICATES, &error);
    if (!root) {
        return FAIL(load, "%s, line %d, column %d: not valid JSON: %s", path, error.line,
                    error.column, text_excerpt(error.text).text);
    }
    for (int32_t i = 0; i < count && loading_ok(load); i++) {
        table_attempt_begin(load, &expected[i]);
        grids[i] = read_array(load, path, root, &expected[i]);
        table_attempt_end(load, &expected[i]);
    }
    json_decref(root);
    return loading_ok(load);
}
