#include "core/runtime/arena.h"

#include <lehr/random.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* One allocation each, so that the sanitizers see every bound. */
typedef struct arena_block {
    struct arena_block *older;
    void (*release)(void *);
    void *resource;
    size_t size;
    max_align_t bytes[];
} arena_block;

void *arena_alloc(arena *memory, size_t count, size_t size) {
    size_t total = 0;
    if (__builtin_mul_overflow(count, size, &total) || total > PTRDIFF_MAX - sizeof(arena_block)) {
        return NULL;
    }
    arena_block *block = calloc(1, sizeof(arena_block) + total);
    if (!block) {
        return NULL;
    }
    block->size = total;
    block->older = memory->newest;
    memory->newest = block;
    return block->bytes;
}

char *arena_vformat(arena *memory, const char *format, va_list arguments) {
    va_list copy;
    va_copy(copy, arguments);
    const int length = vsnprintf(NULL, 0, format, copy);
    va_end(copy);
    char *text = length < 0 ? NULL : arena_alloc(memory, (size_t)length + 1, 1);
    if (text) {
        (void)vsnprintf(text, (size_t)length + 1, format, arguments);
    }
    return text;
}

char *arena_format(arena *memory, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(memory, format, arguments);
    va_end(arguments);
    return text;
}

bool arena_defer(arena *memory, void (*release)(void *), void *resource) {
    if (!arena_alloc(memory, 0, 0)) {
        release(resource);
        return false;
    }
    memory->newest->release = release;
    memory->newest->resource = resource;
    return true;
}

uint64_t arena_digest(const arena *memory) {
    uint64_t digest = 0;
    for (const arena_block *block = memory->newest; block; block = block->older) {
        for (size_t at = 0; at < block->size; at += sizeof digest) {
            uint64_t word = 0;
            const size_t left = block->size - at;
            memcpy(&word, (const char *)block->bytes + at, left < sizeof word ? left : sizeof word);
            digest += word ? lehr_mix(word + lehr_mix((uintptr_t)block + at)) : 0;
        }
    }
    return digest;
}

void arena_clear(arena *memory) {
    while (memory->newest) {
        arena_block *block = memory->newest;
        memory->newest = block->older;
        if (block->release) {
            block->release(block->resource);
        }
        free(block);
    }
}
