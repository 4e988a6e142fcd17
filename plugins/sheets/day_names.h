/* The names of the days in any language, from ICU, and an office's own words for them. */
#ifndef SHEETS_DAY_NAMES_H
#define SHEETS_DAY_NAMES_H

#include "clock.h"

typedef struct day_names day_names;

/* The language is like "pt", "pt-BR" or "Portuguese"; NULL or "" is English. Gives NULL if there is
 * no such language, and records that only if memory has run out. */
day_names *day_names_open(loading *load, const char *language);
/* An office's own word or letter, which wins over all others. False if it has another day. */
bool day_names_add(day_names *days, const char *word, int32_t weekday);
/* From now on, only the language's words and the office's are read. */
void day_names_exclude_others(day_names *days);
/* "Segunda-feira" */
const char *day_names_shown(const day_names *days, int32_t weekday);

/* A text is tried in each of these ways in turn, so that it never mixes two sets of letters. */
typedef enum day_spelling {
    DAYS_IN_LANGUAGE,
    DAYS_IN_ENGLISH_LETTERS,
    DAYS_IN_ANY_LANGUAGE,
    DAY_SPELLING_COUNT
} day_spelling;

/* For these two, `days` may be NULL, which reads English and Indonesian. Texts are folded. */

bool day_spelling_fits(const day_names *days, day_spelling spelling, const char *text,
                       const char *end);
/* Reads one day's name or letter, and gives the rest of the text, or NULL. */
const char *scan_day(day_names *days, day_spelling spelling, const char *text, int32_t *weekday);

/* The code of the other language whose word was read last, or NULL. It is then forgotten. */
const char *day_names_take_other_language(day_names *days);

#endif
