/* Runs a conformance test in a process of its own, so that a crash or a hang is a finding. */
#ifndef LEHR_CLI_ISOLATION_H
#define LEHR_CLI_ISOLATION_H

#include <lehr/testing.h>

/* False, with errno set, if there was no process to be had. */
bool run_isolated(lehr_test *test);

#endif
