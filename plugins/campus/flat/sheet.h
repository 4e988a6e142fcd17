/* The parts of an office's own sheet: its rows hold meetings, and those that recur form series. */
#ifndef CAMPUS_FLAT_SHEET_H
#define CAMPUS_FLAT_SHEET_H

#include "dates.h"
#include "flat.h"

#define AS_SHEET_INDEX(extra, index, option, what) index,
enum { SHEET_COLUMNS(AS_SHEET_INDEX, ) SHEET_COLUMN_COUNT };
enum { MAX_HEADERS = 4 /* in one option */ };

typedef struct sheet_place {
    uint32_t weekdays; /* bit 0 is Monday */
    int32_t start, end;
    int32_t date;     /* NO_DATE for a weekly meeting */
    const char *room; /* "" for none */
} sheet_place;

typedef struct sheet_meeting {
    const record *entry;
    int32_t piece; /* its position in cells that list several meetings */
    sheet_place place;
    bool ends_on_last_minute; /* 08:59 for 09:00 */
    bool pinned;
    const char *course_key; /* all that names its class */
    const char *people_key; /* its lecturers and cohorts */
    const char *class_key;  /* the first, and the second too unless an id or a section is given */
    struct sheet_meeting *match; /* the same meeting in the solution, or in the input */
    int32_t series;
} sheet_meeting;

typedef struct sheet {
    loading *load;
    const week *teaching;
    const grid *cells;
    const grid_row *header_row;
    int32_t columns[SHEET_COLUMN_COUNT][MAX_HEADERS];
    int32_t column_counts[SHEET_COLUMN_COUNT];
    date_order order;
    table rows; /* under the columns of classes */
    sheet_meeting *meetings;
    int32_t meeting_count;
} sheet;

/* The meetings of a class that have one time of the week and one room. */
typedef struct series {
    const sheet_meeting *first;
    uint64_t weeks, given_weeks; /* of dated meetings */
    /* Several series may be one meeting of a class. The first of them leads, and has the rest. */
    int32_t leader;
    int32_t room_rank;

    const char *code, *lecturers, *cohorts;
    int32_t students; /* of cross-listed classes together; else -1 */
    const sheet_meeting *in_room[MAX_ROOMS_AT_ONCE];
    int32_t room_count;
    int32_t goes_with; /* the series for which it only holds a room, or -1 */
    int32_t class, meeting;
} series;

/* A sheet of the input's workbook, with the rows that the reading skips. */
typedef struct kept_sheet {
    const char *name;
    const grid *cells;
    bool is_shown;
} kept_sheet;

typedef struct flat_input {
    sheet own;
    sheet *given;         /* NULL unless the solution is a sheet too */
    const char *csv_text; /* NULL for a workbook */
    bool csv_is_plain;    /* the file is that text, without a byte-order mark */
    kept_sheet *book;
    int32_t sheet_count;
    int32_t first_monday;
    series *series;
    int32_t series_count;
    bool makes_rooms;
} flat_input;

static inline bool sheet_has(const sheet *read, int32_t role) {
    return read->column_counts[role] > 0;
}

static inline const char *cell_under(const sheet *read, const grid_row *row, int32_t role) {
    return sheet_has(read, role) ? grid_cell(row, read->columns[role][0]) : "";
}

static inline bool series_leads(const flat_input *flat, int32_t index) {
    return flat->series[index].leader == index;
}

static inline int32_t event_of_series(const campus *university, const series *leader) {
    const class_row *class = &university->classes[leader->class];
    return class->events.first + leader->meeting * class->room_count;
}

/* `read` has its `load`, `teaching` and `cells`, and may not be moved afterwards. */
bool sheet_rows_read(sheet *read, const schema *classes);

/* What a cell lists, with semicolons or line breaks between. */
typedef struct cell_pieces {
    const char *at[MAX_MEETINGS];
    int32_t count; /* beyond MAX_MEETINGS if there are too many */
} cell_pieces;

cell_pieces pieces_of(loading *load, const char *cell);
/* A single piece holds for all the row's meetings. */
static inline const char *piece_at(const cell_pieces *pieces, int32_t index) {
    return pieces->count == 1 ? pieces->at[0] : index < pieces->count ? pieces->at[index] : "";
}

/* Appends the meetings of a row that have a time, with their places. */
bool meetings_read(sheet *read, const record *entry);
/* Sets `match` in both sheets. */
bool meetings_match(sheet *own, sheet *given);
bool series_find(flat_input *flat);
/* As a cell of `weeks` has them. */
const char *series_weeks_text(loading *load, uint64_t weeks);
bool series_make_tables(flat_input *flat, campus *university);

#endif
