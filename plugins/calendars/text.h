/* Building iCalendar text with libical, whose constructors give NULL when memory runs out. */
#ifndef CALENDARS_TEXT_H
#define CALENDARS_TEXT_H

#include <lehr/host.h>

#include <libical/ical.h>

/* False if the property is NULL. */
bool add_property(icalcomponent *component, icalproperty *property);
/* Adds users' text, escaped and without control characters. False if anything is NULL. */
bool add_text(icalcomponent *component, icalproperty *property, const char *text);

/* The component if it is whole; otherwise it is freed, and the result is NULL. */
icalcomponent *kept_if(bool whole, icalcomponent *component);
/* Frees a component and gives its lines, which the context owns. If the component is NULL or memory
 * runs out, it records the failure and gives NULL. */
char *into_lines(lehr_context *context, icalcomponent *component);

#endif
