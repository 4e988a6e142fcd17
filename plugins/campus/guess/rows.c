/* Which rows of the classes count: those of one term, and not the cancelled ones. */
#include "survey.h"

enum { TERMS_LISTED = 8 };

static const char CANCELLED[] = "cancelled canceled cancel cancelado cancelada anulado anulada "
                                "annul\u00e9 annul\u00e9e abgesagt storniert entf\u00e4llt "
                                "f\u00e4lltaus batal dibatalkan";

static void keep_rows(sheet *classes, const column *by, const char *value, bool if_equal) {
    int32_t kept = 0;
    for (int32_t i = 0; i < classes->row_count; i++) {
        if ((strcmp(grid_cell(classes->rows[i], by->position), value) == 0) == if_equal) {
            classes->rows[kept++] = classes->rows[i];
        }
    }
    classes->row_count = kept;
}

static const char *condition(loading *load, const column *by, const char *value) {
    return ini_quoted(load, loading_format(load, "%s = %s", ini_header(load, by->header), value));
}

static void choose_term(survey *office, sheet *classes, column *term) {
    loading *load = office->load;
    const column_values *values = &term->values;
    if (values->distinct_count < 2) {
        term->role = NULL;
        return;
    }
    const distinct_value *largest = values->distinct;
    const char *all = "";
    for (int32_t i = 0; i < values->distinct_count; i++) {
        const distinct_value *value = &values->distinct[i];
        largest = value->rows > largest->rows ? value : largest;
        if (i <= TERMS_LISTED) {
            all = list_with(
                load, all,
                i == TERMS_LISTED
                    ? "and more"
                    : loading_format(load, "%s (%d)", text_excerpt(value->text).text, value->rows));
        }
    }
    setting_write(office, loading_format(load, "Guessed: the term with most rows, of %s.", all),
                  "rows_where", condition(load, term, largest->text));
    lines_add(load, &office->guessed,
              "The sheet holds %d terms: %s. Only %s is read, which has most rows (rows_where).",
              values->distinct_count, all, text_excerpt(largest->text).text);
    keep_rows(classes, term, largest->text, true);
}

static void drop_cancelled(survey *office, sheet *classes, column *status) {
    loading *load = office->load;
    const char *conditions = "";
    for (int32_t i = 0; i < status->values.distinct_count && i < TERMS_LISTED; i++) {
        const distinct_value *value = &status->values.distinct[i];
        const char *key = text_key(load, value->text);
        if (is_among(key, strlen(key), CANCELLED)) {
            conditions = list_with(load, conditions, condition(load, status, value->text));
            lines_add(load, &office->guessed, "Rows marked %s (%d) are left out (rows_except).",
                      value->text, value->rows);
            keep_rows(classes, status, value->text, false);
        }
    }
    if (conditions[0]) {
        setting_write(office, "Guessed: these classes do not take place.", "rows_except",
                      conditions);
    } else {
        status->role = NULL;
    }
}

bool rows_choose(survey *office) {
    sheet *classes = office->tables[KIND_CLASSES];
    column *term = sheet_column(classes, "term");
    column *status = sheet_column(classes, "status");
    if (term) {
        choose_term(office, classes, term);
    }
    if (status) {
        drop_cancelled(office, classes, status);
    }
    return loading_ok(office->load);
}
