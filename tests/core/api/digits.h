/* A whole problem in process: digits that should be 7, and cannot all be. */
#ifndef LEHR_TESTS_DIGITS_H
#define LEHR_TESTS_DIGITS_H

#include <lehr/lehr.h>

enum { DIGIT_COUNT = 60 };

extern const lehr_plugin digits_plugin;

/* A solver that is ready to solve it. */
lehr_solver *solver_for(const char *seed, const char *iterations);

#endif
