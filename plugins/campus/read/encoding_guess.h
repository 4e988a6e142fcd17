/* Which encoding a text is likely to be in. */
#ifndef CAMPUS_ENCODING_GUESS_H
#define CAMPUS_ENCODING_GUESS_H

#include <stdbool.h>
#include <stddef.h>

/* For a text that is not UTF-8: a name that iconv knows, or NULL. A few words are weak evidence, so
 * show the user what the guess gives. */
const char *encoding_guess(const char *text, size_t size);

/* Whether what can be read as UTF-8 is a jumble of alphabets, as other encodings give by chance. */
bool encoding_is_utf8_by_chance(const char *text, size_t size);

#endif
