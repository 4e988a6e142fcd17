/* Finds a workbook's sheets: by name in its main part, and from there through its links. */
#include "formats.h"
#include "sheet.h"

enum { MAX_LINKS = 10000 };

/* A sheet has a name and the id of a link; a link has an id and leads to a part. */
typedef struct entry {
    const char *id, *name, *type;
} entry;

typedef struct entries {
    const package *file;
    entry *at;
    int32_t count;
} entries;

static void add_entry(entries *list, const char *id, const char *name, const char *type) {
    loading *load = list->file->load;
    if (list->count == MAX_LINKS) {
        loading_fail(load, "%s: more than the limit of %d sheets", list->file->path, MAX_LINKS);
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
    if (strcmp(name, "sheet") == 0) {
        add_entry(data, xml_attribute(attributes, "id"), xml_attribute(attributes, "name"), "");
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
        links->at[i].name = target[0] == '/'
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

static const entry *choose_sheet(const entries *sheets, const schema *expected, bool or_first) {
    table_search search = {.load = sheets->file->load, .expected = expected};
    for (int32_t i = 0; i < sheets->count; i++) {
        table_search_offer(&search, sheets->at[i].name);
    }
    if (!search.found && or_first && sheets->count > 0) {
        return &sheets->at[0];
    }
    return table_search_end(&search, sheets->file->path, "sheet") ? &sheets->at[search.position]
                                                                  : NULL;
}

static grid *read_sheet(const entry *sheet, const entries *links, const shared_strings *strings) {
    const package *file = links->file;
    const char *where =
        loading_format(file->load, "%s, sheet '%s'", file->path, text_excerpt(sheet->name).text);
    for (int32_t i = 0; i < links->count; i++) {
        if (strcmp(links->at[i].id, sheet->id) == 0) {
            grid *cells = grid_new(file->load, GRID_WORKBOOK, where);
            return cells && sheet_read(file, links->at[i].name, strings, cells) ? cells : NULL;
        }
    }
    loading_fail(file->load, "%s: the workbook is damaged: the sheet's cells are missing", where);
    return NULL;
}

static bool read_sheets(const package *file, const schema *expected, int32_t count, grid **grids) {
    entries links;
    if (!read_links(file, "", &links)) {
        return false;
    }
    const char *main_part = part_of_type(&links, "officeDocument", "xl/workbook.xml");
    if (!package_has(file, main_part) || strstr(main_part, ".bin")) {
        return FAIL(file->load, "%s: a zip file, but not an .xlsx workbook; save it as .xlsx",
                    file->path);
    }
    entries sheets = {.file = file};
    if (!package_parse(file, main_part, &(xml_handlers){.start = on_sheet}, &sheets) ||
        !read_links(file, main_part, &links)) {
        return false;
    }
    shared_strings strings = {0};
    const char *strings_part = part_of_type(&links, "sharedStrings", "xl/sharedStrings.xml");
    if (package_has(file, strings_part) && !shared_strings_read(file, strings_part, &strings)) {
        return false;
    }
    for (int32_t i = 0; i < count && loading_ok(file->load); i++) {
        const entry *sheet = choose_sheet(&sheets, &expected[i], count == 1);
        grids[i] = sheet ? read_sheet(sheet, &links, &strings) : NULL;
    }
    return loading_ok(file->load);
}

bool workbook_read(loading *load, const char *path, const schema *expected, int32_t count,
                   grid **grids) {
    package file;
    const bool read = package_open(&file, load, path) && read_sheets(&file, expected, count, grids);
    package_close(&file);
    return read;
}
