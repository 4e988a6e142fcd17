/* Conformance tests of plugins, as lehr_prepare_tests makes them and `lehr plugin test` runs them.
 */
#ifndef LEHR_TESTING_H
#define LEHR_TESTING_H

#include <lehr/abi.h>

#define LEHR_TEST_TEXT_SIZE 4096

/* A test lies in memory that a forked child shares with its parent. So the child can run it, and
 * the parent can see how it went, or where it crashed or hangs. Run tests in order, each once. */
typedef struct lehr_test lehr_test;
struct lehr_test {
    uint32_t size;
    lehr_test *next;
    /* The kind is "descriptor", "constraint", "fold", "move" or "signature". The last test is of
     * the kind "timing", belongs to the plugin "", and fills in the costs of the others. */
    const char *plugin, *kind, *name;
    uint64_t seed;        /* [annealing] seed, or one that was drawn */
    double hang_seconds;  /* how long one call into a plugin may take */
    int64_t wanted_moves; /* yours to set; 0 is a few thousand, or what fits into a few seconds */
    void (*run)(lehr_test *test);

    /* While it runs: the last call into a plugin, and the move or state concerned. */
    volatile uint64_t calls;
    struct {
        const char *plugin, *kind, *name, *callback; /* NULL before the first call */
    } callee;
    char occasion[LEHR_TEST_TEXT_SIZE];

    /* Lines of text. Write a finding yourself for a test that does not return: later tests leave
     * out a part that has one. A remark is no failure. */
    char finding[LEHR_TEST_TEXT_SIZE], remark[LEHR_TEST_TEXT_SIZE];
    int64_t moves; /* how many it tried */
    /* For one call, and averaged over all iterations of a search. The constraints in a fold each
     * get an equal share of its cost. */
    bool is_timed;
    double nanoseconds, nanoseconds_per_iteration;
};

#endif
