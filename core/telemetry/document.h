/* Building JSON. NULL stands for "out of memory" and spreads upwards, so one check suffices. */
#ifndef LEHR_CORE_DOCUMENT_H
#define LEHR_CORE_DOCUMENT_H

#include "core/runtime/arena.h"

#include <jansson.h>

/* Bytes that are not UTF-8 become U+FFFD, and NULL becomes null. */
json_t *document_text(const char *text);
/* null unless it is finite. */
json_t *document_number(double number);
json_t *document_words(const char *const *words, int32_t count);

/* These take over both arguments, and give back the first. */
json_t *document_append(json_t *array, json_t *item);
json_t *document_set(json_t *object, const char *key, json_t *value);
json_t *document_merge(json_t *object, json_t *more);

/* The text, indented or on one line; NULL if `document` is, or memory runs out. */
const char *document_print(arena *memory, const json_t *document, bool indented);

#endif
