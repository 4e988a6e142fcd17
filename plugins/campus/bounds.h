/* The largest university that is read. docs/campus.md states these figures. */
#ifndef CAMPUS_BOUNDS_H
#define CAMPUS_BOUNDS_H

enum {
    MAX_CODE_BYTES = 200,
    MAX_EVENTS = 500000,
    MAX_ROOMS = 50000,
    MAX_PERIODS = 96,
    MAX_MEETINGS = 32,
    MAX_PEOPLE = 1000000
};

#endif
