/* The weeks of a term, as people write them. All texts here are folded (`text_fold`). */
#ifndef SHEETS_WEEKS_H
#define SHEETS_WEEKS_H

#include "text.h"

/* Bit 0 is the first week. Odd, even and all weeks go on to LEHR_MAX_WEEKS. */
typedef struct week_set {
    uint64_t weeks;
    int32_t last_named; /* the highest number in the text, or 0 */
} week_set;

static inline uint64_t first_weeks(int32_t count) {
    return count < LEHR_MAX_WEEKS ? lehr_bit(count) - 1 : UINT64_MAX;
}

/* "odd", "1-7", "weeks 1 to 6, 8", "even weeks 2-10" */
bool parse_weeks(const char *text, week_set *found);

/* Whether a cell is the date that a spreadsheet makes of a range such as 1-7: "7-jan", "01/07/2027"
 * or a serial number. `found` is then that range. */
bool parse_weeks_from_date(const char *text, week_set *found);

#endif
