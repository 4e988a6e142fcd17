/* How long a class's meetings are, as people write it. */
#ifndef SHEETS_LENGTHS_H
#define SHEETS_LENGTHS_H

#include "clock.h"

/* Reads a folded text such as "2+1", "90 min", "1.5 h" or "1h30 + 45 min" into `minutes`. A number
 * without a unit counts periods. Gives how many lengths there are: 0 if it is unreadable, if there
 * are more than `most`, or if one is not a whole number of minutes within a day. */
int32_t parse_lengths(const char *text, int32_t period_minutes, int32_t *minutes, int32_t most);

#endif
