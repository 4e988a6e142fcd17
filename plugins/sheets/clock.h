/* Days and times as people and spreadsheets write them. All texts here are folded (`text_fold`). */
#ifndef SHEETS_CLOCK_H
#define SHEETS_CLOCK_H

#include "plugins/formats/weekdays.h"
#include "text.h"

enum { ALL_WEEKDAYS = 0x7f };

/* Bit 0 is Monday. The range may run over the weekend. */
uint32_t weekday_range(int32_t first, int32_t last);

/* Scanners give the rest of the text, or NULL if it does not start with what they read. */

/* "mon", "mondays", "senin" */
const char *scan_weekday(const char *text, int32_t *weekday);
/* "mon", or a range such as "mon-fri", in which `last` may come before `first`. */
const char *scan_weekdays(const char *text, int32_t *first, int32_t *last);
/* "7:30", "07.30", "0730", "7h30", "7:30:00", "7:30 am", "8" */
const char *scan_clock(const char *text, int32_t *minutes);
/* "7:30-17:00", "9 to 5 pm" */
const char *scan_clock_range(const char *text, int32_t *start, int32_t *end);

/* The dash of a range, or its word in one of the usual languages: "to", "a", "bis". */
const char *scan_range_word(const char *text);

typedef struct window {
    uint32_t weekdays; /* bit 0 is Monday */
    int32_t start, end;
    bool may_be_afternoon; /* it is like "2-4", and was read as the morning */
} window;

/* Reads a range as `scan_clock_range` does, and leaves the days as they are. */
const char *scan_clock_window(const char *text, window *found);
/* One without a day holds on every day, and one without hours all day. */
void window_fill_in(window *span);

/* Without a week to go by, "6-8" is in the evening and "7-9" in the morning. */
enum { EARLIEST_BARE_START = 7 * 60 };
void window_prefer_afternoon(window *span);

/* A cell that holds one range: "10:30am-11:45am", "0700-0859", "11-1", "14h30 às 16h". */
bool parse_time_range(const char *text, int32_t *start, int32_t *end);

typedef enum clock_reading { CLOCK_READ, CLOCK_UNREADABLE, CLOCK_AMBIGUOUS } clock_reading;

/* A cell that holds one time, which a spreadsheet may have turned into a number or a date. Where a
 * number has two readings (9.5 as 09:50 or 09:30), it is the one that is among `starts`. */
clock_reading parse_clock_cell(const char *text, lehr_indices starts, int32_t *minutes);

#endif
