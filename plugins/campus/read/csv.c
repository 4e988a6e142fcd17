#include "encoding.h"
#include "formats.h"

#include <csv.h>

/* No more than one cell may hold, so that looking at the sample cannot break a limit on cells. */
enum { SAMPLE_BYTES = MAX_CELL_BYTES };

typedef struct csv_reader {
    grid *cells;
    bool is_sample;
    int32_t row, column;
    bool after_return;
} csv_reader;

static void on_field(void *bytes, size_t size, void *data) {
    csv_reader *reader = data;
    if (loading_ok(reader->cells->load) && !(reader->is_sample && reader->column >= MAX_COLUMNS)) {
        grid_put_bytes(reader->cells, reader->row, reader->column, bytes ? bytes : "", size);
    }
    reader->column++;
}

static void on_row_end(int terminator, void *data) {
    csv_reader *reader = data;
    const bool completes_line_end = terminator == '\n' && reader->after_return && !reader->column;
    if (!completes_line_end && loading_ok(reader->cells->load)) {
        grid_end_row(reader->cells, reader->row++, reader->column);
    }
    reader->after_return = terminator == '\r';
    reader->column = 0;
}

/* Strict about quoted fields, where a stray quote would swallow whole rows; a quote inside a plain
 * field, as in 24" screen, is just text. Gives whether the quotes were in order. */
static bool feed(struct csv_parser *parser, csv_reader *reader, const char *text, size_t size) {
    const unsigned char strict = CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL;
    for (size_t at = 0; at < size && loading_ok(reader->cells->load);) {
        const size_t piece = size - at < SAMPLE_BYTES ? size - at : SAMPLE_BYTES;
        csv_set_opts(parser, strict);
        const size_t done = csv_parse(parser, text + at, piece, on_field, on_row_end, reader);
        at += done;
        if (done < piece && csv_error(parser) != CSV_EPARSE) {
            loading_fail_memory(reader->cells->load);
        } else if (parser->quoted && (done < piece || parser->entry_pos > MAX_CELL_BYTES)) {
            return false;
        } else if (parser->entry_pos > MAX_CELL_BYTES) {
            on_field(parser->entry_buf, parser->entry_pos, reader);
        } else if (done < piece) {
            csv_set_opts(parser, CSV_REPALL_NL);
            at += csv_parse(parser, text + at, 1, on_field, on_row_end, reader);
        }
    }
    csv_set_opts(parser, strict);
    return csv_fini(parser, on_field, on_row_end, reader) == 0;
}

static grid *parse(loading *load, const char *path, const char *text, char separator,
                   csv_reader reader) {
    struct csv_parser parser;
    reader.cells = grid_new(load, GRID_CSV, path);
    if (!reader.cells || csv_init(&parser, 0) != 0) {
        loading_fail_memory(load);
        return NULL;
    }
    csv_set_delim(&parser, (unsigned char)separator);
    csv_set_blk_size(&parser, SAMPLE_BYTES);
    const size_t size = reader.is_sample ? strnlen(text, SAMPLE_BYTES) : strlen(text);
    if (!feed(&parser, &reader, text, size) && !reader.is_sample) {
        loading_fail(load,
                     "%s: a cell that opens with a quote (\") must close with one within %d bytes, "
                     "and have any quote inside it doubled",
                     grid_place(reader.cells, reader.row, reader.column), MAX_CELL_BYTES);
    }
    csv_free(&parser);
    return loading_ok(load) ? reader.cells : NULL;
}

static char guess_separator(loading *load, const char *path, const char *text,
                            const schema *expected) {
    char best = ',';
    int32_t best_rank = -1;
    for (const char *separator = ",;\t|"; *separator; separator++) {
        const grid *sample = parse(load, path, text, *separator, (csv_reader){.is_sample = true});
        header found;
        if (sample && sample->row_count > 0 && header_find(sample, expected, &found)) {
            const int32_t rank = found.known_count * MAX_COLUMNS + sample->rows[found.row].count;
            if (rank > best_rank) {
                best_rank = rank;
                best = *separator;
            }
        }
    }
    return best;
}

/* Many systems export a web page, and call it .xls. */
static bool is_markup(const char *text) {
    text += strspn(text, " \t\r\n");
    const size_t length = strcspn(text, " >\r\n");
    return is_among(text, length, "<html <HTML <table <TABLE <!DOCTYPE <!doctype <?xml <meta");
}

grid *csv_read(loading *load, const char *path, const schema *expected) {
    const char *text = encoding_read_file(load, path);
    if (!text) {
        return NULL;
    }
    if (is_markup(text)) {
        loading_fail(
            load, "%s: is a web page or XML; open it in a spreadsheet, and save it as .xlsx", path);
        return NULL;
    }
    /* Excel obeys a first line such as "sep=;", and does not count it as a row. */
    if (strncmp(text, "sep=", 4) == 0 && text[4] && (text[5] == '\r' || text[5] == '\n')) {
        return parse(load, path, text + 5, text[4], (csv_reader){.row = 0});
    }
    const char separator = guess_separator(load, path, text, expected);
    return loading_ok(load) ? parse(load, path, text, separator, (csv_reader){.row = 1}) : NULL;
}
