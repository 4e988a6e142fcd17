/* The options of [plugin:campus] about what the model writes, each as OPTION(index, fields of a
 * lehr_option). */
#ifndef CAMPUS_OUTPUT_OPTIONS_H
#define CAMPUS_OUTPUT_OPTIONS_H

#define OUTPUT_OPTIONS(OPTION)

#endif
