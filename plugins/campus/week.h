/* The teaching week, as the options give it. */
#ifndef CAMPUS_WEEK_H
#define CAMPUS_WEEK_H

#include "bounds.h"
#include "plugins/sheets/day_pattern.h"
#include "plugins/sheets/weeks.h"

enum { USUAL_TERM_WEEKS = 14 };

typedef struct shift {
    const char *name, *key;
    int32_t start, end;
} shift;

typedef struct week {
    day_names *names;
    bool has_language;
    lehr_day days[WEEKDAYS]; /* the teaching days, and then the others */
    int32_t teaching_days;
    int32_t listed_days; /* grows beyond them when the input or a solution uses another day */
    int32_t period_minutes, latest_end;
    lehr_indices starts;
    shift *shifts;
    int32_t shift_count;
    const shift *default_shift; /* NULL where a class that names none may start at any time */
    lehr_times pauses;
    int32_t week_count; /* 1 where all weeks are alike */
} week;

bool week_read(loading *load, week *teaching);

/* From a set of weekdays to a set of the week's days. */
uint32_t week_days_of(const week *teaching, uint32_t weekdays);
lehr_time week_window(const week *teaching, window span);
/* Moves "2-4" to the afternoon if it would otherwise end before the first start. */
void week_prefer_afternoon(const week *teaching, window *span);
/* "Monday/Wednesday", or "every day". */
lehr_phrase week_weekdays_text(const week *teaching, uint32_t weekdays);
/* What ends the message about a text that is no day. */
const char *week_language_hint(const week *teaching);
/* Has these days listed in the timetable, teaching days or not. */
void week_list_days(week *teaching, uint32_t days);
/* NULL if there is none of that name. */
const shift *week_shift_named(loading *load, const week *teaching, const char *name);

#endif
