/* Names as settings compare them: in any ASCII letter case, whatever the locale. */
#ifndef LEHR_CORE_NAMES_H
#define LEHR_CORE_NAMES_H

#include <lehr/abi.h>

bool names_equal(const char *a, const char *b);

/* The same for names that are equal. */
uint64_t name_hash(const char *name);

/* What follows `prefix` in `name`, or NULL if it starts otherwise. */
const char *name_after(const char *name, const char *prefix);

/* Whether an option of this name holds a password, a token or the like. */
bool name_is_secret(const char *name);
#define MASKED_SECRET "***"

/* Finds the valid name that is nearest to a wrong one. Start with `wrong` alone set. */
typedef struct nearest {
    const char *wrong;
    const char *name; /* NULL until one is offered */
    int32_t distance;
} nearest;

void nearest_offer(nearest *search, const char *valid);

#endif
