/* The options of [plugin:campus] about files and workbooks, each as OPTION(index, fields of a
 * lehr_option). */
#ifndef CAMPUS_FILE_OPTIONS_H
#define CAMPUS_FILE_OPTIONS_H

#define FILE_OPTIONS(OPTION)                                                                  \
    OPTION(OPTION_SKIP_HIDDEN_ROWS, .name = "skip_hidden_rows", .type = LEHR_FLAG,            \
           .fallback = "false",                                                               \
           .help = "Skips a workbook's hidden rows. Those that a filter hides always count.") \
    OPTION(OPTION_SKIP_STRUCK_TEXT, .name = "skip_struck_text", .type = LEHR_FLAG,            \
           .fallback = "false",                                                               \
           .help = "Skips the rows and the text that are struck through in a workbook.")      \
    OPTION(OPTION_JOIN_MERGED_ROWS, .name = "join_merged_rows", .type = LEHR_FLAG,            \
           .fallback = "true",                                                                \
           .help = "Reads a class whose cells are merged over its lecturers' rows as one class.")

#endif
