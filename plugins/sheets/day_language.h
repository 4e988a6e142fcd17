/* In which language, and with which letters, a column names its days. */
#ifndef SHEETS_DAY_LANGUAGE_H
#define SHEETS_DAY_LANGUAGE_H

#include "day_pattern.h"

typedef struct day_guess {
    const char *language;  /* "pt"; "en" if English reads as many cells */
    const char *day_words; /* for the setting of that name; NULL if none are needed */
    int32_t read;          /* how many of the cells have days */
} day_guess;

/* The cells are distinct and not folded, and may hold times too. */
bool guess_day_language(loading *load, const char *const *cells, int32_t count, day_guess *guess);

/* Adds to `days` an item of `day_words`, such as "A Tuesday" or "A = martes", whose day is read by
 * `usual`. False if it is not like that, or if the word has another day already. */
bool day_names_define(loading *load, day_names *days, day_names *usual, const char *item);

#endif
