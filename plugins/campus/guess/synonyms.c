#include "synonyms.h"

#include "../bounds.h"
#include "../options.h"
#include "../read/warnings.h"
#include "roles.h"

typedef struct adoption {
    const grid *cells;
    const schema *expected;
    header *found;
    const grid_row *header_row;
    bool is_new; /* release 1.0 refused the table, or the settings are of a later release */
} adoption;

static int32_t position_of(const adoption *work, int32_t role) {
    for (int32_t at = 0; at < work->header_row->count; at++) {
        if (work->found->roles[at] == role) {
            return at;
        }
    }
    return -1;
}

static const column_role *role_of(const schema *expected, int32_t role) {
    for (int32_t kind = 0; kind < KIND_COUNT; kind++) {
        if (strcmp(tables_roles[kind].name, expected->name) == 0) {
            return role_named((table_kind)kind,
                              campus_options[expected->first_mapping + role].name);
        }
    }
    return NULL;
}

static bool has_known_cell(const adoption *work, const grid_row *row) {
    for (int32_t at = 0; at < work->header_row->count; at++) {
        const int32_t role = work->found->roles[at];
        if (role != ROLE_UNKNOWN && !column_is_added(work->expected, role) &&
            grid_cell(row, at)[0]) {
            return true;
        }
    }
    return false;
}

/* A pattern, or lengths such as 2+1, say how often a class meets already. */
static bool states_meetings(const adoption *work, const grid_row *row) {
    const int32_t pattern = position_of(work, CLASS_PATTERN);
    const int32_t periods = position_of(work, CLASS_PERIODS);
    return (pattern >= 0 && grid_cell(row, pattern)[0]) ||
           (periods >= 0 && strchr(grid_cell(row, periods), '+'));
}

static bool is_readable(const adoption *work, int32_t at, const column_role *role) {
    loading *load = work->cells->load;
    column_values values = {0};
    for (int32_t i = work->found->row + 1; i < work->cells->row_count; i++) {
        const grid_row *row = &work->cells->rows[i];
        const char *text = grid_cell(row, at);
        if (!text[0] || strcmp(text, grid_cell(work->header_row, at)) == 0) {
            continue;
        }
        /* A note in the margin would become a row, and a failed formula an error. */
        if ((!work->is_new && !has_known_cell(work, row)) || text[0] == '#' ||
            (role->means == MEANS_MEETINGS && states_meetings(work, row)) ||
            !values_add(load, &values, text)) {
            return false;
        }
    }
    day_names *days = day_names_open(load, load->context->options[OPTION_LANGUAGE].text);
    return days && values_examine(load, &values, INT32_MAX, days, false) && values.filled > 0 &&
           values.of_kind[role->needs] == values.filled &&
           (role->means != MEANS_DAILY_LIMIT || values_largest(&values) <= MAX_PERIODS);
}

/* Timetables that were stored name the classes by ids made of their course, programme and cohorts.
 */
static bool would_change_ids(const adoption *work, const column_role *role) {
    if (!(role->flags & ROLE_IN_IDS) || work->is_new) {
        return false;
    }
    const int32_t id = position_of(work, CLASS_ID);
    for (int32_t i = work->found->row + 1; id >= 0 && i < work->cells->row_count; i++) {
        const grid_row *row = &work->cells->rows[i];
        if (!grid_cell(row, id)[0] && has_known_cell(work, row)) {
            return true;
        }
    }
    return id < 0;
}

static void adopt(const adoption *work, int32_t at, int32_t index, const column_role *role) {
    loading *load = work->cells->load;
    const char *text = grid_cell(work->header_row, at);
    const char *place = grid_place(work->cells, work->header_row->number, at);
    const bool is_taken = !would_change_ids(work, role) && is_readable(work, at, role);
    if (is_taken) {
        work->found->roles[at] = index;
        load->context->host->log(load->context, LEHR_LOG_INFO, "%s: '%s' is read as `%s`", place,
                                 text_excerpt(text).text, work->expected->columns[index].name);
    } else if (work->cells->row_count > work->found->row + 1 &&
               warning_is_new(load, "unread synonyms", text, work->header_row->number)) {
        warning_say(load,
                    "%s: '%s' is only kept as an attribute; to have it read as `%s`, name it with "
                    "`%s` in [plugin:campus]",
                    place, text_excerpt(text).text, work->expected->columns[index].name,
                    role->setting);
    }
}

static bool is_new_table(const adoption *work) {
    const schema *expected = work->expected;
    for (int32_t role = 0; role < expected->column_count; role++) {
        if ((expected->columns[role].flags & COLUMN_REQUIRED) && position_of(work, role) < 0) {
            return true;
        }
    }
    return is_strict(work->cells->load);
}

bool synonyms_adopt(const grid *cells, const schema *expected, header *found) {
    loading *load = cells->load;
    adoption work = {cells, expected, found, &cells->rows[found->row], false};
    if (expected->first_mapping < 0 || expected->need == TABLE_ADDED ||
        position_of(&work, ROLE_UNKNOWN) < 0) {
        return true;
    }
    work.is_new = is_new_table(&work);
    vocabulary words = {0};
    header_fit *fits = NEW(load, header_fit, work.header_row->count);
    for (int32_t at = 0; fits && at < work.header_row->count; at++) {
        fits[at] = vocabulary_fit(load, &words, grid_cell(work.header_row, at));
    }
    for (int32_t index = 0; index < expected->column_count && loading_ok(load); index++) {
        const column_role *role = role_of(expected, index);
        if (!role || !(role->flags & ROLE_SYNONYM) || position_of(&work, index) >= 0 ||
            load->context->options[expected->first_mapping + index].item_count > 0) {
            continue;
        }
        int32_t best = -1;
        int32_t best_fit = FIT_SURE - 1;
        for (int32_t at = 0; at < work.header_row->count; at++) {
            const int32_t fit = found->roles[at] == ROLE_UNKNOWN ? role_fit(role, &fits[at]) : 0;
            best = fit > best_fit ? at : best;
            best_fit = fit > best_fit ? fit : best_fit;
        }
        for (int32_t at = 0; best >= 0 && at < work.header_row->count; at++) {
            const bool is_like = (role->flags & ROLE_SEVERAL) && found->roles[at] == ROLE_UNKNOWN &&
                                 memcmp(&fits[at], &fits[best], sizeof *fits) == 0;
            if (at == best || is_like) {
                adopt(&work, at, index, role);
            }
        }
    }
    return loading_ok(load);
}
