/* The days on which a class meets each week, as people write them, alone or with a time. Texts are
 * folded, and `days` may be NULL, which reads English and Indonesian. */
#ifndef SHEETS_DAY_PATTERN_H
#define SHEETS_DAY_PATTERN_H

#include "day_names.h"

/* "mwf", "tth", "m-f", "mon/wed", "segunda", "lun y mié". Bit 0 of `weekdays` is Monday. */
bool parse_days(day_names *days, const char *text, uint32_t *weekdays);

/* "07.30 - 17.00 monday", "tr 10:30am-11:45am", "friday", "0700-0859". Without a day, `weekdays` is
 * 0; without a range, `start` and `end` are -1. */
bool parse_window(day_names *days, const char *text, window *found);
/* The same, but "2-4" is in the afternoon, whatever the week's times are. */
bool parse_days_and_times(day_names *days, const char *text, window *found);

#endif
