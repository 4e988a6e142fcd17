/* Dates in figures, as offices write them. A date is a number of days, of which 0 is a Monday. */
#ifndef CAMPUS_FLAT_DATES_H
#define CAMPUS_FLAT_DATES_H

#include "plugins/sheets/clock.h"

enum { NO_DATE = -1 };

/* In the order of the option `date_order`. A year of four digits may always come first. */
typedef enum date_order { ORDER_UNKNOWN, DAY_FIRST, MONTH_FIRST, YEAR_FIRST } date_order;

/* Reads "02/12/2022", "2.12.22" or "2022-12-02". Gives the rest of the text, or NULL. */
const char *scan_date(const char *text, date_order order, int32_t *date);
/* Another date, written like the one with which `old` starts, and then the rest of `old`. */
const char *date_respell(loading *load, const char *old, date_order order, bool pads, int32_t date);

static inline int32_t monday_of(int32_t date) {
    return date - date % WEEKDAYS;
}

#endif
