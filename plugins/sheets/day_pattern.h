/* The days on which a class meets each week, as people write them. */
#ifndef SHEETS_DAY_PATTERN_H
#define SHEETS_DAY_PATTERN_H

#include "clock.h"

/* Reads a folded text such as "mwf", "tth", "tr", "m-f", "mon/wed" or "tuesday and thursday". Bit 0
 * of `weekdays` is Monday. */
bool parse_day_pattern(const char *text, uint32_t *weekdays);

#endif
