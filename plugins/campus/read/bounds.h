/* The largest input that is read. docs/campus.md states these figures. */
#ifndef CAMPUS_BOUNDS_H
#define CAMPUS_BOUNDS_H

enum {
    MAX_FILE_MB = 256, /* of a file, of a workbook unpacked, and of a table's text */
    MAX_FILE_BYTES = MAX_FILE_MB << 20,
    MAX_ROWS = 500000,
    MAX_COLUMNS = 1000,
    MAX_CELLS = 20000000,
    MAX_CELL_BYTES = 65536,
    MAX_CODE_BYTES = 200,
    MAX_EVENTS = 500000,
    MAX_ROOMS = 50000,
    MAX_PERIODS = 96,
    MAX_MEETINGS = 32,
    MAX_PEOPLE = 1000000
};

#endif
