/* The teaching week, as the options give it, and the times at which classes of each length lie. */
#ifndef CAMPUS_WEEK_H
#define CAMPUS_WEEK_H

#include "bounds.h"
#include "plugins/sheets/clock.h"
#include "plugins/sheets/names.h"

typedef struct shift {
    const char *name, *key;
    int32_t start, end;
} shift;

typedef struct week {
    lehr_day days[WEEKDAYS]; /* the teaching days, and then the others */
    int32_t teaching_days;
    int32_t listed_days; /* grows beyond them when the input or a solution uses another day */
    int32_t period_minutes, latest_end;
    lehr_indices starts;
    shift *shifts;
    int32_t shift_count;
    lehr_times pauses;

    lehr_time *times;
    bool *on_grid; /* for each time */
    int32_t time_count;
    names time_keys;
    lehr_indices times_by_length[MAX_PERIODS + 1];
} week;

bool week_read(loading *load, week *teaching);

/* From a set of weekdays to a set of the week's days. */
uint32_t week_days_of(const week *teaching, uint32_t weekdays);
lehr_time week_window(const week *teaching, window span);
/* Has these days listed in the timetable, teaching days or not. */
void week_list_days(week *teaching, uint32_t days);
/* NULL if there is none of that name. */
const shift *week_shift_named(loading *load, const week *teaching, const char *name);

/* The index of a time, which is added if it is new; negative on failure. */
int32_t week_time(loading *load, week *teaching, int32_t day, int32_t start, int32_t periods);
/* Fills in `times_by_length`: those on the grid, or if it fits nowhere, each day's first start. */
bool week_add_length(loading *load, week *teaching, int32_t periods);

#endif
