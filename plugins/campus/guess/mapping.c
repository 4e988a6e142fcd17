/* Writes where each table is and what its columns are, into the settings and the account. */
#include "survey.h"

#include "../read/encoding.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>

enum { UNUSED_LISTED = 60, EXAMPLES = 3 };

/* The folder may not exist yet; nor can a link then lie in the part that is missing. */
static const char *absolute(loading *load, const char *path) {
    char resolved[PATH_MAX];
    char *start = path[0] ? loading_copy_text(load, path) : NULL;
    const char *missing = "";
    while (start && !realpath(start, resolved)) {
        char *slash = strrchr(start, '/');
        const char *last = slash ? slash + 1 : start;
        if (errno != ENOENT || strcmp(last, "..") == 0 || strcmp(start, ".") == 0) {
            return NULL;
        }
        if (last[0] && strcmp(last, ".") != 0) {
            missing = loading_format(load, "/%s%s", last, missing);
        }
        if (slash) {
            slash[slash == start] = '\0';
        } else {
            start = loading_copy_text(load, ".");
        }
    }
    return start ? loading_format(load, "%s%s", resolved[1] ? resolved : "", missing) : NULL;
}

/* A file in or beside the folder is named relatively, so that the two can move together. */
static const char *path_from(loading *load, const char *folder, const char *path) {
    const char *file = absolute(load, path);
    const char *base = absolute(load, folder);
    if (!file || !encoding_is_utf8(file)) {
        loading_fail(load, "%s: an INI file cannot name this path; move or rename the file", path);
        return "";
    }
    const char *slash = base ? strrchr(base, '/') : NULL;
    for (int32_t up = 0; slash && up <= 1; up++) {
        const size_t length = up ? (size_t)(slash - base) : strlen(base);
        if (length > 0 && strncmp(file, base, length) == 0 && file[length] == '/') {
            return ini_quoted(load,
                              loading_format(load, "%s%s", up ? "../" : "", file + length + 1));
        }
    }
    return ini_quoted(load, file);
}

bool input_write(survey *office, const char *folder) {
    loading *load = office->load;
    lines_add(load, &office->settings, "input = %s",
              path_from(load, folder, office->tables[KIND_CLASSES]->path));
    return loading_ok(load);
}

static const char *examples_of(loading *load, const column *shown) {
    const char *text = "";
    for (int32_t i = 0; i < shown->values.distinct_count && i < EXAMPLES; i++) {
        text = loading_format(load, "%s%s%s", text, i ? " | " : "",
                              text_excerpt(shown->values.distinct[i].text).text);
        if (strlen(text) > 40) {
            break;
        }
    }
    return text[0] ? text : "no values yet";
}

/* Where the order counts: the fuller of two times is read, and a building precedes its room. */
static bool comes_first(const column *other, const column *first) {
    return other->role->means == MEANS_TIME
               ? other->values.bytes > first->values.bytes
               : other->fit.of[MEANS_BUILDING] > first->fit.of[MEANS_BUILDING] ||
                     other->fit.of[MEANS_YEAR] > first->fit.of[MEANS_YEAR];
}

static void write_role(survey *office, const sheet *table, const column *first) {
    loading *load = office->load;
    const column_role *role = first->role;
    const char *headers = "";
    bool is_sure = true;
    bool is_own = true;
    for (const column *other = first; other < table->columns + table->column_count; other++) {
        if (other->role == role) {
            const char *header = ini_quoted(load, ini_header(load, other->header));
            headers = comes_first(other, first) ? list_with(load, header, headers)
                                                : list_with(load, headers, header);
            is_own &= role_owns(load, role, other->header);
            is_sure &= other->score >= FIT_SURE;
        }
    }
    is_sure |= is_own;
    const char *examples = examples_of(load, first);
    if (!is_own && !(role->flags & ROLE_NO_SETTING)) {
        setting_write(office,
                      loading_format(load, "%s %s: %s", is_sure ? "The" : "Guessed to be the",
                                     role->label, examples),
                      role->setting, headers);
    }
    if (is_sure || (role->flags & ROLE_NO_SETTING)) {
        lines_add(load, &office->understood, "    %-24s %s", role->label, headers);
    } else {
        lines_add(load, &office->guessed, "%s is read as the %s: %s (%s).", headers, role->label,
                  examples, role->setting);
    }
}

/* A header that Lehr knows would be read without any setting. */
static void switch_off_own_headers(survey *office, const sheet *table, table_kind kind) {
    loading *load = office->load;
    for (const column_role *role = tables_roles[kind].roles; role->setting; role++) {
        for (int32_t i = 0; !sheet_column(table, role->setting) && i < table->column_count; i++) {
            const column *other = &table->columns[i];
            const bool is_synonym = !office->tables[KIND_CLASSES]->is_timed && !other->role &&
                                    (role->flags & ROLE_SYNONYM) &&
                                    role_score(load, role, other) >= FIT_SURE;
            if (is_synonym || role_owns(load, role, other->header)) {
                setting_write(office,
                              loading_format(load, "'%s' is not read as the %s.",
                                             text_excerpt(other->header).text, role->label),
                              role->setting, "none");
                break;
            }
        }
    }
}

static void list_unused(survey *office, const sheet *table) {
    loading *load = office->load;
    const char *headers = "";
    int32_t count = 0;
    int32_t ticked = 0;
    const bool has_features = table == office->tables[KIND_ROOMS] &&
                              sheet_column(office->tables[KIND_CLASSES], "class_features");
    for (int32_t i = 0; i < table->column_count; i++) {
        const column *other = &table->columns[i];
        if (!other->role && has_features && values_share(&other->values, VALUE_FLAG) == 100) {
            ticked++;
        } else if (!other->role && count++ < UNUSED_LISTED) {
            headers = list_with(load, headers, text_excerpt(other->header).text);
        }
    }
    if (ticked > 0) {
        lines_add(load, &office->understood, "    %-24s %d with ticks", "columns of features",
                  ticked);
    }
    if (count > 0) {
        const char *more = count > UNUSED_LISTED ? ", and more" : "";
        lines_add(load, &office->unused, "%s: %s%s.", table->cells->where, headers, more);
        lines_add(load, &office->settings, "; Unused: %s%s.", headers, more);
    }
}

static void write_table(survey *office, table_kind kind, const char *folder) {
    loading *load = office->load;
    const sheet *table = office->tables[kind];
    const char *name = tables_roles[kind].name;
    lines_add(load, &office->settings, "%s", "");
    lines_add(load, &office->settings, "; The %s. Each setting names a column by its header.",
              name);
    lines_add(load, &office->understood, "%s holds the %s, in %d row%s%s:", table->cells->where,
              name, table->row_count, table->row_count == 1 ? "" : "s",
              kind == KIND_CLASSES && table->is_timed ? ", with their present times" : "");
    const bool is_apart = strcmp(table->path, office->tables[KIND_CLASSES]->path) != 0;
    if (is_apart) {
        setting_write(office, NULL, loading_format(load, "%s_file", name),
                      path_from(load, folder, table->path));
    }
    if (table->name && !(is_apart && table->is_first)) {
        setting_write(office, NULL, loading_format(load, "%s_table", name),
                      ini_quoted(load, table->name));
    }
    for (int32_t i = 0; kind != KIND_RULES && i < table->column_count; i++) {
        const column *first = &table->columns[i];
        if (first->role && sheet_column(table, first->role->setting) == first) {
            write_role(office, table, first);
        }
    }
    if (kind != KIND_RULES) {
        switch_off_own_headers(office, table, kind);
        list_unused(office, table);
    }
}

/* So would a sheet that has the name of a table. */
static void switch_off_own_name(survey *office, table_kind kind) {
    const char *name = tables_roles[kind].name;
    for (int32_t i = 0; i < office->sheet_count; i++) {
        const sheet *other = &office->sheets[i];
        if (other->name && strcmp(other->path, office->tables[KIND_CLASSES]->path) == 0 &&
            sheet_is_called(office, other, kind)) {
            setting_write(office, "The sheet with this name is no such table.",
                          loading_format(office->load, "%s_table", name), "none");
            return;
        }
    }
}

bool mappings_write(survey *office, const char *folder) {
    loading *load = office->load;
    write_table(office, KIND_CLASSES, folder);
    for (int32_t kind = KIND_CLASSES + 1; kind < KIND_COUNT; kind++) {
        if (office->tables[kind]) {
            write_table(office, (table_kind)kind, folder);
        } else {
            switch_off_own_name(office, (table_kind)kind);
        }
    }
    for (int32_t i = 0; i < office->sheet_count; i++) {
        if (!office->sheets[i].is_used) {
            lines_add(load, &office->unused, "%s: the whole table.",
                      office->sheets[i].cells->where);
        }
    }
    return loading_ok(load);
}
