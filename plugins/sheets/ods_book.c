#include "ods_book.h"

typedef struct ods_lister {
    workbook *book;
    ods_styles *styles;
    const char *style; /* the one being defined, or NULL */
    int32_t depth, style_count;
    bool in_spreadsheet;
} ods_lister;

strike ods_strike(const ods_styles *styles, const char *style) {
    const int32_t found = names_find(&styles->strikes, style);
    return found < 0 ? STRIKE_AS_CELL : (strike)found;
}

static void set_strike(const ods_lister *lister, strike mark) {
    int32_t *slot = names_slot(lister->book->load, &lister->styles->strikes, lister->style);
    if (slot) {
        *slot = (int32_t)mark;
    }
}

static void start_style(ods_lister *lister, const char **attributes) {
    const workbook *book = lister->book;
    if (++lister->style_count > MAX_STYLES) {
        loading_fail(book->load, "%s: more than the limit of %d styles", book->path, MAX_STYLES);
        return;
    }
    lister->style = loading_format(book->load, "%s", xml_attribute(attributes, "name"));
    const strike inherited =
        ods_strike(lister->styles, xml_attribute(attributes, "parent-style-name"));
    if (inherited != STRIKE_AS_CELL) {
        set_strike(lister, inherited);
    }
}

static void read_properties(const ods_lister *lister, const char *name, const char **attributes) {
    const char *line = xml_attribute(attributes, "text-line-through-style");
    if (xml_is(name, "text-properties") && line[0]) {
        set_strike(lister, xml_is(line, "none") ? STRIKE_OFF : STRIKE_ON);
    } else if (xml_is(name, "table-properties") &&
               xml_is(xml_attribute(attributes, "display"), "false")) {
        names_claim(lister->book->load, &lister->styles->hidden_sheets, lister->style, 0);
    }
}

static void on_start(void *data, const char *name, const char **attributes) {
    ods_lister *lister = data;
    if (++lister->depth > ODS_SHEET_DEPTH) {
        return;
    }
    if (xml_is(name, "style")) {
        start_style(lister, attributes);
    } else if (lister->style) {
        read_properties(lister, name, attributes);
    } else if (xml_is(name, "spreadsheet")) {
        lister->in_spreadsheet = true;
    } else if (xml_is(name, "table") && lister->depth == ODS_SHEET_DEPTH) {
        const char *style = xml_attribute(attributes, "style-name");
        workbook_add_sheet(lister->book, xml_attribute(attributes, "name"),
                           names_find(&lister->styles->hidden_sheets, style) < 0);
    } else if (xml_is(name, "encryption-data")) {
        loading_fail(lister->book->load, "%s: the workbook has a password; save it without one",
                     lister->book->path);
    }
}

static void on_end(void *data, const char *name) {
    ods_lister *lister = data;
    lister->depth--;
    if (xml_is(name, "style")) {
        lister->style = NULL;
    }
}

bool ods_open(workbook *book) {
    static const char *const PARTS[] = {"META-INF/manifest.xml", "styles.xml", ODS_CONTENT, NULL};
    static const xml_handlers handlers = {.start = on_start, .end = on_end};
    ods_lister lister = {.book = book, .styles = NEW(book->load, ods_styles, 1)};
    for (const char *const *part = PARTS; *part && loading_ok(book->load); part++) {
        if (package_has(&book->file, *part)) {
            package_parse(&book->file, *part, &handlers, &lister);
        }
    }
    book->contents = lister.styles;
    book->read_sheet = ods_read_sheet;
    return loading_ok(book->load) && (lister.in_spreadsheet || workbook_refuse_zip(book));
}
