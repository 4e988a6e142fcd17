/* Text as people type it: stray spaces, any letter case, accents composed or not. */
#ifndef SHEETS_TEXT_H
#define SHEETS_TEXT_H

#include "loading.h"

#include <lehr/timetable_text.h>

static inline bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

static inline size_t count_letters(const char *folded) {
    return strspn(folded, "abcdefghijklmnopqrstuvwxyz");
}

static inline const char *skip_spaces(const char *text) {
    return text + strspn(text, " ");
}

/* Whether the first bytes of a text are one of some words with spaces between. */
bool is_among(const char *text, size_t length, const char *words);

/* Scanners give the rest of a folded text, or NULL if it does not start with what they read. */

/* A whole number up to `most`. */
const char *scan_digits(const char *text, int32_t most, int32_t *number);
/* The "-" or "to" of a range, and the spaces around it. */
const char *scan_dash(const char *text);

/* These give "" on failure, which is recorded. */

/* A copy without the blanks at its ends, and with accents composed. */
const char *text_clean(loading *load, const char *bytes, size_t size);
/* For comparing: in lower case, with plain digits, hyphens and single spaces. */
const char *text_fold(loading *load, const char *text);
/* For comparing headers and sheet names: folded, and without spaces and punctuation. */
const char *text_key(loading *load, const char *text);
const char *text_without_accents(loading *load, const char *word);
/* A number as a spreadsheet shows it. */
const char *text_of_number(loading *load, double number);
/* The same for a number in writing: 1.1000000000000001 is 1.1, and 2.5E1 is 25. Other text stays.
 */
const char *text_as_shown(loading *load, const char *text);

/* Cuts the next item that is not blank off a list, in place. NULL at the end. */
char *text_next_item(char **rest, const char *separators);
/* Cuts the next choice off a folded text such as "odd or even", in place. NULL at the end. */
char *text_next_choice(char **rest);
/* A copy in which `;`, `/`, line breaks and the joining words have become commas. */
char *text_with_commas(loading *load, const char *list, const lehr_setting *joining_words);

/* The start of a text, on one line, for a message. */
lehr_phrase text_excerpt(const char *text);

#endif
