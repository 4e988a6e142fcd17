/* One thread's part of a checkpoint. */
#ifndef LEHR_CORE_SNAPSHOT_H
#define LEHR_CORE_SNAPSHOT_H

#include "core/search/codec.h"
#include "core/search/worker.h"

void snapshot_write(codec *stream, worker *self);
/* Into an open worker, whose caches it rebuilds. `spare` has room for a state. */
void snapshot_read(codec *stream, worker *self, lehr_value *spare);

/* What a snapshot holds that does not depend on the moves, terms and settings of its solve. */
typedef struct saved_thread {
    search_progress progress;
    double temperature;
    trace trace;
    byte_span best, current; /* coded values, which point into the stream */
    lehr_random random;
} saved_thread;

/* Reads only that much. False if the snapshot is damaged. */
bool snapshot_extract(byte_span snapshot, saved_thread *saved);

static inline int32_t saved_variable_count(byte_span state) {
    return (int32_t)(state.size / sizeof(int32_t));
}

#endif
