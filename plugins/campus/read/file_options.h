/* The options of [plugin:campus] about files and workbooks, each as OPTION(index, fields of a
 * lehr_option). */
#ifndef CAMPUS_FILE_OPTIONS_H
#define CAMPUS_FILE_OPTIONS_H

#define FILE_OPTIONS(OPTION)

#endif
