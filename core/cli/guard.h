/* Stands by while a job runs. If a plugin crashes or hangs, or does not heed SIGINT or SIGTERM in
 * time, it saves the best so far, says what happened and ends the program. */
#ifndef LEHR_CLI_GUARD_H
#define LEHR_CLI_GUARD_H

#include <lehr/lehr.h>

/* Around one job, on the thread that runs it. `output` is for messages, and may be NULL. */
void guard_begin(lehr_solver *solver, const char *output);
void guard_end(void);

/* `code`, unless a signal has asked the program to stop: then the exit code for that signal. */
int guard_exit_code(int code);

#endif
