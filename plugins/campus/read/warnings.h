/* Warnings are folded: one line for each flaw, however many rows have it. */
#ifndef CAMPUS_WARNINGS_H
#define CAMPUS_WARNINGS_H

#include "plugins/sheets/loading.h"

/* Counts a flaw of a kind (in the plural: "unknown rooms") in a row. True if it needs a line of its
 * own: then follow with `warning_say`. Flaws of one kind and key share a line. */
bool warning_is_new(loading *load, const char *kind, const char *key, int32_t row);
void warning_say(loading *load, const char *format, ...) LEHR_PRINTF(2, 3);

void warnings_log(loading *load);

#endif
