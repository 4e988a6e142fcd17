/* The conformance tests of the plugins in a runtime. They know nothing of any model. */
#ifndef LEHR_CORE_SUITE_H
#define LEHR_CORE_SUITE_H

#include "core/conformance/globals.h"
#include "core/conformance/option_guard.h"

#include <lehr/testing.h>

typedef struct suite suite;
struct test_run;

enum { SAMPLE_SIZE = 4 };

typedef struct test_case {
    lehr_test seen; /* first, so that the caller's pointer leads here */
    suite *all;
    void (*examine)(struct test_run *work);
    const loaded_plugin *plugin;
    unit *source; /* NULL for a descriptor and for the timing */
    /* Above 0, the test is of all the input's instances of a rule, and `source` is the first. */
    int32_t instance_count;
    unit *sample[SAMPLE_SIZE]; /* what it tries */
    int32_t sample_count;
    bool wrote_while_preparing;
} test_case;

struct suite {
    arena *memory;
    const catalog *loaded;
    uint64_t seed;
    double hard_weight;
    double hang_seconds;
    option_guard guard;

    globals *untouched; /* per plugin */
    runtime *run;
    lehr_value *first_state;
    lehr_indices free_variables; /* those with a choice of values */
    test_case *cases;
    int32_t case_count;
};

/* Fill in the first six fields. Call the first before the runtime is opened, and the second after.
 * The suite must not move, and lasts until `memory` is cleared. */
lehr_status suite_watch_globals(suite *all, fault *error);
lehr_status suite_make_tests(suite *all, runtime *run);

/* instance_sample.c */
/* For an instance the name of its rule, which under a heading is not its own. */
const char *unit_rule_name(const unit *source);
/* The names of its members' rules, each once. */
const char *fold_name(const suite *all, const unit *fold);
bool case_covers(const test_case *own, const unit *source);
/* The first instance, the largest, and a random soft and hard one. */
void case_draw_sample(test_case *own);

#endif
