/* Writes days, dates and times the way that an office's sheet does. */
#ifndef CAMPUS_FLAT_SPELLING_H
#define CAMPUS_FLAT_SPELLING_H

#include "sheet.h"

typedef struct spelling {
    loading *load;
    const sheet *own;
    /* For each set of weekdays, its text under the days and under the hours, if it has one. */
    const char *days[2][ALL_WEEKDAYS + 1];
    bool has_leading_zero, has_short_hour; /* 08:00, 8:00 */
    bool omits_minutes;                    /* 4pm */
    bool has_short_dates;                  /* 2/1/2027 */
} spelling;

void spelling_learn(spelling *habits, loading *load, const sheet *own);

/* What a piece of a cell in that column says once its meeting is at another time. */
const char *spelling_of(const spelling *habits, int32_t role, const char *old,
                        const sheet_meeting *meeting, const sheet_place *now);

#endif
