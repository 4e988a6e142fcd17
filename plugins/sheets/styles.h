/* What the styles of an .xlsx or .xls workbook say about the reading of its cells. */
#ifndef SHEETS_STYLES_H
#define SHEETS_STYLES_H

#include "names.h"

typedef struct cell_style {
    const char *format; /* of numbers, such as "0.00"; "" for the general one */
    bool is_struck;
} cell_style;

/* It starts zeroed. Formats and fonts are added before the styles that use them. */
typedef struct style_table {
    names format_ids;
    const char **formats;
    bool *font_is_struck;
    cell_style *styles;
    int32_t format_count, font_count, style_count;
    bool counts_from_1904;
} style_table;

/* The path is for the message about a limit. */
bool styles_add_format(loading *load, const char *path, style_table *table, int32_t id,
                       const char *format);
bool styles_add_font(loading *load, const char *path, style_table *table, bool is_struck);
bool styles_add(loading *load, const char *path, style_table *table, int32_t format_id,
                int32_t font);

/* The plain style, if there is none of that index. */
cell_style styles_find(const style_table *table, int32_t index);

#endif
