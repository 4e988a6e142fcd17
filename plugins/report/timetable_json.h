#ifndef REPORT_TIMETABLE_JSON_H
#define REPORT_TIMETABLE_JSON_H

#include "plugins/agendas/attendance.h"

/* The Timetable of page/types.d.ts as JSON text, for the caller to free. NULL if memory ran out or
 * the model's text is not UTF-8. */
char *timetable_json(lehr_context *context, const attendance *attending, const lehr_value *values,
                     const char *title);

#endif
