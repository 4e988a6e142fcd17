/* Finds a workbook's sheets: by name in its main part, and from there through its links. */
#include "workbook.h"

#include "sheet.h"

#include <sys/stat.h>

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

struct workbook {
    package file;
    entries sheets, links;
    shared_strings strings;
};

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

static bool starts_with(const char *path, const char *magic) {
    struct stat status;
    char first[4] = {0};
    FILE *stream = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rbe") : NULL;
    if (stream) {
        (void)!fread(first, 1, sizeof first, stream);
        (void)fclose(stream);
    }
    return memcmp(first, magic, sizeof first) == 0;
}

static bool is_old_workbook(const char *path) {
    return starts_with(path, "\xd0\xcf\x11\xe0");
}

bool looks_like_workbook(const char *path) {
    return starts_with(path, "PK\3\4") || is_old_workbook(path);
}

static bool read_contents(workbook *book) {
    const package *file = &book->file;
    if (!read_links(file, "", &book->links)) {
        return false;
    }
    const char *main_part = part_of_type(&book->links, "officeDocument", "xl/workbook.xml");
    if (!package_has(file, main_part) || strstr(main_part, ".bin")) {
        return FAIL(file->load, "%s: a zip file, but not an .xlsx workbook; save it as .xlsx",
                    file->path);
    }
    book->sheets.file = file;
    if (!package_parse(file, main_part, &(xml_handlers){.start = on_sheet}, &book->sheets) ||
        !read_links(file, main_part, &book->links)) {
        return false;
    }
    if (book->sheets.count == 0) {
        return FAIL(file->load, "%s: the workbook has no sheet", file->path);
    }
    const char *strings = part_of_type(&book->links, "sharedStrings", "xl/sharedStrings.xml");
    return !package_has(file, strings) || shared_strings_read(file, strings, &book->strings);
}

workbook *workbook_open(loading *load, const char *path) {
    if (is_old_workbook(path)) {
        loading_fail(load, "%s: an old .xls workbook, or one with a password; save it as .xlsx",
                     path);
        return NULL;
    }
    workbook *book = NEW(load, workbook, 1);
    if (book && !(package_open(&book->file, load, path) && read_contents(book))) {
        workbook_close(book);
        return NULL;
    }
    return book;
}

void workbook_close(workbook *book) {
    package_close(&book->file);
}

int32_t workbook_sheet_count(const workbook *book) {
    return book->sheets.count;
}

const char *workbook_sheet_name(const workbook *book, int32_t sheet) {
    return book->sheets.at[sheet].name;
}

grid *workbook_read_sheet(const workbook *book, int32_t sheet) {
    const package *file = &book->file;
    const entry *chosen = &book->sheets.at[sheet];
    const char *where =
        loading_format(file->load, "%s, sheet '%s'", file->path, text_excerpt(chosen->name).text);
    for (int32_t i = 0; i < book->links.count; i++) {
        const entry *link = &book->links.at[i];
        if (strcmp(link->id, chosen->id) == 0) {
            grid *cells = grid_new(file->load, GRID_WORKBOOK, where);
            return cells && sheet_read(file, link->name, &book->strings, cells) ? cells : NULL;
        }
    }
    loading_fail(file->load, "%s: the workbook is damaged: the sheet's cells are missing", where);
    return NULL;
}
