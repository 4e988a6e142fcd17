/* A solution as the first sheet of timetable.xlsx has it: a row for each lecture. */
#include "solution.h"

#include "plugins/sheets/answers.h"
#include "plugins/sheets/clock.h"
#include "plugins/sheets/workbook.h"
#include "words.h"

enum { ID, DAY, START, ROOM, PINNED, COLUMN_COUNT };

static const char *const HEADERS[COLUMN_COUNT] = {"id", "day", "start", "room", "pinned"};

typedef struct sheet {
    solution_reader *in;
    const grid *cells;
    const grid_row *row;           /* the one that is being read */
    int32_t columns[COLUMN_COUNT]; /* -1 for one that is absent */
    codes rooms;
} sheet;

static const char *cell(const sheet *list, int32_t role) {
    return list->columns[role] < 0 ? "" : grid_cell(list->row, list->columns[role]);
}

static const char *folded_cell(const sheet *list, int32_t role) {
    return text_fold(&list->in->load, cell(list, role));
}

static bool refuse(const sheet *list, int32_t role, const char *flaw) {
    return FAIL(&list->in->load, "%s: %s '%s' %s",
                grid_place(list->cells, list->row->number, list->columns[role]), HEADERS[role],
                text_excerpt(cell(list, role)).text, flaw);
}

/* Looks for the columns in the row that is being read. Only `pinned` may be absent. */
static bool find_columns(sheet *list) {
    bool complete = true;
    for (int32_t role = 0; role < COLUMN_COUNT && complete; role++) {
        int32_t column = list->row->count - 1;
        while (column >= 0 && strcmp(text_key(&list->in->load, grid_cell(list->row, column)),
                                     HEADERS[role]) != 0) {
            column--;
        }
        list->columns[role] = column;
        complete = column >= 0 || role == PINNED;
    }
    return complete;
}

/* "algebra#2", or just "algebra". The course is -1 if there is none. */
static cbctt_lecture lecture_named(solution_reader *in, const char *id) {
    const char *mark = strrchr(id, '#');
    int64_t number = 0;
    if (mark && word_number(mark + 1, &number) && number > 0 && number <= INT32_MAX) {
        const char *name = loading_format(&in->load, "%.*s", (int)(mark - id), id);
        const int32_t course = names_find(&in->instance->course_names, name);
        if (course >= 0) {
            return (cbctt_lecture){.course = course, .number = (int32_t)number};
        }
    }
    return (cbctt_lecture){.course = names_find(&in->instance->course_names, id)};
}

/* By its name in the timetable, or as a weekday if the week has just one of each; or -1. */
static int32_t day_named(const lehr_timetable *timetable, const char *name) {
    for (int32_t day = 0; day < timetable->day_count; day++) {
        if (lehr_same_name(name, timetable->days[day].name)) {
            return day;
        }
    }
    int32_t first = 0;
    int32_t last = 0;
    const char *rest = timetable->day_count <= WEEKDAYS ? scan_weekdays(name, &first, &last) : NULL;
    return rest && !*rest && first == last && first < timetable->day_count ? first : -1;
}

/* A repair may not quietly move what is pinned. */
static bool skip_row(const sheet *list, bool pinned, int32_t role, const char *flaw) {
    if (pinned && !list->in->source->judging) {
        return refuse(list, role,
                      loading_format(&list->in->load, "%s, yet the row is pinned", flaw));
    }
    return solution_skip(list->in, "%s '%s' %s", HEADERS[role], text_excerpt(cell(list, role)).text,
                         flaw);
}

static bool place_lecture(const sheet *list, cbctt_lecture lecture) {
    const cbctt_instance *instance = list->in->instance;
    const lehr_indices starts = instance->draft.timetable.starts;
    const int32_t day = day_named(&instance->draft.timetable, folded_cell(list, DAY));
    if (day < 0) {
        return skip_row(list, lecture.pinned, DAY, "is not a day of the instance");
    }
    int32_t start = 0;
    if (parse_clock_cell(folded_cell(list, START), starts, &start) != CLOCK_READ) {
        return refuse(list, START, "is not a time of day such as 09:30");
    }
    int32_t period = 0;
    while (period < starts.count && starts.at[period] != start) {
        period++;
    }
    if (period == starts.count) {
        return skip_row(list, lecture.pinned, START, "is not the start of a period");
    }
    lecture.time = day * instance->periods_per_day + period;
    lecture.room = codes_find(&list->in->load, &list->rooms, cell(list, ROOM));
    return lecture.room < 0 ? skip_row(list, lecture.pinned, ROOM, "is not a room of the instance")
                            : solution_add(list->in, lecture);
}

static bool is_pinned(const sheet *list) {
    bool pinned = false;
    if (!says_nothing(cell(list, PINNED)) && !parse_flag(folded_cell(list, PINNED), &pinned)) {
        refuse(list, PINNED, "is neither yes nor no");
    }
    return pinned;
}

static bool read_row(const sheet *list, bool pinned) {
    list->in->line = list->row->number;
    cbctt_lecture lecture = lecture_named(list->in, cell(list, ID));
    if (lecture.course < 0) {
        return skip_row(list, false, ID, "is not a lecture of the instance");
    }
    lecture.pinned = pinned;
    if (says_nothing(cell(list, DAY)) || says_nothing(cell(list, START))) {
        return !lecture.pinned || list->in->source->judging ||
               refuse(list, PINNED, "pins a row that lacks a day or a start");
    }
    return place_lecture(list, lecture);
}

static bool read_rows(sheet *list, int32_t first, bool pinned) {
    for (int32_t i = first; i < list->cells->row_count && loading_ok(&list->in->load); i++) {
        list->row = &list->cells->rows[i];
        if (is_pinned(list) == pinned) {
            read_row(list, pinned);
        }
    }
    return loading_ok(&list->in->load);
}

/* The sheet "Timetable", or else the first. */
static const grid *read_cells(solution_reader *in) {
    workbook *book = workbook_open(&in->load, in->source->solution);
    if (!book) {
        return NULL;
    }
    int32_t chosen = workbook_sheet_count(book) - 1;
    while (chosen > 0 && !lehr_same_name(workbook_sheet_name(book, chosen), "Timetable")) {
        chosen--;
    }
    const grid *cells = workbook_read_sheet(book, chosen);
    workbook_free(book);
    return cells;
}

bool solution_read_sheet(solution_reader *in) {
    sheet list = {.in = in, .cells = read_cells(in)};
    if (!list.cells) {
        return false;
    }
    in->sheet = list.cells->where;
    for (int32_t room = 0; room < in->instance->room_count; room++) {
        codes_add(&in->load, &list.rooms, in->instance->rooms[room].id, room);
    }
    for (int32_t i = 0; i < list.cells->row_count; i++) {
        list.row = &list.cells->rows[i];
        if (find_columns(&list)) {
            /* Pinned rows go first: of two that a course cannot both have, the later is dropped. */
            return read_rows(&list, i + 1, true) && read_rows(&list, i + 1, false);
        }
    }
    return FAIL(&in->load, "%s: no row has the headers id, day, start and room", in->sheet);
}
