/* timetable.csv and sections.csv: written, and read back to be judged, keeping all that they say,
 * or for a search to start from. */
#ifndef CAMPUS_SOLUTION_H
#define CAMPUS_SOLUTION_H

#include "../campus.h"

#define TIMETABLE_FILE "timetable.csv"
#define SECTIONS_FILE "sections.csv"

lehr_status timetable_write(lehr_context *context, const lehr_value *values, FILE *stream);
lehr_status sections_write(lehr_context *context, const lehr_value *values, FILE *stream);

/* Whether a spreadsheet would take a text for a formula, also behind apostrophes. In the files
 * such a text has one more apostrophe before it. */
static inline bool looks_like_formula(const char *text) {
    const char first = text[strspn(text, "'")];
    return first && strchr("=+-@\t\r", first);
}

typedef struct solution_reader {
    loading *load;
    campus *university;
    const char *path;
    bool judging;
    const record **row_of; /* for each of the university's rows */
    names other_rooms;
} solution_reader;

/* Fills in the events' details. A timetable that is judged may add events. */
bool timetable_read(solution_reader *reader);
/* The table of sections that goes with the timetable. NULL if there is none, or on failure. */
const grid *seating_find(const solution_reader *reader);
/* Seats the students in the draft's solution. */
bool seating_read(const solution_reader *reader, const grid *cells);

/* Parts of those steps. */

enum { ROW_ID, ROW_DAY, ROW_START, ROW_ROOM, ROW_PINNED, ROW_END, ROW_WEEKS, ROW_COLUMN_COUNT };

extern const schema timetable_schema;

/* These fill in `row_of`. The second is for a table without ids. */
bool rows_match(solution_reader *reader);
bool rows_match_by_content(solution_reader *reader, const table *rows);

bool rows_warn_of_edits(const solution_reader *reader, const table *rows);
/* For a row whose end does not count. */
void row_warn_of_end(const solution_reader *reader, const record *entry, lehr_time time);
/* For a row that names this room. */
void row_warn_of_number(const solution_reader *reader, const record *entry, int32_t room);

/* A cell's code, without the apostrophe that guards it, and its index or a negative one. */
int32_t row_find_code(const record *entry, int32_t role, const codes *known, const char **code);
/* A row that means nothing is a violation if the solution is judged, and otherwise dropped. */
bool row_is_surplus(const solution_reader *reader, const record *entry, int32_t role,
                    const char *flaw);

/* What one row of the timetable says. */
typedef struct row_place {
    const record *entry;
    uint32_t days; /* none if it has no time */
    int32_t start;
    int32_t end; /* -1 if it does not count */
    uint64_t weeks;
    bool skips_weeks; /* although all weeks of the input are alike */
    const char *unknown_day;
    lehr_value rooms[MAX_ROOMS_AT_ONCE];
    bool pinned;
} row_place;

bool row_place_read(solution_reader *reader, const record *entry, const class_row *class,
                    row_place *place);

#endif
