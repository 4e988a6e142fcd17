/* The largest table that is read. docs/campus.md states these figures. */
#ifndef SHEETS_BOUNDS_H
#define SHEETS_BOUNDS_H

enum {
    MAX_FILE_MB = 256, /* of a file, of a workbook unpacked, and of a table's text */
    MAX_FILE_BYTES = MAX_FILE_MB << 20,
    MAX_ROWS = 500000,
    MAX_COLUMNS = 1000,
    MAX_CELLS = 20000000,
    MAX_CELL_BYTES = 65536,
    MAX_SHEETS = 10000,
    MAX_STYLES = 1000000 /* also of fonts, and of number formats */
};

#endif
