/* The options of [plugin:campus] about an office's own sheet, each as OPTION(index, fields of a
 * lehr_option). */
#ifndef CAMPUS_FLAT_OPTIONS_H
#define CAMPUS_FLAT_OPTIONS_H

/* The columns that only such a sheet has, as COLUMN(extra, index, option, what it holds). */
#define SHEET_COLUMNS(COLUMN, extra)                                                              \
    COLUMN(extra, SHEET_DAY, "sheet_day", "day or days")                                          \
    COLUMN(extra, SHEET_DATE, "sheet_date", "date")                                               \
    COLUMN(extra, SHEET_TIME, "sheet_time", "hours in one cell, with or without the days")        \
    COLUMN(extra, SHEET_START, "sheet_start", "start")                                            \
    COLUMN(extra, SHEET_END, "sheet_end", "end")                                                  \
    COLUMN(extra, SHEET_ROOM, "sheet_room", "room, or the headers for its building and its room") \
    COLUMN(extra, SHEET_MINUTES, "sheet_minutes", "length in minutes")                            \
    COLUMN(extra, SHEET_CAPACITY, "sheet_capacity", "number of seats in the room")                \
    COLUMN(extra, SHEET_PINNED, "sheet_pinned", "yes or no that holds it in place")               \
    COLUMN(extra, SHEET_CROSS_LISTING, "sheet_cross_listing", "cross-listed classes")

#define SHEET_MAPPING(OPTION, index, option, what)               \
    OPTION(OPTION_##index, .name = (option), .type = LEHR_ITEMS, \
           .help = "In your own sheet, the header for a meeting's " what ".")

#define TABLE_FILE(OPTION, index, table)                    \
    OPTION(index, .name = table "_file", .type = LEHR_PATH, \
           .help = "A file that holds the " table ", in place of the input's own table.")

#define FLAT_OPTIONS(OPTION)                                                                      \
    SHEET_COLUMNS(SHEET_MAPPING, OPTION)                                                          \
    OPTION(OPTION_DATE_ORDER, .name = "date_order", .type = LEHR_CHOICE, .fallback = "auto",      \
           .words = LEHR_WORDS("auto", "dmy", "mdy", "ymd"),                                      \
           .help = "The order of day, month and year under `sheet_date`.")                        \
    OPTION(OPTION_ROWS_WHERE, .name = "rows_where", .type = LEHR_ITEMS,                           \
           .help = "Takes only the classes' rows that have these values, as in `Term = Fall`.")   \
    OPTION(OPTION_ROWS_EXCEPT, .name = "rows_except", .type = LEHR_ITEMS,                         \
           .help = "Leaves out the classes' rows that have one of these values, as in "           \
                   "`Status = Cancelled`.")                                                       \
    OPTION(OPTION_JOIN_SAME_LECTURER, .name = "join_same_lecturer", .type = LEHR_FLAG,            \
           .fallback = "false",                                                                   \
           .help = "In your own sheet, rows with the same time, room and lecturers are one "      \
                   "class under several codes.")                                                  \
    OPTION(OPTION_NO_ROOM, .name = "no_room", .type = LEHR_ITEMS,                                 \
           .fallback = "online, on-line, virtual, remote, zoom, arranged, daring, en l\u00ednea", \
           .help = "Under `sheet_room`, a cell with one of these words names no room.")           \
    TABLE_FILE(OPTION, OPTION_ROOMS_FILE, "rooms")                                                \
    TABLE_FILE(OPTION, OPTION_LECTURERS_FILE, "lecturers")                                        \
    TABLE_FILE(OPTION, OPTION_COHORTS_FILE, "cohorts")                                            \
    TABLE_FILE(OPTION, OPTION_PATTERNS_FILE, "patterns")                                          \
    TABLE_FILE(OPTION, OPTION_ENROLMENTS_FILE, "enrolments")                                      \
    TABLE_FILE(OPTION, OPTION_RULES_FILE, "rules")

#endif
