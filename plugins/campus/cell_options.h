/* The options of [plugin:campus] about how cells are read, each as OPTION(index, fields of a
 * lehr_option). */
#ifndef CAMPUS_CELL_OPTIONS_H
#define CAMPUS_CELL_OPTIONS_H

#include "plugins/sheets/answers.h"

enum { COMMAS_AUTO, COMMAS_SEPARATE, COMMAS_IN_NAMES };

#define CELL_OPTIONS(OPTION)                                                                     \
    OPTION(OPTION_LANGUAGE, .name = "language",                                                  \
           .help = "The language in which days are read and shown, such as pt or Portuguese. "   \
                   "Unset, it is English.")                                                      \
    OPTION(OPTION_DAY_WORDS, .name = "day_words", .type = LEHR_ITEMS,                            \
           .help =                                                                               \
               "Your own words or letters for days, each with its day: A Tuesday, M Wednesday.") \
    OPTION(OPTION_WINDOWS_SHARE_DAYS, .name = "windows_share_days", .type = LEHR_FLAG,           \
           .fallback = "false",                                                                  \
           .help = "Time windows share their days across commas, so that `Mon 9-12, 14-16` is "  \
                   "all on Monday.")                                                             \
    OPTION(OPTION_DEFAULT_SHIFT, .name = "default_shift",                                        \
           .help = "The shift of a class that names none, or `any`. Unset, it is the first; "    \
                   "without a column of shifts and without `shifts`, it is `any`.")              \
    OPTION(OPTION_NOBODY, .name = "nobody", .type = LEHR_ITEMS, .fallback = USUAL_NOBODY,        \
           .help = "What stands in place of a lecturer where there is none yet.")                \
    OPTION(OPTION_LECTURER_COMMAS, .name = "lecturer_commas", .type = LEHR_CHOICE,               \
           .fallback = "auto", .words = LEHR_WORDS("auto", "separate", "name"),                  \
           .help = "Whether a comma separates lecturers, or is part of a name such as "          \
                   "`Smith, John`.")                                                             \
    OPTION(OPTION_GLOBAL_COHORTS, .name = "global_cohorts", .type = LEHR_FLAG,                   \
           .help = "A cohort's name means the same students in every programme. Unset, it does " \
                   "not, and a name that several programmes use gets a warning.")                \
    OPTION(OPTION_LOOSE_COHORT_NAMES, .name = "loose_cohort_names", .type = LEHR_FLAG,           \
           .fallback = "false",                                                                  \
           .help = "`CS-1A & CS-1B` and `CS-1A/B` are two cohorts, and `CS 1B` is `CS-1B`.")     \
    OPTION(OPTION_JOIN_COHORT_COLUMNS, .name = "join_cohort_columns", .type = LEHR_FLAG,         \
           .fallback = "false",                                                                  \
           .help = "The columns of `class_cohorts` are parts of one name: 1 and A are 1-A.")

#endif
