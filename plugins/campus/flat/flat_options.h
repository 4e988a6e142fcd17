/* The options of [plugin:campus] about an office's own sheet, each as OPTION(index, fields of a
 * lehr_option). */
#ifndef CAMPUS_FLAT_OPTIONS_H
#define CAMPUS_FLAT_OPTIONS_H

#define FLAT_OPTIONS(OPTION)

#endif
