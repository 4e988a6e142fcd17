#ifndef LEHR_FORMATS_WEEKDAYS_H
#define LEHR_FORMATS_WEEKDAYS_H

#include <stdint.h>

enum { WEEKDAYS = 7, DAY_MINUTES = 1440 };

/* "Monday" for 0. */
static inline const char *weekday_name(int32_t weekday) {
    static const char *const ENGLISH[WEEKDAYS] = {"Monday", "Tuesday",  "Wednesday", "Thursday",
                                                  "Friday", "Saturday", "Sunday"};
    return ENGLISH[weekday];
}

#endif
