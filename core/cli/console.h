/* The terminal: results on stdout; the log, errors and the progress bar on stderr. Whatever is
 * printed here has its control characters made visible. */
#ifndef LEHR_CLI_CONSOLE_H
#define LEHR_CLI_CONSOLE_H

#include <lehr/lehr.h>

/* Shows the solver's log and, on a terminal, its progress. `quiet` leaves warnings and errors. */
void console_attach(lehr_solver *solver, bool quiet);
/* Takes the progress bar away for good. */
void console_end_progress(void);

/* Each prints one line, and adds the newline. */
void console_print(const char *format, ...) LEHR_PRINTF(1, 2);
void console_note(const char *format, ...) LEHR_PRINTF(1, 2);
void console_error(const char *format, ...) LEHR_PRINTF(1, 2);

/* Flushes stdout, and gives the errno value of its first failure, or 0. Call it right after
 * printing. */
int console_flush(void);

/* How many columns a UTF-8 text takes, if each character takes one. */
int text_columns(const char *text);

/* "s" unless `count` is 1. */
const char *plural(int64_t count);

#endif
