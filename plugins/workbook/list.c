/* The flat list: the columns that place a class, then those that describe it. */
#include "book.h"

enum { WIDEST_COLUMN = 50, FILTER_BUTTON_WIDTH = 4, MOST_ATTRIBUTES = 200 };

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
    field what;
} column;

static const char *days_text(const book *out, const lehr_time *time) {
    const char *list = "";
    for (uint64_t days = time->days; list && days; days &= days - 1) {
        const char *name = out->timetable->days[lehr_lowest_bit(days)].name;
        list = list[0] ? out->context->host->format(out->context, "%s/%s", list, name) : name;
    }
    return list;
}

static const char *time_text(const book *out, const lehr_time *time, field what) {
    if (what == DAY) {
        return days_text(out, time);
    }
    if (what == WEEKS && out->timetable->week_count == 1) {
        return "";
    }
    const lehr_phrase phrase = what == WEEKS
                                   ? lehr_weeks_text(time->weeks)
                                   : lehr_clock_text(what == START ? time->start : time->end);
    return out->context->host->format(out->context, "%s", phrase.text);
}

/* The input's own words where it has a column of that name. */
static const char *describing_text(const book *out, const lehr_event *event, column of) {
    const char *own = lehr_attribute_text(event->attributes, of.header);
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

static const char *cell_text(const book *out, int32_t event, column of) {
    const lehr_value time = lehr_time_of(out->values, event);
    const lehr_value room = lehr_room_of(out->values, event);
    const bool *pinned = out->context->problem->pinned;
    switch (of.what) {
    case ID:
        return out->timetable->events[event].id;
    case DAY:
    case START:
    case END:
    case WEEKS:
        return time == LEHR_UNASSIGNED ? "" : time_text(out, &out->timetable->times[time], of.what);
    case ROOM:
        return room == LEHR_UNASSIGNED ? "" : out->timetable->rooms[room].id;
    case PINNED:
        return pinned && pinned[lehr_time_variable(event)] ? "yes" : "no";
    default:
        return describing_text(out, &out->timetable->events[event], of);
    }
}

/* Gives the width of what it wrote. */
static int32_t write_cell(book *out, int32_t event, int32_t position, column of) {
    if (of.what == PERIODS || of.what == STUDENTS) {
        const lehr_event *about = &out->timetable->events[event];
        const int32_t number = of.what == PERIODS ? about->periods : about->students;
        book_note(out, worksheet_write_number(out->sheet, (lxw_row_t)event + 1, (lxw_col_t)position,
                                              number, NULL));
        return 1;
    }
    const char *text = cell_text(out, event, of);
    if (!book_has(out, text) || !text[0]) {
        return 0;
    }
    book_write(out, event + 1, position, text, STYLE_TEXT);
    return MAX(line_width(text), 1);
}

/* False for a column that had nothing to say, and so takes no place. */
static bool write_column(book *out, int32_t position, column of) {
    int32_t width = 0;
    for (int32_t event = 0; event < out->timetable->event_count; event++) {
        const int32_t cell_width = write_cell(out, event, position, of);
        width = MAX(width, cell_width);
    }
    if (width == 0 && of.what > ROOM) {
        return false;
    }
    width = MAX(width + 2, line_width(of.header) + FILTER_BUTTON_WIDTH);
    book_write(out, 0, position, of.header, STYLE_HEADER);
    book_note(out, worksheet_set_column(out->sheet, (lxw_col_t)position, (lxw_col_t)position,
                                        MIN(width, WIDEST_COLUMN), NULL));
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
static int32_t write_attributes(book *out, int32_t position) {
    const char *seen[MOST_ATTRIBUTES];
    int32_t count = 0;
    for (int32_t event = 0; event < out->timetable->event_count; event++) {
        const lehr_attributes attributes = out->timetable->events[event].attributes;
        for (int32_t i = 0; i < attributes.count && count < MOST_ATTRIBUTES; i++) {
            const char *name = attributes.at[i].name;
            if (!is_among(name, headers, ATTRIBUTE) && !is_among(name, seen, count)) {
                seen[count++] = name;
                position += write_column(out, position, (column){name, ATTRIBUTE});
            }
        }
    }
    return position;
}

void write_list(book *out) {
    if (!book_add_sheet(out, "Timetable")) {
        return;
    }
    int32_t position = 0;
    for (field what = ID; what < PINNED; what++) {
        position += write_column(out, position, (column){headers[what], what});
    }
    position = write_attributes(out, position);
    write_column(out, position, (column){headers[PINNED], PINNED});
    worksheet_freeze_panes(out->sheet, 1, 1);
    book_note(out, worksheet_repeat_rows(out->sheet, 0, 0));
    book_note(out, worksheet_autofilter(out->sheet, 0, 0, (lxw_row_t)out->timetable->event_count,
                                        (lxw_col_t)position));
}
