/* What the cells of a column look like. */
#ifndef CAMPUS_VALUES_H
#define CAMPUS_VALUES_H

#include "plugins/sheets/day_language.h"
#include "plugins/sheets/day_pattern.h"
#include "plugins/sheets/grid.h"
#include "plugins/sheets/names.h"

/* A cell may be of several kinds: "101" is a count, a text and, at a pinch, a clock time. */
typedef enum value_kind {
    VALUE_ANY,
    VALUE_TEXT,  /* anything but a date, a yes or no in words, or what is plainly a time */
    VALUE_WORDS, /* a text with letters */
    VALUE_CODE,  /* a short text with letters and digits */
    VALUE_COUNT,
    VALUE_ORDINAL, /* a small number, also in Roman numerals */
    VALUE_MEETINGS,
    VALUE_LENGTH,
    VALUE_FLAG,
    VALUE_SHIFT,
    VALUE_WEEKS,
    VALUE_WINDOWS,
    VALUE_DAYS,
    VALUE_CLOCK,
    VALUE_RANGE, /* of times, with or without days */
    VALUE_DAYS_AND_RANGE,
    VALUE_PLAIN_TIME, /* a clock time or a range that can be nothing else */
    VALUE_DATE,
    VALUE_KIND_COUNT
} value_kind;

typedef struct distinct_value {
    const char *text;
    int32_t rows;
} distinct_value;

/* Placeholders such as "TBA" count as empty. */
typedef struct column_values {
    names index; /* of `distinct` */
    distinct_value *distinct;
    int32_t distinct_count, filled;
    int64_t bytes;
    int32_t examined, of_kind[VALUE_KIND_COUNT]; /* in rows */
    day_guess days;
    day_names *day_names;
} column_values;

bool values_add(loading *load, column_values *values, const char *cell);
/* Finds the kinds of at most so many of the distinct values. They are read with `usual` day names,
 * or in the language that suits them if `may_be_days`. */
bool values_examine(loading *load, column_values *values, int32_t most, day_names *usual,
                    bool may_be_days);

/* In per cent of the rows that were examined; 0 for an empty column. */
static inline int32_t values_share(const column_values *values, value_kind kind) {
    return values->examined ? (int32_t)(100LL * values->of_kind[kind] / values->examined) : 0;
}

/* How many per cent of the rows of `values` hold, alone or first in a list, one of `others`. */
int32_t values_overlap(loading *load, const column_values *values, const column_values *others);
/* The largest number with which a cell starts. */
int32_t values_largest(const column_values *values);

/* What parts the meetings in one cell. */
#define MEETING_SEPARATORS ";\r\n"

#endif
