/* The first error of an operation, whichever thread meets it. */
#ifndef LEHR_CORE_FAULT_H
#define LEHR_CORE_FAULT_H

#include <lehr/abi.h>

#include <stdarg.h>
#include <stdatomic.h>

enum { FAULT_MESSAGE_SIZE = 2048 };

/* Starts zeroed. */
typedef struct fault {
    atomic_bool claimed;
    _Atomic lehr_status status; /* set once the message is complete */
    char message[FAULT_MESSAGE_SIZE];
} fault;

/* These record the error unless there is one already, and return `status`. */
lehr_status fault_set(fault *error, lehr_status status, const char *format, ...) LEHR_PRINTF(3, 4);
lehr_status fault_vset(fault *error, lehr_status status, const char *format, va_list arguments)
    LEHR_PRINTF(3, 0);

static inline lehr_status fault_no_memory(fault *error) {
    fault_set(error, LEHR_NO_MEMORY, "out of memory");
    return LEHR_NO_MEMORY;
}

static inline lehr_status fault_status(const fault *error) {
    return atomic_load_explicit(&error->status, memory_order_acquire);
}

void fault_clear(fault *error);

/* Records the error of `from`, if it has one, in `to`; clears it, and gives its status. */
lehr_status fault_move(fault *to, fault *from);

#endif
