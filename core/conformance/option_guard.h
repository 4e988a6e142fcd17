/* Notices a part that reads more options than it declares. Each part gets a copy of its settings
 * that ends where a page without access begins. */
#ifndef LEHR_CORE_OPTION_GUARD_H
#define LEHR_CORE_OPTION_GUARD_H

#include "core/loader/catalog.h"

typedef struct guarded_options {
    const part *reader;
    bool of_plugin; /* these are the plugin's options, and not the part's own */
    int32_t declared;
    volatile int32_t read; /* the position that was read beyond those, or -1 */
    unsigned char *start, *page;
    size_t page_size;
    struct guarded_options *next;
} guarded_options;

/* Start with the first two set. */
typedef struct option_guard {
    arena *memory;
    const catalog *loaded;
    guarded_options *first;
    /* If set, it hears of a crash through a NULL pointer, just before the crash goes its way. */
    void (*on_null)(void *listener);
    void *listener;
} option_guard;

/* For runtime_environment.inspect. A part that cannot be guarded keeps its settings as they are. */
void option_guard_inspect(void *guard, const part *reader, lehr_context *context);

/* A guarded part must run between these two, on their thread. They handle SIGSEGV meanwhile. */
void option_guard_begin(option_guard *guard);
void option_guard_end(void);

/* A read by this part or by another instance of its rule, or NULL. */
const guarded_options *option_guard_finding(const option_guard *guard, const part *reader);

/* What a judge that crashes through a NULL pointer has most likely done. */
#define NULL_POINTER_HINT \
    "it followed a NULL pointer: a judge is given NULL for whatever its `.reads` leaves out"

#endif
