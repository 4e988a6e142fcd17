/* Week grids: days across, start times down, one below the other and each on a page of its own. */
#include "book.h"

#include <stdlib.h>

enum { MOST_COMMON_STARTS = 24, CLOCK_WIDTH = 8, LEAST_DAY_WIDTH = 23, WEEK_WIDTH = 165 };
enum { LINE_POINTS = 12, LEAST_POINTS = 24, MOST_POINTS = 400, MOST_IN_A_CELL = 40 };
enum { TITLE_ROWS = 2 };

typedef struct entry {
    int32_t event;
    const lehr_time *time;
} entry;

typedef struct grid {
    book *out;
    lehr_kind kind;
    bool has_parts; /* the cohort whose grid is being written */
    uint32_t days;  /* those with a column */
    int32_t top;    /* the sheet's row for the first start */
    entry *entries; /* by start */
    int32_t entry_count;
    int32_t *starts, *points; /* for each row: its minute and its height */
    int32_t row_count;
} grid;

static int compare_entries(const void *left, const void *right) {
    const entry *a = left;
    const entry *b = right;
    return a->time->start != b->time->start ? a->time->start - b->time->start : a->event - b->event;
}

static int compare_minutes(const void *left, const void *right) {
    return *(const int32_t *)left - *(const int32_t *)right;
}

static void collect_entries(grid *week, lehr_indices events) {
    week->entry_count = 0;
    for (int32_t i = 0; i < events.count; i++) {
        const lehr_value time = lehr_time_of(week->out->values, events.at[i]);
        if (time != LEHR_UNASSIGNED) {
            week->entries[week->entry_count++] =
                (entry){events.at[i], &week->out->timetable->times[time]};
        }
    }
    qsort(week->entries, (size_t)week->entry_count, sizeof(entry), compare_entries);
}

/* A row for each start in use, and for the timetable's other starts if these fit on a page. */
static void choose_rows(grid *week) {
    const lehr_indices common = week->out->timetable->starts;
    int32_t count = common.count <= MOST_COMMON_STARTS ? common.count : 0;
    memcpy(week->starts, common.at, (size_t)count * sizeof(int32_t));
    for (int32_t i = 0; i < week->entry_count; i++) {
        week->starts[count++] = week->entries[i].time->start;
    }
    qsort(week->starts, (size_t)count, sizeof(int32_t), compare_minutes);
    week->row_count = 0;
    for (int32_t i = 0; i < count; i++) {
        if (week->row_count == 0 || week->starts[i] != week->starts[week->row_count - 1]) {
            week->points[week->row_count] = LEAST_POINTS;
            week->starts[week->row_count++] = week->starts[i];
        }
    }
}

static int32_t last_row_before(const grid *week, int32_t minute) {
    int32_t row = 0;
    while (row + 1 < week->row_count && week->starts[row + 1] < minute) {
        row++;
    }
    return row;
}

/* Two texts with a separator, or the one that is not empty. NULL if either is. */
static const char *joined(lehr_context *context, const char *first, const char *separator,
                          const char *second) {
    if (!first || !second) {
        return NULL;
    }
    if (!first[0] || !second[0]) {
        return first[0] ? first : second;
    }
    return context->host->format(context, "%s%s%s", first, separator, second);
}

/* Who is there, but for whom the grid is. */
static const char *people_text(const grid *week, const lehr_event *event) {
    lehr_context *context = week->out->context;
    const char *cohorts = cohorts_label(context, event);
    if (week->kind != LEHR_COHORT) {
        return cohorts;
    }
    const char *lecturers =
        lehr_resources_text(context, week->out->timetable, event, LEHR_LECTURER, true);
    return week->has_parts ? joined(context, cohorts, ", ", lecturers) : lecturers;
}

/* Says of a class what the grid's title does not. */
static const char *entry_text(const grid *week, entry of) {
    const book *out = week->out;
    lehr_context *context = out->context;
    const lehr_event *event = &out->timetable->events[of.event];
    const lehr_meetings *meetings = &out->attending.meetings;
    const bool names_rooms = week->kind != LEHR_ROOM || meetings->next_room[of.event] >= 0;
    const char *rooms =
        names_rooms ? lehr_rooms_text(context, meetings, out->values, of.event, false) : "";
    const char *hours = context->host->format(
        context, "%s-%s", lehr_clock_text(of.time->start).text, lehr_clock_text(of.time->end).text);
    const lehr_phrase weeks = weeks_label(of.time->weeks, out->timetable->week_count);
    const char *text = joined(context, codes_label(context, event), "\n", lehr_title_text(event));
    text = joined(context, text, "\n", joined(context, hours, ", ", rooms));
    if (text && weeks.text[0]) {
        text = context->host->format(context, "%s\n%s", text, weeks.text);
    }
    return joined(context, text, "\n", people_text(week, event));
}

/* A week is a little wider than a page. It is scaled down in print, and then fits in height too. */
static int32_t day_width(const grid *week) {
    return MAX(WEEK_WIDTH / MAX(lehr_bit_count(week->days), 5), LEAST_DAY_WIDTH);
}

static int32_t wrapped_lines(const grid *week, const char *text) {
    const int32_t characters = day_width(week) * 9 / 8; /* the classes' type is small */
    int32_t lines = 0;
    for (const char *line = text; line; line = strchr(line, '\n')) {
        line += line[0] == '\n';
        lines += 1 + line_width(line) / characters;
    }
    return lines;
}

/* The grids are only for reading, so their text need not come back as it was. */
static void write_shown(book *out, int32_t row, int32_t column, const char *text, style look) {
    char *shown = strdup(text);
    if (shown) {
        blank_out_controls(shown);
    }
    book_write(out, row, column, shown, look);
    free(shown);
}

/* The rows of one day that classes share because they overlap. */
typedef struct block {
    const char *text; /* NULL if memory ran out */
    int32_t first, last, classes;
    bool breaks_hard_rule;
} block;

static void write_block(grid *week, int32_t column, const block *cell) {
    book *out = week->out;
    if (cell->classes == 0 || !book_has(out, cell->text)) {
        return;
    }
    const style look = cell->breaks_hard_rule ? STYLE_HARD_CLASS : STYLE_CLASS;
    if (cell->last > cell->first) {
        book_note(out, worksheet_merge_range(out->sheet, (lxw_row_t)(week->top + cell->first),
                                             (lxw_col_t)column, (lxw_row_t)(week->top + cell->last),
                                             (lxw_col_t)column, "", out->styles[look]));
    }
    write_shown(out, week->top + cell->first, column, cell->text, look);
    const int32_t share =
        wrapped_lines(week, cell->text) * LINE_POINTS / (cell->last - cell->first + 1);
    for (int32_t row = cell->first; row <= cell->last; row++) {
        week->points[row] = MAX(week->points[row], MIN(share + 3, MOST_POINTS));
    }
}

static void add_to_block(const grid *week, block *cell, entry of) {
    lehr_context *context = week->out->context;
    const int32_t last = last_row_before(week, of.time->end);
    cell->last = MAX(cell->last, last);
    cell->breaks_hard_rule |= week->out->breaks_hard_rule[of.event];
    if (++cell->classes == 1) {
        cell->text = entry_text(week, of);
    } else if (cell->text && cell->classes <= MOST_IN_A_CELL + 1) {
        const char *more = cell->classes <= MOST_IN_A_CELL ? entry_text(week, of) : "and more";
        cell->text = more ? context->host->format(context, "%s\n\n%s", cell->text, more) : NULL;
    }
}

static void write_day(grid *week, int32_t day, int32_t column) {
    block cell = {0};
    for (int32_t i = 0; i < week->entry_count; i++) {
        const entry of = week->entries[i];
        if (!(of.time->days & lehr_bit(day))) {
            continue;
        }
        const int32_t first = last_row_before(week, of.time->start + 1);
        if (cell.classes == 0 || first > cell.last) {
            write_block(week, column, &cell);
            cell = (block){.first = first, .last = first};
        }
        add_to_block(week, &cell, of);
    }
    write_block(week, column, &cell);
}

/* Gives the row at which the next grid may start. */
static int32_t write_grid(grid *week, const agenda *whose, int32_t title_row) {
    book *out = week->out;
    week->has_parts = whose->has_parts;
    week->top = title_row + TITLE_ROWS;
    write_shown(out, title_row, 0, whose->label, STYLE_TITLE);
    book_write(out, title_row + 1, 0, "", STYLE_DAY);
    int32_t column = 1;
    for (uint64_t days = week->days; days; days &= days - 1, column++) {
        const int32_t day = lehr_lowest_bit(days);
        write_shown(out, title_row + 1, column, out->timetable->days[day].name, STYLE_DAY);
        write_day(week, day, column);
    }
    for (int32_t row = 0; row < week->row_count; row++) {
        book_write(out, week->top + row, 0, lehr_clock_text(week->starts[row]).text, STYLE_CLOCK);
        book_note(out, worksheet_set_row(out->sheet, (lxw_row_t)(week->top + row),
                                         week->points[row], NULL));
    }
    return week->top + week->row_count + 1;
}

/* Every day but a Saturday or Sunday on which nothing meets. */
static uint32_t days_to_show(const book *out) {
    uint32_t days = 0;
    for (int32_t day = 0; day < out->timetable->day_count; day++) {
        days |= out->timetable->days[day].weekday < 5 ? 1U << day : 0;
    }
    for (int32_t event = 0; event < out->timetable->event_count; event++) {
        const lehr_value time = lehr_time_of(out->values, event);
        days |= time == LEHR_UNASSIGNED ? 0 : out->timetable->times[time].days;
    }
    return days;
}

/* A sheet holds only so many page breaks and rows, so "By room" goes on in "By room 2". */
typedef struct grid_sheets {
    const char *name;
    int32_t count;
    int32_t next_row, break_count; /* of the last */
    lxw_row_t page_breaks[LXW_BREAKS_MAX + 1];
} grid_sheets;

static void end_grid_sheet(book *out, grid_sheets *sheets) {
    if (sheets->break_count > 0) {
        sheets->page_breaks[sheets->break_count] = 0;
        book_note(out, worksheet_set_h_pagebreaks(out->sheet, sheets->page_breaks));
    }
    sheets->next_row = sheets->break_count = 0;
}

/* Makes room for a grid whose rows are chosen. */
static bool start_page(const grid *week, grid_sheets *sheets) {
    book *out = week->out;
    if (sheets->count > 0 && sheets->break_count < LXW_BREAKS_MAX &&
        sheets->next_row + TITLE_ROWS + week->row_count <= LXW_ROW_MAX) {
        sheets->page_breaks[sheets->break_count++] = (lxw_row_t)sheets->next_row;
        return true;
    }
    end_grid_sheet(out, sheets);
    lehr_phrase name = {{0}};
    lehr_phrase_add(&name, "%s", sheets->name);
    if (++sheets->count > 1) {
        lehr_phrase_add(&name, " %d", sheets->count);
    }
    if (!book_add_sheet(out, name.text)) {
        return false;
    }
    const lxw_col_t last = (lxw_col_t)lehr_bit_count(week->days);
    book_note(out, worksheet_set_column(out->sheet, 0, 0, CLOCK_WIDTH, NULL));
    book_note(out, worksheet_set_column(out->sheet, 1, last, day_width(week), NULL));
    return true;
}

void write_grids(book *out, lehr_kind kind, const char *sheet_name) {
    const int32_t most_rows = out->timetable->event_count + MOST_COMMON_STARTS;
    grid week = {.out = out,
                 .kind = kind,
                 .days = days_to_show(out),
                 .entries = LEHR_NEW(out->context, entry, most_rows),
                 .starts = LEHR_NEW(out->context, int32_t, most_rows),
                 .points = LEHR_NEW(out->context, int32_t, most_rows)};
    agenda_list agendas = {0};
    if (!week.entries || !week.starts || !week.points ||
        !attendance_agendas(out->context, &out->attending, kind, &agendas)) {
        book_note(out, LXW_ERROR_MEMORY_MALLOC_FAILED);
        return;
    }
    grid_sheets sheets = {.name = sheet_name};
    for (int32_t i = 0; i < agendas.count && out->error == LXW_NO_ERROR; i++) {
        collect_entries(&week, agendas.at[i].events);
        choose_rows(&week);
        if (week.entry_count > 0 && start_page(&week, &sheets)) {
            sheets.next_row = write_grid(&week, &agendas.at[i], sheets.next_row);
        }
    }
    if (out->error == LXW_NO_ERROR) {
        end_grid_sheet(out, &sheets);
    }
}
