/* The flat list: the columns that place a class, then those that describe it. */
#include "book.h"

#include "plugins/formats/event_facts.h"

enum { MOST_ATTRIBUTES = 200 };

typedef enum field {
    ID,
    DAY,
    START,
    END,
    ROOM, /* the last one that is written even if it is empty throughout */
    WEEKS,
    PROGRAMME,
    COHORTS,
    COURSE_CODE,
    COURSE_NAME,
    PERIODS,
    STUDENTS,
    LECTURERS,
    PINNED,
    ATTRIBUTE
} field;

static const char *const headers[ATTRIBUTE] = {
    "id",      "day",         "start",       "end",     "room",     "weeks",     "programme",
    "cohorts", "course_code", "course_name", "periods", "students", "lecturers", "pinned"};

typedef struct column {
    const char *header;
    const char *attribute; /* that holds the input's own words for it */
    field what;
} column;

/* The input's own words where it has a column of that name. */
static const char *describing_text(const book *out, const lehr_event *event, column of) {
    const char *own = shown_attribute(event, of.attribute);
    if (own[0] || of.what == ATTRIBUTE) {
        return own;
    }
    switch (of.what) {
    case COURSE_CODE:
        return event->code;
    case COURSE_NAME:
        return strcmp(event->name, event->code) == 0 ? "" : event->name;
    case PROGRAMME:
        return lehr_resources_text(out->context, out->timetable, event, LEHR_PROGRAMME, false);
    case COHORTS:
        return lehr_resources_text(out->context, out->timetable, event, LEHR_COHORT, false);
    default:
        return lehr_resources_text(out->context, out->timetable, event, LEHR_LECTURER, false);
    }
}

static const char *cell_text(const book *out, const lehr_row *row, column of) {
    switch (of.what) {
    case ID:
        return row->id;
    case DAY:
        return row->day;
    case START:
        return row->start;
    case END:
        return row->end;
    case ROOM:
        return row->room;
    case WEEKS:
        return row->weeks;
    case PINNED:
        return row->pinned ? "yes" : "no";
    default:
        return describing_text(out, &out->timetable->events[row->event], of);
    }
}

/* What a cell holds as a number, or -1 if it holds text, such as "90 min". */
static int32_t cell_number(const book *out, const lehr_row *row, column of) {
    const lehr_event *event = &out->timetable->events[row->event];
    const lehr_value time = lehr_time_of(out->values, row->event);
    if (of.what != PERIODS && of.what != STUDENTS) {
        return -1;
    }
    if (lehr_attribute_text(event->attributes, of.attribute)[0]) {
        return attribute_count(event, of.attribute);
    }
    if (of.what == STUDENTS) {
        return event->students;
    }
    return time == LEHR_UNASSIGNED
               ? event->periods
               : periods_at(out->timetable, event, &out->timetable->times[time]);
}

/* Gives the width of what it wrote. */
static int32_t write_cell(book *out, lehr_rows rows, int32_t row, int32_t position, column of) {
    const int32_t number = cell_number(out, &rows.at[row], of);
    if (number >= 0) {
        book_note(out, worksheet_write_number(out->sheet, (lxw_row_t)row + 1, (lxw_col_t)position,
                                              number, NULL));
        return 1;
    }
    const char *text = cell_text(out, &rows.at[row], of);
    if (!book_has(out, text) || !text[0]) {
        return 0;
    }
    book_write(out, row + 1, position, text, STYLE_TEXT);
    return MAX(line_width(text), 1);
}

/* False for a column that had nothing to say, and so takes no place. */
static bool write_column(book *out, lehr_rows rows, int32_t position, column of) {
    int32_t width = 0;
    for (int32_t row = 0; row < rows.count; row++) {
        const int32_t cell_width = write_cell(out, rows, row, position, of);
        width = MAX(width, cell_width);
    }
    if (width == 0 && of.what > ROOM) {
        return false;
    }
    book_head_column(out, position, of.header, width);
    return true;
}

static bool is_among(const char *name, const char *const *names, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        if (lehr_same_name(name, names[i])) {
            return true;
        }
    }
    return false;
}

/* Gives the position after the last column. */
static int32_t write_attributes(book *out, lehr_rows rows, int32_t position) {
    const char *seen[MOST_ATTRIBUTES];
    int32_t count = 0;
    for (int32_t row = 0; row < rows.count; row++) {
        const lehr_attributes attributes = out->timetable->events[rows.at[row].event].attributes;
        for (int32_t i = 0; i < attributes.count && count < MOST_ATTRIBUTES; i++) {
            const char *name = attributes.at[i].name;
            const char *header = lehr_attribute_header(out->timetable, name);
            if (header && !is_among(header, headers, ATTRIBUTE) && !is_among(header, seen, count)) {
                seen[count++] = header;
                position += write_column(out, rows, position, (column){header, name, ATTRIBUTE});
            }
        }
    }
    return position;
}

static column own_column(field what) {
    return (column){headers[what], headers[what], what};
}

void write_list(book *out) {
    lehr_rows rows = {0};
    if (lehr_rows_of(out->context, &out->attending.meetings, out->values, &rows) != LEHR_OK) {
        book_note(out, LXW_ERROR_MEMORY_MALLOC_FAILED);
        return;
    }
    if (!book_add_sheet(out, "Timetable")) {
        return;
    }
    int32_t position = 0;
    for (field what = ID; what < PINNED; what++) {
        position += write_column(out, rows, position, own_column(what));
    }
    position = write_attributes(out, rows, position);
    write_column(out, rows, position, own_column(PINNED));
    book_finish_list(out, rows.count, position + 1);
}
