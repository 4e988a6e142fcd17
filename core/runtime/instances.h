/* The rules that a model finds in its input, from `add_instance` until they are prepared. */
#ifndef LEHR_CORE_INSTANCES_H
#define LEHR_CORE_INSTANCES_H

#include "core/loader/instance_reader.h"

typedef struct instance_part {
    part part;
    struct instance_part *next;
} instance_part;

/* How many instances of one rule were refused. */
typedef struct refusal_count {
    char rule[80];
    int64_t count;
} refusal_count;

enum { MOST_REFUSED_RULES = 20 };

/* Starts zeroed. */
typedef struct instance_store {
    const char *input; /* while the model loads */
    instance_reader reader;
    instance_part *first, *last;
    int32_t count;
    refusal_count refused[MOST_REFUSED_RULES + 1]; /* the last is for all further rules */
    fault first_error;                             /* of an instance that is not lenient */
    int32_t unused_weights;                        /* how many have had one */
} instance_store;

/* Once the problem is loaded. */
lehr_status instances_check_items(const runtime *run);

/* Records an instance's error so that it names the origin once. Bad settings are bad input here. */
lehr_status instance_fail(const runtime *run, const part *instance, lehr_status status,
                          const char *message);

/* If the input is to blame, takes the error away and gives true, so that the other instances are
 * read too. For a lenient instance it becomes a warning. Only a rule's first few are logged. */
bool instance_set_aside(runtime *run, const char *rule, bool lenient, fault *error);
/* Once all are prepared, or `status` has ended that: counts the rest, and fails with the first
 * error of an instance that is not lenient. */
lehr_status instances_sum_up_refusals(runtime *run, lehr_status status);

#endif
