#include "styles.h"

#include "bounds.h"

/* A file does not list the formats that are built in. Of dates and times only the kind matters. */
static const char *built_in_format(int32_t id) {
    static const struct {
        int32_t first, last;
        const char *format;
    } BUILT_IN[] = {{2, 2, "0.00"},    {4, 4, "0.00"},    {9, 9, "0%"},          {10, 10, "0.00%"},
                    {14, 17, "y-m-d"}, {18, 21, "h:m"},   {22, 22, "y-m-d h:m"}, {27, 31, "y-m-d"},
                    {32, 35, "h:m"},   {36, 36, "y-m-d"}, {39, 40, "0.00"},      {45, 45, "m:s"},
                    {46, 46, "[h]:m"}, {47, 47, "m:s"},   {50, 58, "y-m-d"}};
    for (size_t i = 0; i < sizeof BUILT_IN / sizeof *BUILT_IN; i++) {
        if (id >= BUILT_IN[i].first && id <= BUILT_IN[i].last) {
            return BUILT_IN[i].format;
        }
    }
    return "";
}

static bool has_room(loading *load, const char *path, int32_t count) {
    return count < MAX_STYLES ||
           FAIL(load, "%s: more than the limit of %d styles", path, MAX_STYLES);
}

bool styles_add_format(loading *load, const char *path, style_table *table, int32_t id,
                       const char *format) {
    int32_t *slot = has_room(load, path, table->format_count)
                        ? names_slot(load, &table->format_ids, loading_format(load, "%d", id))
                        : NULL;
    const char **added = slot ? APPEND(load, table->formats, table->format_count) : NULL;
    if (added) {
        *slot = table->format_count - 1;
        *added = loading_format(load, "%s", format);
    }
    return loading_ok(load);
}

bool styles_add_font(loading *load, const char *path, style_table *table, bool is_struck) {
    bool *added = has_room(load, path, table->font_count)
                      ? APPEND(load, table->font_is_struck, table->font_count)
                      : NULL;
    if (added) {
        *added = is_struck;
    }
    return added != NULL;
}

bool styles_add(loading *load, const char *path, style_table *table, int32_t format_id,
                int32_t font) {
    const int32_t listed = names_find(&table->format_ids, loading_format(load, "%d", format_id));
    cell_style *added = has_room(load, path, table->style_count)
                            ? APPEND(load, table->styles, table->style_count)
                            : NULL;
    if (added) {
        *added = (cell_style){listed >= 0 ? table->formats[listed] : built_in_format(format_id),
                              font < table->font_count && table->font_is_struck[font]};
    }
    return added != NULL;
}

cell_style styles_find(const style_table *table, int32_t index) {
    return index < table->style_count ? table->styles[index] : (cell_style){.format = ""};
}
