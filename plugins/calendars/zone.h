/* Time zones, from the system's database by way of libical. */
#ifndef CALENDARS_ZONE_H
#define CALENDARS_ZONE_H

#include "term.h"

/* NULL if there is none of that name. libical owns the zone. */
icaltimezone *zone_find(const char *name);
const char *zone_nearest(lehr_context *context, const char *name);

/* A VTIMEZONE with the term's own clock changes, each by its date: every calendar program reads
 * these alike, which is not true of rules that reach back a century. NULL without memory. */
icalcomponent *zone_for_term(const term *dates);

#endif
