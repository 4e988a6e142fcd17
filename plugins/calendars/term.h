/* The term: its dates, weeks, holidays and time zone, as the settings give them. */
#ifndef CALENDARS_TERM_H
#define CALENDARS_TERM_H

#include <lehr/host.h>

#include <libical/ical.h>

/* The exporter's options, in the order of their declaration. */
enum {
    TERM_START,
    TERM_END,
    TERM_ZONE,
    TERM_HOLIDAYS,
    TERM_COUNT_BREAKS,
    OPTION_STUDENTS,
    OPTION_NAMESPACE
};

enum { NO_WEEK = -1 };

/* Days since Monday 29 December 1969, so that date % 7 is the weekday and date / 7 a week. */
typedef int32_t date;

typedef struct term {
    date first, last;
    /* For each day from `first` to `last`: its week, from 0; NO_WEEK for a holiday, and for a day
     * on which the timetable has no classes. */
    const int32_t *week_of;
    const char *zone_name;
    icaltimezone *zone;
} term;

/* Leaves `*result` NULL if the settings give no dates. */
lehr_status term_read(lehr_context *context, term **result);

/* What the wall clock shows, some minutes after a day's midnight. */
icaltimetype clock_time(date day, int32_t minutes);

#endif
