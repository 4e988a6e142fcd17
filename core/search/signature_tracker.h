/* Gives states their signatures, and falls back when a plugin's function fails (E21). */
#ifndef LEHR_CORE_SIGNATURE_TRACKER_H
#define LEHR_CORE_SIGNATURE_TRACKER_H

#include "core/runtime/thread_state.h"

typedef struct live_signature {
    const lehr_signature *callbacks;
    void *self;
    call_site computing, updating;
} live_signature;

typedef struct signature_tracker {
    uint64_t current; /* of the current state */
    live_signature *choices;
    int32_t count;
    int32_t chosen;     /* `count` stands for the host's own hash */
    atomic_int *warned; /* how many choices any thread has warned about */
    thread_state *own;
} signature_tracker;

lehr_status signature_tracker_open(signature_tracker *signatures, thread_state *own,
                                   atomic_int *warned);
void signature_tracker_reset(signature_tracker *signatures, const lehr_value *values);

/* The signature of `move->after`. A fallback on the way changes `current` too. */
uint64_t signature_tracker_next(signature_tracker *signatures, const lehr_move *move);

/* X6: false, with the function blamed, if `current` is not what it computes afresh. */
bool signature_tracker_audit(signature_tracker *signatures, const lehr_value *values,
                             const char *occasion);

#endif
