/* The options of [plugin:campus] about what the model writes, each as OPTION(index, fields of a
 * lehr_option). */
#ifndef CAMPUS_OUTPUT_OPTIONS_H
#define CAMPUS_OUTPUT_OPTIONS_H

#define OUTPUT_OPTIONS(OPTION)                                                   \
    OPTION(OPTION_BYTE_ORDER_MARK, .name = "byte_order_mark", .type = LEHR_FLAG, \
           .fallback = "false",                                                  \
           .help = "Starts the CSV files of a solution with the mark by which Excel knows UTF-8.")

#endif
