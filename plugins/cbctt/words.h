/* A text file as words between white space, each with its line. */
#ifndef LEHR_CBCTT_WORDS_H
#define LEHR_CBCTT_WORDS_H

#include <lehr/host.h>

typedef struct word {
    const char *text;
    int32_t line;
} word;

/* After the last word comes one with an empty text, on the same line. */
typedef struct word_list {
    const word *at;
    int32_t count;
} word_list;

/* Refuses a file that is not text in UTF-8 or UTF-16. */
lehr_status words_read(lehr_context *context, const char *path, word_list *words);

/* False unless the text is a whole number. One beyond int64_t is clamped. */
bool word_number(const char *text, int64_t *number);

#endif
