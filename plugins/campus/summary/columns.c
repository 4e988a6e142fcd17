#include "plugins/formats/event_facts.h"
#include "plugins/formats/named_columns.h"
#include "summary.h"

/* The further columns of the table `rules` are options of its rules. */
static bool is_read_by_name(lehr_context *context, const table *read, table_kind kind, int32_t at) {
    const named_columns *named = context->host->find(context, NAMED_COLUMNS);
    const char *name = read->attribute_names[at];
    if (!name || kind != CLASSES) {
        return name && kind == RULES;
    }
    return lehr_same_name(name, NO_ROOM_SUITS) || (named && named->has(named, name));
}

static void list_read(lehr_context *context, const table *read, table_kind kind) {
    log_list list = log_list_start(context, "  columns:");
    for (int32_t at = 0; at < read->header_row->count; at++) {
        const char *title = grid_cell(read->header_row, at);
        const int32_t role = read->roles[at];
        const char *meaning = role >= 0 ? read->expected->columns[role].name : NULL;
        if (meaning && lehr_same_name(title, meaning)) {
            log_list_add(&list, "%s", meaning);
        } else if (meaning) {
            log_list_add(&list, "'%s' as %s", text_excerpt(title).text, meaning);
        } else if (is_read_by_name(context, read, kind, at)) {
            log_list_add(&list, "'%s' %s", text_excerpt(title).text,
                         kind == RULES ? "as an option or a note" : "for a rule that names it");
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
static int32_t list_unread(lehr_context *context, const table *read, table_kind kind) {
    log_list list = log_list_start(context, "  read by no rule:");
    const int32_t width = width_of(read);
    for (int32_t at = 0; at < width; at++) {
        const char *title = grid_cell(read->header_row, at);
        if (!title[0] && has_cells(read, at)) {
            log_list_add(&list, "column %s (no header)", grid_column_letters(at).text);
        } else if (title[0] && read->roles[at] == ROLE_UNKNOWN &&
                   !is_read_by_name(context, read, kind, at)) {
            log_list_add(&list, "'%s'", text_excerpt(title).text);
        }
    }
    log_list_end(&list);
    return list.count;
}

void summary_of_tables(lehr_context *context, const campus *university) {
    int32_t unread = 0;
    for (table_kind kind = 0; kind < TABLE_COUNT; kind++) {
        const table *read = &university->tables[kind];
        if (!read->cells || !read->header_row) {
            continue;
        }
        lehr_phrase under = {{0}};
        if (read->cells->format != GRID_JSON && read->header_row->number > 1) {
            lehr_phrase_add(&under, ", under the header in row %d", read->header_row->number);
        }
        context->host->log(context, LEHR_LOG_INFO, "%s: %d row%s of %s%s", read->cells->where,
                           read->count, plural(read->count), read->expected->name, under.text);
        list_read(context, read, kind);
        unread += list_unread(context, read, kind);
    }
    if (unread > 0) {
        context->host->log(
            context, LEHR_LOG_INFO,
            "A plugin of your own may read the other columns; [plugin:campus] can map "
            "them, as in `class_students = Size`.");
    }
}
