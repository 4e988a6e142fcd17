#include "layout.h"

int32_t column_named(loading *load, const grid_row *header_row, const char *name) {
    const char *key = text_key(load, name);
    int32_t found = -1;
    for (int32_t at = 0; key[0] && at < header_row->count; at++) {
        const char *text = grid_cell(header_row, at);
        if (strcmp(text, name) == 0) {
            return at;
        }
        found = found < 0 && strcmp(text_key(load, text), key) == 0 ? at : found;
    }
    return found;
}

const char *row_lone_text(const grid_row *row) {
    const char *lone = NULL;
    for (int32_t at = 0; at < row->count; at++) {
        const char *text = grid_cell(row, at);
        if (text[0] && lone && strcmp(lone, text) != 0) {
            return NULL;
        }
        lone = text[0] ? text : lone;
    }
    return lone;
}

void row_warn_of_heading(const grid *cells, const grid_row *row, const char *text) {
    if (warning_is_new(cells->load, "headings and footers", cells->where, row->number)) {
        warning_say(cells->load, "%s: '%s' is taken for a heading or a footer, and passed over",
                    grid_place(cells, row->number, -1), text_excerpt(text).text);
    }
}
