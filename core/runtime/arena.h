/* Memory and other resources that are all released at once. */
#ifndef LEHR_CORE_ARENA_H
#define LEHR_CORE_ARENA_H

#include <lehr/abi.h>

#include <stdarg.h>

/* Starts zeroed. Not for two threads at once. */
typedef struct arena {
    struct arena_block *newest;
} arena;

/* These give NULL when memory runs out or the size overflows. Memory comes zeroed. */
void *arena_alloc(arena *memory, size_t count, size_t size);
char *arena_format(arena *memory, const char *format, ...) LEHR_PRINTF(2, 3);
char *arena_vformat(arena *memory, const char *format, va_list arguments) LEHR_PRINTF(2, 0);

/* False if it could not be noted; the resource is then released at once. */
bool arena_defer(arena *memory, void (*release)(void *), void *resource);

/* A hash that tells whether anything was written since it was last taken. */
uint64_t arena_digest(const arena *memory);

/* Releases everything, newest first. The arena can be used again. */
void arena_clear(arena *memory);

#define ARENA_NEW(memory, type, count) ((type *)arena_alloc(memory, (size_t)(count), sizeof(type)))

#endif
