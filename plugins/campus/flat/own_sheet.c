/* own-sheet.csv or own-sheet.xlsx: the office's sheet again, with other days, times and rooms. */
#include "edits.h"

/* Walks through the fields of a CSV text, so that all but the edited ones can be kept byte for
 * byte. */
typedef struct field_walk {
    const char *from, *to; /* the field, with its quotes */
    char separator;
    int32_t row, column;
} field_walk;

static void find_field_end(field_walk *walk) {
    const char *at = walk->from + strspn(walk->from, walk->separator == '\t' ? " " : " \t");
    while (*at == '"') {
        const char *close = strchr(at + 1, '"');
        at = close ? close + 1 : at + strlen(at);
    }
    walk->to = at + strcspn(at, (const char[]){walk->separator, '\r', '\n', '\0'});
}

/* A first line such as "sep=;" is no row. */
static field_walk first_field(const char *text, char separator) {
    field_walk walk = {.from = text, .separator = separator, .row = 1};
    if (strncmp(text, "sep=", 4) == 0 && text[4] && (text[5] == '\r' || text[5] == '\n')) {
        walk = (field_walk){.from = text + 5, .separator = text[4]};
    }
    find_field_end(&walk);
    return walk;
}

static bool next_field(field_walk *walk) {
    const char *at = walk->to;
    if (!*at) {
        return false;
    }
    walk->row += *at != walk->separator;
    walk->column = *at == walk->separator ? walk->column + 1 : 0;
    walk->from = at + 1 + (at[0] == '\r' && at[1] == '\n');
    find_field_end(walk);
    return true;
}

/* The one that gives the header row its width. */
static char separator_of(const flat_input *flat) {
    const grid_row *header_row = flat->own.header_row;
    for (const char *separator = ",;\t|"; *separator; separator++) {
        field_walk walk = first_field(flat->csv_text, *separator);
        int32_t width = 0;
        do {
            width += walk.row == header_row->number;
        } while (walk.row <= header_row->number && next_field(&walk));
        if (width == header_row->width) {
            return *separator;
        }
    }
    return ',';
}

static void write_field(FILE *stream, const field_walk *walk, const char *text) {
    const bool is_quoted =
        walk->from[0] == '"' || strchr(text, walk->separator) || strpbrk(text, "\"\r\n");
    (void)fprintf(stream, "%s%s", is_quoted ? "\"" : "", looks_like_formula(text) ? "'" : "");
    for (; *text; text++) {
        (void)fprintf(stream, "%s%c", *text == '"' ? "\"" : "", *text);
    }
    (void)fputs(is_quoted ? "\"" : "", stream);
}

/* The host checks the stream for errors. */
static void write_csv(const flat_input *flat, const edit_list *edits, FILE *stream) {
    field_walk walk = first_field(flat->csv_text, separator_of(flat));
    const char *kept = flat->csv_text;
    int32_t next = 0;
    (void)fputs(flat->csv_is_plain ? "" : "\xef\xbb\xbf", stream);
    do {
        const char *text = edit_of(edits, &next, walk.row, walk.column);
        if (text) {
            (void)fwrite(kept, 1, (size_t)(walk.from - kept), stream);
            write_field(stream, &walk, text);
            kept = walk.to;
        }
    } while (next_field(&walk));
    (void)fputs(kept, stream);
}

static lehr_status write_sheet(lehr_context *context, const lehr_export *output) {
    const campus *university = context->host->find(context, CAMPUS_INTERFACE);
    if (!university || !university->flat) {
        return LEHR_OK;
    }
    loading load = {.context = context};
    edit_list edits = {0};
    if (!edits_find(&load, university, output->values, &edits)) {
        return load.status;
    }
    if (university->flat->sheet_count > 0) {
        return own_workbook_write(context, output, university->flat, &edits);
    }
    if (!university->flat->csv_text) {
        context->host->log(context, LEHR_LOG_WARN,
                           "own-sheet.csv is not written, for the input is no CSV file");
        return LEHR_OK;
    }
    FILE *stream = output->open(output, "own-sheet.csv");
    if (stream) {
        write_csv(university->flat, &edits, stream);
    }
    return stream ? LEHR_OK : LEHR_BAD_OUTPUT;
}

const lehr_exporter own_sheet = {
    .size = sizeof(lehr_exporter),
    .name = "own-sheet",
    .help =
        "own-sheet.csv or .xlsx: an office's own sheet again, with the new days, times and rooms",
    .flags = LEHR_YIELDS_NAME,
    .write = write_sheet,
};
