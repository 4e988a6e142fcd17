/* Chooses rows by what their cells say: `rows_where` and `rows_except`. */
#include "flat.h"

typedef struct condition {
    int32_t column;
    const char *value; /* folded */
} condition;

static const condition *read_conditions(const grid *cells, const grid_row *header_row,
                                        int32_t option) {
    loading *load = cells->load;
    const lehr_setting *setting = &load->context->options[option];
    condition *all = NEW(load, condition, setting->item_count);
    for (int32_t i = 0; i < setting->item_count && loading_ok(load); i++) {
        const char *item = setting->items[i];
        const size_t length = strcspn(item, "=");
        if (!item[length]) {
            loading_fail_option(load, option, "'%s' is not like: Term = Fall", item);
            break;
        }
        const char *name = text_clean(load, item, length);
        const char *value = text_clean(load, item + length + 1, strlen(item + length + 1));
        all[i] = (condition){column_named(load, header_row, name), text_fold(load, value)};
        if (all[i].column < 0) {
            loading_fail_option(load, option, "the header in %s has no column '%s'",
                                grid_place(cells, header_row->number, -1), name);
        }
    }
    return all;
}

/* Whether the row meets one of the conditions on a column. */
static bool has_value(loading *load, const grid_row *row, int32_t column, const condition *all,
                      int32_t count) {
    const char *text = text_fold(load, grid_cell(row, column));
    for (int32_t i = 0; i < count; i++) {
        if (all[i].column == column && strcmp(all[i].value, text) == 0) {
            return true;
        }
    }
    return false;
}

const bool *rows_chosen(const grid *cells, const grid_row *header_row) {
    loading *load = cells->load;
    const int32_t wanted_count = load->context->options[OPTION_ROWS_WHERE].item_count;
    const int32_t unwanted_count = load->context->options[OPTION_ROWS_EXCEPT].item_count;
    const condition *wanted = read_conditions(cells, header_row, OPTION_ROWS_WHERE);
    const condition *unwanted = read_conditions(cells, header_row, OPTION_ROWS_EXCEPT);
    bool *chosen = NEW(load, bool, cells->row_count);
    int32_t count = 0;
    int32_t taken = 0;
    for (int32_t i = 0; i < cells->row_count && loading_ok(load); i++) {
        const grid_row *row = &cells->rows[i];
        chosen[i] = row->number > header_row->number;
        count += chosen[i];
        for (int32_t k = 0; chosen[i] && k < wanted_count; k++) {
            chosen[i] = has_value(load, row, wanted[k].column, wanted, wanted_count);
        }
        for (int32_t k = 0; chosen[i] && k < unwanted_count; k++) {
            chosen[i] = !has_value(load, row, unwanted[k].column, unwanted, unwanted_count);
        }
        taken += chosen[i];
    }
    if (loading_ok(load) && count > 0 && taken == 0) {
        loading_fail_option(load, wanted_count ? OPTION_ROWS_WHERE : OPTION_ROWS_EXCEPT,
                            "leaves none of the %d rows of %s", count, cells->where);
    }
    if (loading_ok(load) && taken < count) {
        load->context->host->log(load->context, LEHR_LOG_INFO,
                                 "%s: the settings choose %d of its %d rows", cells->where, taken,
                                 count);
    }
    return loading_ok(load) ? chosen : NULL;
}
