/* The languages that ICU knows, and what it calls their days. */
#ifndef SHEETS_LANGUAGES_H
#define SHEETS_LANGUAGES_H

#include "clock.h"

enum { USUAL_LANGUAGES = 8, DAY_NAME_BYTES = 96 };

/* The codes of the languages from position 0 on, English and the other usual ones first; NULL after
 * the last. */
const char *next_language(int32_t *position);
/* From "pt", "pt-BR", "Portuguese" or "português". NULL if there is no such language. */
const char *language_locale(loading *load, const char *language);

/* "Portuguese" for "pt" in "en". */
const char *language_name(loading *load, const char *code, const char *in_language);

/* The full names come first, then the short ones, and last the single letters. */
enum { FULL_WIDTHS = 2, WORD_WIDTHS = 5, ALL_WIDTHS = 6 };

typedef struct language_days {
    const char *names[ALL_WIDTHS][WEEKDAYS];
} language_days;

/* Fills the first `widths` rows. False if ICU has no days for the locale. */
bool language_read_days(loading *load, const char *locale, int32_t widths, language_days *days);

#endif
