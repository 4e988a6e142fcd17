/* What a part can change in the C library without a trace in its own memory. */
#ifndef LEHR_CORE_LIBC_STATE_H
#define LEHR_CORE_LIBC_STATE_H

#include <lehr/abi.h>

/* The bytes that malloc has handed out and not got back. Only differences mean anything. */
size_t heap_in_use(void);

enum { RAND_STATE_WORDS = 8 };

typedef struct rand_watch {
    int32_t state[RAND_STATE_WORDS], untouched[RAND_STATE_WORDS];
    char *previous;
} rand_watch;

/* The watch must not move until it is ended. That tells whether rand or random was called. */
void rand_watch_begin(rand_watch *watch);
bool rand_watch_end(rand_watch *watch);

#endif
