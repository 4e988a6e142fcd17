#include "core/conformance/libc_state.h"

#include <malloc.h>
#include <stdlib.h>
#include <string.h>

/* A sanitizer has a heap of its own. */
/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
extern size_t __sanitizer_get_current_allocated_bytes(void) __attribute__((weak));

/* The C library counts the small blocks in a thread's cache as in use, so this fills the cache. */
static void fill_thread_cache(void) {
    enum { SMALLEST = 24, STEP = 16, LARGEST = 1032, COUNT = 16 };
    void *volatile blocks[COUNT];
    for (size_t size = SMALLEST; size <= LARGEST; size += STEP) {
        for (int32_t i = 0; i < COUNT; i++) {
            blocks[i] = malloc(size);
        }
        for (int32_t i = 0; i < COUNT; i++) {
            free(blocks[i]);
        }
    }
}

size_t heap_in_use(void) {
    if (__sanitizer_get_current_allocated_bytes) {
        return __sanitizer_get_current_allocated_bytes();
    }
    fill_thread_cache();
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

void rand_watch_begin(rand_watch *watch) {
    watch->previous = initstate(1, (char *)watch->state, sizeof watch->state);
    memcpy(watch->untouched, watch->state, sizeof watch->state);
}

bool rand_watch_end(rand_watch *watch) {
    const bool was_called = memcmp(watch->untouched, watch->state, sizeof watch->state) != 0;
    setstate(watch->previous);
    return was_called;
}
