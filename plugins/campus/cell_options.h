/* The options of [plugin:campus] about how cells are read, each as OPTION(index, fields of a
 * lehr_option). */
#ifndef CAMPUS_CELL_OPTIONS_H
#define CAMPUS_CELL_OPTIONS_H

#define CELL_OPTIONS(OPTION)

#endif
