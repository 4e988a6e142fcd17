/* One thread's part of a checkpoint. */
#ifndef LEHR_CORE_SNAPSHOT_H
#define LEHR_CORE_SNAPSHOT_H

#include "core/search/codec.h"
#include "core/search/worker.h"

void snapshot_write(codec *stream, worker *self);
/* Into an open worker, whose caches it rebuilds. `spare` has room for a state. */
void snapshot_read(codec *stream, worker *self, lehr_value *spare);

#endif
