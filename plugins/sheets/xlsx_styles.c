#include "xlsx_styles.h"

/* Fonts and formats also occur outside these lists, for conditional formatting. */
typedef enum style_list { LIST_NONE, LIST_FORMATS, LIST_FONTS, LIST_STYLES } style_list;

typedef struct styles_reader {
    const package *file;
    style_table *table;
    style_list list;
    bool font_is_struck;
} styles_reader;

bool xlsx_is_on(const char **attributes) {
    return !xml_attribute(attributes, "val")[0] || xml_flag(attributes, "val");
}

int32_t xlsx_index(const char **attributes, const char *name) {
    int32_t index = 0;
    scan_digits(xml_attribute(attributes, name), MAX_STYLES, &index);
    return index;
}

static style_list list_named(const char *name) {
    return xml_is(name, "numFmts")   ? LIST_FORMATS
           : xml_is(name, "fonts")   ? LIST_FONTS
           : xml_is(name, "cellXfs") ? LIST_STYLES
                                     : LIST_NONE;
}

static void on_start(void *data, const char *name, const char **attributes) {
    styles_reader *reader = data;
    const package *file = reader->file;
    if (reader->list == LIST_NONE) {
        reader->list = list_named(name);
    } else if (reader->list == LIST_FORMATS && xml_is(name, "numFmt")) {
        styles_add_format(file->load, file->path, reader->table, xlsx_index(attributes, "numFmtId"),
                          xml_attribute(attributes, "formatCode"));
    } else if (reader->list == LIST_FONTS && xml_is(name, "strike")) {
        reader->font_is_struck = xlsx_is_on(attributes);
    } else if (reader->list == LIST_STYLES && xml_is(name, "xf")) {
        styles_add(file->load, file->path, reader->table, xlsx_index(attributes, "numFmtId"),
                   xlsx_index(attributes, "fontId"));
    }
}

static void on_end(void *data, const char *name) {
    styles_reader *reader = data;
    if (reader->list == LIST_FONTS && xml_is(name, "font")) {
        styles_add_font(reader->file->load, reader->file->path, reader->table,
                        reader->font_is_struck);
        reader->font_is_struck = false;
    } else if (list_named(name) != LIST_NONE) {
        reader->list = LIST_NONE;
    }
}

bool xlsx_styles_read(const package *file, const char *part, style_table *table) {
    styles_reader reader = {.file = file, .table = table};
    return package_parse(file, part, &(xml_handlers){.start = on_start, .end = on_end}, &reader);
}
