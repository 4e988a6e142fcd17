#include "header.h"

#include "../options.h"
#include "warnings.h"

enum { ROWS_SEARCHED = 50, MAX_HEADER_BYTES = 500 };

static const lehr_setting *mapping_of(const loading *load, const schema *expected, int32_t role) {
    const lehr_setting *mapping = expected->first_mapping < 0
                                      ? NULL
                                      : &load->context->options[expected->first_mapping + role];
    return mapping && mapping->item_count > 0 ? mapping : NULL;
}

static const char *own_keys(loading *load, const column_schema *known) {
    return loading_format(load, "%s %s", text_key(load, known->name), known->aliases);
}

/* The keys by which each column is known: those of its mapping, or else its own. */
static const char **keys_of(loading *load, const schema *expected) {
    const char **keys = NEW(load, const char *, expected->column_count);
    for (int32_t role = 0; keys && role < expected->column_count; role++) {
        const column_schema *known = &expected->columns[role];
        const lehr_setting *mapping = mapping_of(load, expected, role);
        keys[role] = mapping ? "" : own_keys(load, known);
        for (int32_t i = 0; mapping && i < mapping->item_count; i++) {
            keys[role] =
                loading_format(load, "%s %s", text_key(load, mapping->items[i]), keys[role]);
        }
    }
    return keys;
}

static const char *key_of(loading *load, const char *text) {
    return strlen(text) > MAX_HEADER_BYTES ? "" : text_key(load, text);
}

/* The columns of a list may be numbered. */
static bool is_among_keys(const column_schema *known, const char *key, const char *keys) {
    const size_t length = strlen(key);
    size_t stem = length;
    while (stem > 1 && is_digit(key[stem - 1])) {
        stem--;
    }
    return length > 0 && (is_among(key, length, keys) ||
                          ((known->flags & COLUMN_LIST) && is_among(key, stem, keys)));
}

bool header_is_own(loading *load, const column_schema *known, const char *text) {
    return is_among_keys(known, key_of(load, text), own_keys(load, known));
}

/* A mapping wins over the usual meaning of its header. */
static int32_t role_of(loading *load, const schema *expected, const char **keys, const char *text) {
    const char *key = key_of(load, text);
    int32_t found = ROLE_UNKNOWN;
    for (int32_t role = 0; role < expected->column_count; role++) {
        if (is_among_keys(&expected->columns[role], key, keys[role])) {
            found = found == ROLE_UNKNOWN || mapping_of(load, expected, role) ? role : found;
        }
    }
    return found;
}

bool header_find(const grid *cells, const schema *expected, header *found) {
    loading *load = cells->load;
    const char **keys = keys_of(load, expected);
    *found = (header){.known_count = -1};
    const int32_t searched = cells->format == GRID_JSON ? 1 : ROWS_SEARCHED;
    for (int32_t i = 0; keys && i < cells->row_count && i < searched; i++) {
        const grid_row *row = &cells->rows[i];
        int32_t *roles = NEW(load, int32_t, row->count);
        if (!roles) {
            return false;
        }
        uint32_t known = 0;
        for (int32_t at = 0; at < row->count; at++) {
            roles[at] = role_of(load, expected, keys, grid_cell(row, at));
            if (roles[at] != ROLE_UNKNOWN && !column_is_added(expected, roles[at])) {
                known |= 1U << roles[at];
            }
        }
        const int32_t count = __builtin_popcount(known);
        const bool is_wider =
            count == 0 && found->known_count == 0 && row->count > cells->rows[found->row].count;
        if (count > found->known_count || is_wider) {
            *found = (header){i, count, roles};
        }
    }
    return found->roles && loading_ok(load);
}

static bool has_role(const grid_row *row, const header *found, int32_t role) {
    return lehr_indices_have((lehr_indices){found->roles, row->count}, role);
}

static bool refuse_missing(const grid *cells, const schema *expected, const grid_row *row,
                           int32_t role) {
    loading *load = cells->load;
    lehr_phrase present = {{0}};
    for (int32_t at = 0; at < row->count; at++) {
        lehr_phrase_add(&present, "%s%s", at ? ", " : "", text_excerpt(grid_cell(row, at)).text);
    }
    const lehr_setting *mapping = mapping_of(load, expected, role);
    const char *advice =
        expected->first_mapping < 0
            ? ""
            : loading_format(load, "; name its header with `%s` in [plugin:campus]",
                             campus_options[expected->first_mapping + role].name);
    return FAIL(load, "%s: the column '%s' is missing from the header (%s)%s",
                grid_place(cells, row->number, -1),
                mapping ? mapping->text : expected->columns[role].name, present.text, advice);
}

static void warn_of_misspelling(const grid *cells, const grid_row *row, const header *found,
                                const schema *expected, int32_t role) {
    const char *absent = expected->columns[role].name;
    loading *load = cells->load;
    const char *key = text_key(load, absent);
    const int32_t slips = (int32_t)strlen(key) / 5;
    for (int32_t at = 0; at < row->count; at++) {
        const char *text = grid_cell(row, at);
        if (found->roles[at] == ROLE_UNKNOWN &&
            load->context->host->name_distance(text_key(load, text), key) <= slips &&
            warning_is_new(load, "misspelt headers", text, row->number)) {
            warning_say(load, "%s: the column '%s' is %s; did you mean '%s'?",
                        grid_place(cells, row->number, at), text_excerpt(text).text,
                        expected->need == TABLE_ADDED ? "unknown" : "kept as an attribute", absent);
        }
    }
}

static bool has_stand_in(const schema *expected, const grid_row *row, const header *found) {
    for (int32_t role = 0; role < expected->column_count; role++) {
        if ((expected->columns[role].flags & COLUMN_STANDS_IN) && has_role(row, found, role)) {
            return true;
        }
    }
    return false;
}

bool header_check(const grid *cells, const schema *expected, const header *found) {
    const grid_row *row = &cells->rows[found->row];
    for (int32_t role = 0; role < expected->column_count; role++) {
        const lehr_setting *mapping = mapping_of(cells->load, expected, role);
        const bool is_added = column_is_added(expected, role);
        const bool is_needed = (expected->columns[role].flags & COLUMN_REQUIRED) &&
                               !has_stand_in(expected, row, found);
        if (has_role(row, found, role) ||
            (!is_needed && mapping && is_switched_off(mapping->text))) {
            continue;
        }
        if (mapping || is_needed) {
            return refuse_missing(cells, expected, row, role);
        }
        if (!is_added || is_strict(cells->load)) {
            warn_of_misspelling(cells, row, found, expected, role);
        }
    }
    return loading_ok(cells->load);
}

static const char *chosen_name(const loading *load, const schema *expected) {
    return expected->name_option < 0 ? "" : load->context->options[expected->name_option].text;
}

/* With `classes_table = Enrolments`, that sheet is no table of enrolments. */
static bool is_chosen_elsewhere(loading *load, const char *key) {
    for (int32_t option = OPTION_ROOMS_TABLE; option < OPTION_ROOM_MAPPINGS; option++) {
        const char *chosen = load->context->options[option].text;
        const char *dot = strrchr(chosen, '.');
        const char *stem = dot ? text_clean(load, chosen, (size_t)(dot - chosen)) : chosen;
        if (strcmp(key, text_key(load, stem)) == 0) {
            return true;
        }
    }
    return false;
}

bool table_is_named(loading *load, const schema *expected, const char *name) {
    const char *key = text_key(load, name);
    const char *chosen = chosen_name(load, expected);
    if (chosen[0]) {
        return strcmp(key, text_key(load, chosen)) == 0;
    }
    return (strcmp(key, expected->name) == 0 || is_among(key, strlen(key), expected->aliases)) &&
           !(expected->need == TABLE_ADDED && is_chosen_elsewhere(load, key));
}

bool table_may_be_absent(const loading *load, const schema *expected) {
    const char *chosen = chosen_name(load, expected);
    return expected->need != TABLE_REQUIRED && (!chosen[0] || is_switched_off(chosen));
}

/* A table that the settings name is surely meant for Lehr. */
static bool is_tolerated(const loading *load, const schema *expected) {
    return expected->need == TABLE_ADDED && table_may_be_absent(load, expected);
}

void table_attempt_begin(loading *load, const schema *expected) {
    if (is_tolerated(load, expected)) {
        tolerance_begin(load);
    }
}

bool table_attempt_end(loading *load, const schema *expected) {
    if (!is_tolerated(load, expected)) {
        return loading_ok(load);
    }
    const char *option = campus_options[expected->name_option].name;
    return tolerance_end(
        load, loading_format(load, "the table is ignored, as `%s = none` would have it", option),
        expected->name, 1);
}

void table_search_offer(table_search *search, const char *name) {
    lehr_phrase_add(&search->all, "%s%s", search->offered ? ", " : "", text_excerpt(name).text);
    if (table_is_named(search->load, search->expected, name)) {
        search->rival = search->found;
        search->found = name;
        search->position = search->offered;
    }
    search->offered++;
}

bool table_search_end(const table_search *search, const char *path, const char *what) {
    const schema *expected = search->expected;
    if (search->found && !search->rival) {
        return loading_ok(search->load);
    }
    if (!search->found && table_may_be_absent(search->load, expected)) {
        return false;
    }
    const char *chosen = chosen_name(search->load, expected);
    const char *advice =
        expected->name_option < 0
            ? ""
            : loading_format(search->load, "; name the right one with `%s` in [plugin:campus]",
                             campus_options[expected->name_option].name);
    if (search->found) {
        return FAIL(search->load, "%s: both '%s' and '%s' could be the %s of %s%s", path,
                    text_excerpt(search->rival).text, text_excerpt(search->found).text, what,
                    expected->name, advice);
    }
    return FAIL(search->load, "%s: has no %s '%s' (it has: %s)%s", path, what,
                chosen[0] ? chosen : expected->name, search->offered ? search->all.text : "none",
                advice);
}
