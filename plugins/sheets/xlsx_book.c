/* Finds an .xlsx workbook's sheets: by name in its main part, and from there through its links. */
#include "sheet.h"
#include "workbook_formats.h"

/* A sheet has a name, the id of a link and its state for its type; a link has an id and leads to a
 * part. */
typedef struct entry {
    const char *id, *name, *type;
} entry;

typedef struct entries {
    const package *file;
    entry *at;
    int32_t count;
} entries;

typedef struct xlsx_contents {
    entries sheets, links;
    shared_strings strings;
    style_table styles;
} xlsx_contents;

static void add_entry(entries *list, const char *id, const char *name, const char *type) {
    loading *load = list->file->load;
    if (list->count == MAX_SHEETS) {
        loading_fail(load, "%s: more than the limit of %d sheets", list->file->path, MAX_SHEETS);
        return;
    }
    entry *added = APPEND(load, list->at, list->count);
    if (added) {
        *added = (entry){loading_format(load, "%s", id), loading_format(load, "%s", name),
                         loading_format(load, "%s", type)};
    }
}

static void on_link(void *data, const char *name, const char **attributes) {
    if (strcmp(name, "Relationship") == 0) {
        const char *type = strrchr(xml_attribute(attributes, "Type"), '/');
        add_entry(data, xml_attribute(attributes, "Id"), xml_attribute(attributes, "Target"),
                  type ? type + 1 : "");
    }
}

static void on_sheet(void *data, const char *name, const char **attributes) {
    xlsx_contents *contents = data;
    if (xml_is(name, "sheet")) {
        add_entry(&contents->sheets, xml_attribute(attributes, "id"),
                  xml_attribute(attributes, "name"), xml_attribute(attributes, "state"));
    } else if (xml_is(name, "workbookPr") && xml_flag(attributes, "date1904")) {
        contents->styles.counts_from_1904 = true;
    }
}

/* The links of a part, or for "" of the package, with their targets as full names. */
static bool read_links(const package *file, const char *part, entries *links) {
    const char *slash = strrchr(part, '/');
    const int folder = slash ? (int)(slash + 1 - part) : 0;
    const char *name = loading_format(file->load, "%.*s_rels/%s.rels", folder, part, part + folder);
    *links = (entries){.file = file};
    if (package_has(file, name) &&
        !package_parse(file, name, &(xml_handlers){.start = on_link}, links)) {
        return false;
    }
    for (int32_t i = 0; i < links->count; i++) {
        const char *target = links->at[i].name;
        links->at[i].name = target[0] == '/' || target[0] == '\\'
                                ? target + 1
                                : loading_format(file->load, "%.*s%s", folder, part, target);
    }
    return loading_ok(file->load);
}

static const char *part_of_type(const entries *links, const char *type, const char *usual) {
    for (int32_t i = 0; i < links->count; i++) {
        if (strcmp(links->at[i].type, type) == 0) {
            return links->at[i].name;
        }
    }
    return usual;
}

static const entry *link_of_sheet(const xlsx_contents *contents, int32_t sheet) {
    for (int32_t i = 0; i < contents->links.count; i++) {
        if (strcmp(contents->links.at[i].id, contents->sheets.at[sheet].id) == 0) {
            return &contents->links.at[i];
        }
    }
    return NULL;
}

static bool read_sheet(const workbook *book, int32_t sheet, grid *cells) {
    const xlsx_contents *contents = book->contents;
    const entry *link = link_of_sheet(contents, sheet);
    if (!link) {
        return FAIL(book->load, "%s: the workbook is damaged: the sheet's cells are missing",
                    cells->where);
    }
    return sheet_read(&book->file, link->name, &contents->strings, &contents->styles, cells);
}

/* Styles only change how cells look, so a workbook opens without them. */
static void read_styles(const package *file, xlsx_contents *contents) {
    const char *part = part_of_type(&contents->links, "styles", "xl/styles.xml");
    if (!package_has(file, part)) {
        return;
    }
    loading_begin_attempt(file->load);
    xlsx_styles_read(file, part, &contents->styles);
    const char *failure = loading_end_attempt(file->load);
    if (failure) {
        lehr_context *context = file->load->context;
        context->host->log(context, LEHR_LOG_WARN, "%s; numbers are read without their formats",
                           failure);
        contents->styles = (style_table){0};
    }
}

bool xlsx_open(workbook *book) {
    const package *file = &book->file;
    xlsx_contents *contents = NEW(book->load, xlsx_contents, 1);
    if (!contents || !read_links(file, "", &contents->links)) {
        return false;
    }
    const char *main_part = part_of_type(&contents->links, "officeDocument", "xl/workbook.xml");
    if (!package_has(file, main_part) || strstr(main_part, ".bin")) {
        return workbook_refuse_zip(book);
    }
    contents->sheets.file = file;
    if (!package_parse(file, main_part, &(xml_handlers){.start = on_sheet}, contents) ||
        !read_links(file, main_part, &contents->links)) {
        return false;
    }
    for (int32_t i = 0; i < contents->sheets.count && loading_ok(book->load); i++) {
        const entry *sheet = &contents->sheets.at[i];
        const entry *link = link_of_sheet(contents, i);
        const bool is_hidden = is_among(sheet->type, strlen(sheet->type), "hidden veryHidden");
        const bool is_chart =
            link && is_among(link->type, strlen(link->type), "chartsheet dialogsheet xlMacrosheet");
        workbook_add_sheet(book, sheet->name, !is_hidden && !is_chart);
    }
    book->contents = contents;
    book->read_sheet = read_sheet;
    const char *strings = part_of_type(&contents->links, "sharedStrings", "xl/sharedStrings.xml");
    if (loading_ok(book->load) &&
        (!package_has(file, strings) || shared_strings_read(file, strings, &contents->strings))) {
        read_styles(file, contents);
    }
    return loading_ok(book->load);
}
