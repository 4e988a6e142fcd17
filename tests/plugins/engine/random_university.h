/* A small random university as an in-process model, with a move that changes any variables. */
#ifndef LEHR_TESTS_RANDOM_UNIVERSITY_H
#define LEHR_TESTS_RANDOM_UNIVERSITY_H

#include <lehr/lehr.h>

/* The classes are K0, K1 and so on, of one or two meetings each. Each is a section of its own. */
enum { CLASS_COUNT = 24, MOST_EVENTS = 2 * CLASS_COUNT, STUDENT_COUNT = 16 };

/* An odd seed gives one week of hours. An even one gives times of any length on several days of
 * some weeks, and travel between the rooms. The settings pile on top; NULL ends them. */
lehr_solver *university_solver(int seed, const char *const *settings);

/* Looks at a thread's state between two moves. It fails by cr_assert. */
typedef struct inspector {
    lehr_create create;
    void (*inspect)(void *self, const lehr_search *search, lehr_move *move);
} inspector;

/* Solves with the inspector as one more move, and makes sure that it had its turns. */
void solve_and_inspect(lehr_solver *solver, inspector inspection);

#endif
