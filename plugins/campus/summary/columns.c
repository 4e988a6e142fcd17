#include "../flat/sheet.h"
#include "plugins/formats/event_facts.h"
#include "plugins/formats/named_columns.h"
#include "summary.h"

typedef struct table_view {
    lehr_context *context;
    const table *read;
    table_kind kind;
    const sheet *own;       /* the office's sheet from which it was made, or NULL */
    const grid_row *titles; /* as the file has them */
} table_view;

/* "day" for the column of `sheet_day`, or NULL. */
static const char *meaning_in_sheet(const sheet *own, int32_t at) {
    for (int32_t role = 0; own && role < SHEET_COLUMN_COUNT; role++) {
        if (lehr_indices_have((lehr_indices){own->columns[role], own->column_counts[role]}, at)) {
            return campus_options[OPTION_SHEET_DAY + role].name + strlen("sheet_");
        }
    }
    return NULL;
}

static const char *meaning_of(const table_view *view, int32_t at) {
    const char *in_sheet = meaning_in_sheet(view->own, at);
    const int32_t role = view->read->roles[at];
    return in_sheet || role < 0 ? in_sheet : view->read->expected->columns[role].name;
}

static bool chooses_rows(const table_view *view, int32_t at) {
    loading load = {.context = view->context};
    for (int32_t option = OPTION_ROWS_WHERE; option <= OPTION_ROWS_EXCEPT; option++) {
        const lehr_setting *conditions = &view->context->options[option];
        for (int32_t i = 0; i < conditions->item_count; i++) {
            const char *item = conditions->items[i];
            const char *name = text_clean(&load, item, strcspn(item, "="));
            if (column_named(&load, view->titles, name) == at) {
                return true;
            }
        }
    }
    return false;
}

/* What a column without a meaning of its own is used for, or NULL. */
static const char *other_use(const table_view *view, int32_t at) {
    const named_columns *named = view->context->host->find(view->context, NAMED_COLUMNS);
    const char *name = view->read->attribute_names[at];
    if (!name || view->kind != CLASSES) {
        return name && view->kind == RULES ? "as an option or a note" : NULL;
    }
    if (lehr_same_name(name, NO_ROOM_SUITS) || (named && named->has(named, name))) {
        return "for a rule that names it";
    }
    return chooses_rows(view, at) ? "to choose rows" : NULL;
}

static void list_read(const table_view *view) {
    log_list list = log_list_start(view->context, "  columns:");
    for (int32_t at = 0; at < view->titles->count; at++) {
        const char *title = grid_cell(view->titles, at);
        const char *meaning = meaning_of(view, at);
        const char *use = meaning ? NULL : other_use(view, at);
        if (meaning && lehr_same_name(title, meaning)) {
            log_list_add(&list, "%s", meaning);
        } else if (meaning) {
            log_list_add(&list, "'%s' as %s", text_excerpt(title).text, meaning);
        } else if (use) {
            log_list_add(&list, "'%s' %s", text_excerpt(title).text, use);
        }
    }
    log_list_end(&list);
}

static bool has_cells(const table *read, int32_t at) {
    for (int32_t i = 0; i < read->count; i++) {
        if (grid_cell(read->records[i].row, at)[0]) {
            return true;
        }
    }
    return false;
}

/* Cells may stand beyond the last header. */
static int32_t width_of(const table *read) {
    int32_t width = read->header_row->count;
    for (int32_t i = 0; i < read->count; i++) {
        width = read->records[i].row->count > width ? read->records[i].row->count : width;
    }
    return width;
}

/* Gives how many there are. */
static int32_t list_unread(const table_view *view) {
    log_list list = log_list_start(view->context, "  read by no rule:");
    const int32_t width = width_of(view->read);
    for (int32_t at = 0; at < width; at++) {
        const char *title = grid_cell(view->titles, at);
        if (!title[0] && has_cells(view->read, at)) {
            log_list_add(&list, "column %s (no header)", grid_column_letters(at).text);
        } else if (title[0] && !meaning_of(view, at) && !other_use(view, at)) {
            log_list_add(&list, "'%s'", text_excerpt(title).text);
        }
    }
    log_list_end(&list);
    return list.count;
}

static int32_t rows_with_meetings(const sheet *own) {
    int32_t count = 0;
    for (int32_t i = 0; i < own->meeting_count; i++) {
        count += i == 0 || own->meetings[i].entry != own->meetings[i - 1].entry;
    }
    return count;
}

static void log_size(const table_view *view) {
    const table *read = view->read;
    const int32_t rows = view->own ? rows_with_meetings(view->own) : read->count;
    lehr_phrase under = {{0}};
    if (read->cells->format != GRID_JSON && view->titles->number > 1) {
        lehr_phrase_add(&under, ", under the header in row %d", view->titles->number);
    }
    view->context->host->log(view->context, LEHR_LOG_INFO, "%s: %d row%s of %s%s",
                             read->cells->where, rows, plural(rows),
                             view->own ? "meetings" : read->expected->name, under.text);
}

void summary_of_tables(lehr_context *context, const campus *university) {
    const flat_input *flat = university->flat;
    int32_t unread = 0;
    for (table_kind kind = 0; kind < TABLE_COUNT; kind++) {
        const table *read = &university->tables[kind];
        if (!read->cells || !read->header_row || (kind == ROOMS && flat && flat->makes_rooms)) {
            continue;
        }
        const sheet *own = flat && kind == CLASSES ? &flat->own : NULL;
        const table_view view = {context, read, kind, own,
                                 own ? own->header_row : read->header_row};
        log_size(&view);
        list_read(&view);
        unread += list_unread(&view);
    }
    if (unread > 0) {
        context->host->log(context, LEHR_LOG_INFO,
                           "A plugin of your own may read the other columns; [plugin:campus] can "
                           "map them, as in `class_students = Size`.");
    }
}
