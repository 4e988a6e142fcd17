/* The largest university that is read. docs/campus.md states these figures. */
#ifndef CAMPUS_BOUNDS_H
#define CAMPUS_BOUNDS_H

enum {
    MAX_CODE_BYTES = 200,
    MAX_EVENTS = 500000,
    MAX_ROOMS = 50000,
    MAX_PERIODS = 96,
    MAX_MEETINGS = 32,
    MAX_ROOMS_AT_ONCE = 8,
    MAX_COHORTS_ABOVE = 100,
    MAX_CHOICES = 8, /* of weeks, or of patterns, in one cell */
    MAX_PATTERN_ROWS = 2000,
    MAX_TIMES = 1000000,
    MAX_PEOPLE = 1000000,
    MAX_SEATS = 3000000 /* students, times the components that they take */
};

#endif
