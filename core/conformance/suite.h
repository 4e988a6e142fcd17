/* The conformance tests of the plugins in a runtime. They know nothing of any model. */
#ifndef LEHR_CORE_SUITE_H
#define LEHR_CORE_SUITE_H

#include "core/conformance/globals.h"
#include "core/loader/catalog.h"

#include <lehr/testing.h>

typedef struct suite suite;
struct trial;

typedef struct test_case {
    lehr_test seen; /* first, so that the caller's pointer leads here */
    suite *all;
    void (*examine)(struct trial *work);
    const loaded_plugin *plugin;
    unit *source; /* NULL for a descriptor and for the timing */
    bool wrote_while_preparing;
} test_case;

struct suite {
    arena *memory;
    const catalog *loaded;
    uint64_t seed;
    double hard_weight;
    double hang_seconds;

    globals *untouched; /* per plugin */
    runtime *run;
    lehr_value *first_state;
    lehr_indices free_variables; /* those with a choice of values */
    test_case *cases;
    int32_t case_count;
};

/* Fill in the first five fields. Call the first before the runtime is opened, and the second after.
 * The suite must not move, and lasts until `memory` is cleared. */
lehr_status suite_watch_globals(suite *all, fault *error);
lehr_status suite_make_tests(suite *all, runtime *run);

#endif
