/* All that is found out about an office's files, step by step. */
#ifndef CAMPUS_SURVEY_H
#define CAMPUS_SURVEY_H

#include "roles.h"

#include <lehr/model.h>

typedef struct sheet {
    const char *path; /* as the user would write it */
    const char *name; /* of the sheet in its workbook, or NULL */
    const grid *cells;
    int32_t header_number; /* its row, as a spreadsheet counts */
    const grid_row **rows; /* below the header, without headings and footers */
    int32_t row_count;
    column *columns;
    int32_t column_count;
    bool is_first; /* in its file */
    bool is_timed, is_used;
} sheet;

/* Lines that are written one at a time, and joined in the end. */
typedef struct line_list {
    const char **at;
    int32_t count;
} line_list;

typedef struct survey {
    loading *load;
    vocabulary words;
    day_names *usual_days;
    sheet *sheets;
    int32_t sheet_count;
    sheet *tables[KIND_COUNT];             /* NULL for one that the office lacks */
    line_list settings;                    /* the INI file */
    line_list understood, guessed, unused; /* the account */
} survey;

/* sheets.c: reads every table in the files, finds its header and examines its columns. */
bool sheets_read(survey *office, const char *const *paths);

/* assign.c: says which sheet is which table, and gives the columns their roles. */
bool tables_assign(survey *office);
/* Whether the name of the sheet, or of its file, suggests that table. */
bool sheet_is_called(survey *office, const sheet *table, table_kind kind);
/* The first column that is mapped by this setting, or NULL. `table` may be NULL. */
column *sheet_column(const sheet *table, const char *setting);

/* rows.c: keeps the rows of one term, without cancelled classes, and writes the settings for it. */
bool rows_choose(survey *office);

/* review.c: corrects the roles of the classes' columns by what the columns say together. */
bool classes_review(survey *office);
/* How many rows start together with an earlier one of another course, and agree with it in three
 * more columns, of which all but the first may be NULL. */
int32_t rows_meeting_together(loading *load, const sheet *classes, const column *const sharing[3]);
/* Whether cohorts are called A, B or 1, and so need their programme to tell them apart. */
bool cohorts_are_bare(const column *cohorts);

/* teaching_week.c: writes the language and the week's grid. */
bool week_guess(survey *office);

/* date_order.c. The first writes the setting, and gives whether the day comes before the month. The
 * second gives the bit of a date's weekday, or 0 if it is no date. */
bool date_order_guess(survey *office);
uint32_t date_weekdays(const char *text, bool is_day_first);

/* mapping.c writes the setting that names the input, and those for each table and its columns. */
bool input_write(survey *office, const char *folder);
bool mappings_write(survey *office, const char *folder);

/* lines.c. Users' text in a line stays on that line. */
void lines_add(loading *load, line_list *lines, const char *format, ...) LEHR_PRINTF(3, 4);
const char *lines_join(loading *load, const line_list *lines);
/* Writes a setting, after a comment unless that is NULL. One that the user has given is left out.
 */
void setting_write(survey *office, const char *comment, const char *key, const char *value);
/* A text as a value, or as an item of a list, in an INI file. */
const char *ini_quoted(loading *load, const char *text);
/* A header in a form that an INI file can hold, and that still finds its column. */
const char *ini_header(loading *load, const char *header);
/* "LIST, ITEM", or the item alone if the list is empty. */
const char *list_with(loading *load, const char *list, const char *item);

#endif
