/* One class as a recurring calendar entry. */
#ifndef CALENDARS_MEETING_H
#define CALENDARS_MEETING_H

#include "plugins/agendas/labels.h"
#include "term.h"

/* The lines of a meeting's VEVENT; "" if it never meets in the term; NULL on a recorded failure. */
const char *meeting_lines(lehr_context *context, const term *dates, const lehr_meetings *meetings,
                          const lehr_value *values, int32_t event, icaltimetype now);

#endif
