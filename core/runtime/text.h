/* Text files as editors save them, and names as people mistype them. */
#ifndef LEHR_CORE_TEXT_H
#define LEHR_CORE_TEXT_H

#include "core/runtime/arena.h"
#include "core/runtime/fault.h"

typedef struct byte_span {
    const unsigned char *at;
    size_t size;
} byte_span;

/* A file as it is. Gives an errno value. */
int read_bytes(arena *memory, const char *path, byte_span *content);

/* As lehr_host.read_text. On failure it records `blame`, or LEHR_NO_MEMORY, and gives NULL. */
char *text_read_file(arena *memory, const char *path, size_t max_size, size_t *size, fault *error,
                     lehr_status blame);

/* The length of the well-formed UTF-8 character at `text`, or 0. */
size_t utf8_length(const char *text);

/* Whatever the locale. */
static inline int ascii_lower(char letter) {
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

/* As lehr_host.name_distance. */
int32_t text_distance(const char *a, const char *b);

/* What follows "ORIGIN: " if the text starts with that, else all of it. `origin` may be NULL. */
const char *text_after_origin(const char *text, const char *origin);

/* Continues a 64-bit FNV-1a hash that began at TEXT_HASH_START. Stored files depend on it. */
uint64_t text_hash(uint64_t hash, const void *bytes, size_t size);
#define TEXT_HASH_START UINT64_C(0xcbf29ce484222325)

#endif
