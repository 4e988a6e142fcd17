/* Turns a rule that an input states into a part, as a section with `rule =` would. */
#ifndef LEHR_CORE_INSTANCE_READER_H
#define LEHR_CORE_INSTANCE_READER_H

#include "core/loader/catalog.h"

/* Start with the first three set. */
typedef struct instance_reader {
    const catalog *all;
    arena *memory;
    const char *folder;       /* where a relative path starts: empty, or ending in a slash */
    struct known_rule *rules; /* those that instances have named so far */
} instance_reader;

/* Copies all that it keeps, and heeds no heading but for the weight, which is then 1 unless a key
 * gives it. A refusal starts with the origin, and has the status LEHR_BAD_SETTINGS. */
lehr_status instance_read(instance_reader *reader, const lehr_instance *given, fault *error,
                          part *made, bool *enabled);

#endif
