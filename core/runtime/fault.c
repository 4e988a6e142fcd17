#include "core/runtime/fault.h"

#include <sched.h>
#include <stdio.h>

lehr_status fault_vset(fault *error, lehr_status status, const char *format, va_list arguments) {
    if (!atomic_exchange(&error->claimed, true)) {
        (void)vsnprintf(error->message, sizeof error->message, format, arguments);
        atomic_store_explicit(&error->status, status == LEHR_OK ? LEHR_BAD_PLUGIN : status,
                              memory_order_release);
    }
    /* Whoever reports an error can rely on one being visible afterwards. */
    while (fault_status(error) == LEHR_OK) {
        sched_yield();
    }
    return status;
}

lehr_status fault_set(fault *error, lehr_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fault_vset(error, status, format, arguments);
    va_end(arguments);
    return status;
}

void fault_clear(fault *error) {
    atomic_store(&error->status, LEHR_OK);
    error->message[0] = '\0';
    atomic_store(&error->claimed, false);
}

lehr_status fault_move(fault *to, fault *from) {
    const lehr_status status = fault_status(from);
    if (status != LEHR_OK) {
        fault_set(to, status, "%s", from->message);
        fault_clear(from);
    }
    return status;
}
