/* The pieces of a sentence about several meetings, which resource rules and group rules share. */
#ifndef LEHR_TIMETABLE_VIOLATION_TEXT_H
#define LEHR_TIMETABLE_VIOLATION_TEXT_H

#include "../schedule_judging.h"

enum { MOST_NAMED_MEETINGS = 4 };

typedef struct passage {
    char text[MOST_NAMED_MEETINGS * (2 * sizeof(lehr_phrase) + 8) + 32];
} passage;

/* "K001 (Corporate Finance) on Monday 07:30-10:00 in B2-R1; ...; and 3 more" */
passage meetings_text(const lehr_timetable *timetable, const lehr_value *values,
                      lehr_indices events);

/* Of the schedule that is being judged: " on Monday in weeks 1-3, 5", less what goes without
 * saying. */
lehr_phrase schedule_when_text(const schedule_judge *judge);

#endif
