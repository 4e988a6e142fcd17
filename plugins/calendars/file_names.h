/* File names made from users' ids. */
#ifndef CALENDARS_FILE_NAMES_H
#define CALENDARS_FILE_NAMES_H

#include "plugins/agendas/attendance.h"

/* "calendars/room-B2-R1.ics" for each agenda: safe on every system, and all different even where
 * the file system ignores letter case. The context owns them. NULL on a recorded failure. */
const char **file_names(lehr_context *context, const char *kind, agenda_list agendas);

#endif
