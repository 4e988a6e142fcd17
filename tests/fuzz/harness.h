/* One libFuzzer program serves every target, through the calls that the `lehr` command makes.
 * It runs in a scratch folder that tests/fuzz/run has prepared. */
#ifndef LEHR_FUZZ_HARNESS_H
#define LEHR_FUZZ_HARNESS_H

#include <lehr/lehr.h>

typedef struct bytes {
    const char *at;
    size_t size;
} bytes;

typedef struct target target;
struct target {
    const char *name;
    const char *preset;
    const char *const *plugins;
    void (*run)(const target *self, lehr_solver *solver, bytes data);
    const char *problem; /* for a target that reads solutions: what they are solutions to */
};

/* NULL if there is none of that name. */
const target *target_named(const char *name);

/* A solver with the target's preset and plugins. */
lehr_solver *solver_for(const target *chosen);

void require(bool condition, const char *what);
/* Refusing the data is fine. Blaming a plugin or giving no reason is a finding; so is any refusal
 * while LEHR_FUZZ_SEEDS is set, for a seed that is refused leads nowhere. */
void expect_clean(const lehr_solver *solver, lehr_status status);
void save(const char *path, bytes content);

void fuzz_checkpoint(const target *self, lehr_solver *solver, bytes data);

#endif
