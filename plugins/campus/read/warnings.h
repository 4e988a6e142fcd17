/* Warnings are folded: one line for each flaw, however many rows have it. */
#ifndef CAMPUS_WARNINGS_H
#define CAMPUS_WARNINGS_H

#include "plugins/sheets/loading.h"

/* Counts a flaw of a kind (in the plural: "unknown rooms") in a row. True if it needs a line of its
 * own: then follow with `warning_say`. Flaws of one kind and key share a line. */
bool warning_is_new(loading *load, const char *kind, const char *key, int32_t row);
void warning_say(loading *load, const char *format, ...) LEHR_PRINTF(2, 3);

/* The same for what is wrong in a column or table that release 1.0 did not read. Under `strict` it
 * is an error; otherwise a warning, which ends with the outcome. */
bool flaw_is_new(loading *load, const char *kind, const char *key, int32_t row);
void flaw_say(loading *load, const char *outcome, const char *format, ...) LEHR_PRINTF(3, 4);

/* A failure between these two is such a flaw; under `strict` it is listed, as by GO_ON. The second
 * gives whether all went well. */
void tolerance_begin(loading *load);
bool tolerance_end(loading *load, const char *outcome, const char *key, int32_t row);

/* Ends a load: logs its warnings and its listed errors, and fails if there are any of those. */
void warnings_log(loading *load);

#endif
