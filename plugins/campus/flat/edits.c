#include "edits.h"

#include "spelling.h"

typedef struct editor {
    loading *load;
    const campus *university;
    const lehr_value *values;
    const sheet *own;
    spelling habits;
    const sheet_meeting **met_in; /* for each room, a meeting that the sheet has in it, or NULL */
    edit_list *edits;
} editor;

/* A meeting of the row that is being edited. */
typedef struct moved_meeting {
    const sheet_meeting *meeting; /* NULL for a piece without a time */
    sheet_place now;
    lehr_value room;
    bool has_other_room;
} moved_meeting;

static moved_meeting where_now(const editor *edit, const sheet_meeting *meeting) {
    const campus *university = edit->university;
    const series *own = &university->flat->series[meeting->series];
    const int32_t event = event_of_series(university, &university->flat->series[own->leader]);
    const lehr_value time = lehr_time_of(edit->values, event);
    moved_meeting moved = {meeting, meeting->place,
                           lehr_room_of(edit->values, event + own->room_rank), false};
    if (time == LEHR_UNASSIGNED) {
        return moved;
    }
    const lehr_time *now = &university->times.at[time];
    moved.now.start = now->start;
    moved.now.end = now->end;
    moved.now.weekdays = 0;
    FOR_BITS(day, now->days) {
        moved.now.weekdays |= 1U << university->week.days[day].weekday;
    }
    if (meeting->place.date != NO_DATE) {
        moved.now.date = monday_of(meeting->place.date) + lehr_lowest_bit(moved.now.weekdays);
    }
    moved.has_other_room =
        moved.room != LEHR_UNASSIGNED &&
        moved.room != codes_find(edit->load, &university->room_codes, meeting->place.room) &&
        strcmp(university->rooms[moved.room].id, meeting->place.room) != 0;
    return moved;
}

/* A room's building and seats are copied from a row that has that room. */
static const char *room_text(const editor *edit, int32_t role, int32_t rank, lehr_value room) {
    const sheet_meeting *model = edit->met_in[room];
    const lehr_room *listed = &edit->university->rooms[room];
    const cell_pieces pieces = pieces_of(
        edit->load, model ? grid_cell(model->entry->row, edit->own->columns[role][rank]) : "");
    const char *text = model ? piece_at(&pieces, model->piece) : "";
    if (role == SHEET_CAPACITY) {
        return model ? text : loading_format(edit->load, "%d", listed->capacity);
    }
    return model ? text : rank + 1 == edit->own->column_counts[role] ? listed->id : "";
}

static const char *new_piece(const editor *edit, int32_t role, int32_t rank, const char *old,
                             const moved_meeting *moved) {
    if (!moved->meeting) {
        return old;
    }
    if (role == SHEET_ROOM || role == SHEET_CAPACITY) {
        return moved->has_other_room ? room_text(edit, role, rank, moved->room) : old;
    }
    return spelling_of(&edit->habits, role, old, moved->meeting, &moved->now);
}

/* One column may be both the date and the start. */
static cell_edit *edit_for(const editor *edit, const grid_row *row, int32_t column) {
    edit_list *edits = edit->edits;
    for (int32_t i = edits->count - 1; i >= 0 && edits->at[i].row == row->number; i--) {
        if (edits->at[i].column == column) {
            return &edits->at[i];
        }
    }
    return NULL;
}

static void set_cell(const editor *edit, const grid_row *row, int32_t column,
                     const cell_pieces *pieces, bool in_lines) {
    const char *text = pieces->at[0];
    for (int32_t i = 1; i < pieces->count; i++) {
        text = loading_format(edit->load, "%s%s%s", text, in_lines ? "\n" : "; ", pieces->at[i]);
    }
    cell_edit *cell = edit_for(edit, row, column);
    cell = cell ? cell : APPEND(edit->load, edit->edits->at, edit->edits->count);
    if (cell) {
        *cell = (cell_edit){row->number, column, text};
    }
}

typedef struct row_edit {
    const grid_row *row;
    moved_meeting moved[MAX_MEETINGS];
    int32_t count; /* of pieces */
    bool in_lines;
} row_edit;

/* One piece that held for several meetings becomes several if they now differ. */
static void edit_cell(const editor *edit, const row_edit *line, int32_t role, int32_t rank) {
    const int32_t column = edit->own->columns[role][rank];
    const cell_edit *earlier = edit_for(edit, line->row, column);
    const cell_pieces old =
        pieces_of(edit->load, earlier ? earlier->text : grid_cell(line->row, column));
    cell_pieces now = {.count = line->count};
    bool is_changed = false;
    bool all_agree = old.count <= 1;
    for (int32_t i = 0; i < line->count; i++) {
        now.at[i] = new_piece(edit, role, rank, piece_at(&old, i), &line->moved[i]);
        is_changed |= strcmp(now.at[i], piece_at(&old, i)) != 0;
        all_agree &= strcmp(now.at[i], now.at[0]) == 0;
    }
    now.count = all_agree ? 1 : now.count;
    if (is_changed) {
        set_cell(edit, line->row, column, &now, line->in_lines);
    }
}

/* A further column of hours repeats those of the first, in any order. */
static void edit_repeat(const editor *edit, const row_edit *line, int32_t column) {
    const cell_pieces first = pieces_of(edit->load, cell_under(edit->own, line->row, SHEET_TIME));
    cell_pieces now = pieces_of(edit->load, grid_cell(line->row, column));
    bool is_changed = false;
    for (int32_t i = 0; now.count <= MAX_MEETINGS && i < now.count; i++) {
        int32_t k = 0;
        while (k < line->count && strcmp(piece_at(&first, k), now.at[i]) != 0) {
            k++;
        }
        const char *text = k < line->count
                               ? new_piece(edit, SHEET_TIME, 0, now.at[i], &line->moved[k])
                               : now.at[i];
        is_changed |= strcmp(text, now.at[i]) != 0;
        now.at[i] = text;
    }
    if (is_changed) {
        set_cell(edit, line->row, column, &now, line->in_lines);
    }
}

static void edit_row(const editor *edit, row_edit *line) {
    static const int32_t ROLES[] = {SHEET_DAY, SHEET_DATE, SHEET_TIME,    SHEET_START,
                                    SHEET_END, SHEET_ROOM, SHEET_CAPACITY};
    for (size_t i = 0; i < sizeof ROLES / sizeof *ROLES; i++) {
        const char *cell = cell_under(edit->own, line->row, ROLES[i]);
        const int32_t count = pieces_of(edit->load, cell).count;
        line->count = count > line->count ? count : line->count;
        line->in_lines |= strchr(cell, '\n') != NULL;
    }
    for (size_t i = 0; i < sizeof ROLES / sizeof *ROLES; i++) {
        for (int32_t rank = 0; rank < edit->own->column_counts[ROLES[i]]; rank++) {
            if (ROLES[i] == SHEET_TIME && rank > 0) {
                edit_repeat(edit, line, edit->own->columns[SHEET_TIME][rank]);
            } else {
                edit_cell(edit, line, ROLES[i], rank);
            }
        }
    }
}

bool edits_find(loading *load, const campus *university, const lehr_value *values,
                edit_list *edits) {
    const sheet *own = &university->flat->own;
    editor edit = {.load = load,
                   .university = university,
                   .values = values,
                   .own = own,
                   .met_in = NEW(load, const sheet_meeting *, university->room_count),
                   .edits = edits};
    spelling_learn(&edit.habits, load, own);
    for (int32_t i = 0; i < own->meeting_count && loading_ok(load); i++) {
        const int32_t room = codes_find(load, &university->room_codes, own->meetings[i].place.room);
        if (room >= 0 && !edit.met_in[room]) {
            edit.met_in[room] = &own->meetings[i];
        }
    }
    for (int32_t i = 0; i < own->meeting_count && loading_ok(load);) {
        row_edit line = {.row = own->meetings[i].entry->row};
        for (; i < own->meeting_count && own->meetings[i].entry->row == line.row; i++) {
            line.moved[own->meetings[i].piece] = where_now(&edit, &own->meetings[i]);
            line.count = own->meetings[i].piece + 1;
        }
        edit_row(&edit, &line);
    }
    return loading_ok(load);
}

const char *edit_of(const edit_list *edits, int32_t *next, int32_t row, int32_t column) {
    while (*next < edits->count && edits->at[*next].row < row) {
        ++*next;
    }
    for (int32_t i = *next; i < edits->count && edits->at[i].row == row; i++) {
        if (edits->at[i].column == column) {
            return edits->at[i].text;
        }
    }
    return NULL;
}
