/* A test run is one test at work. Every flaw is recorded as the runtime's fault, whether a test run
 * or the runtime itself finds it, and becomes the test's finding when the test run closes. */
#ifndef LEHR_CORE_TEST_RUN_H
#define LEHR_CORE_TEST_RUN_H

#include "core/conformance/suite.h"
#include "core/runtime/thread_state.h"

typedef struct test_run {
    activity doing;
    test_case *own;
    lehr_test *test;
    const suite *all;
    runtime *run;
    const unit *source;
    lehr_random random;
    arena memory;
    thread_state model_thread; /* for the model's `describe` */
    lehr_context *model;
    globals untouched;
    bool has_charged;                   /* a constraint has cost something in some state */
    char evidence[LEHR_TEST_TEXT_SIZE]; /* lines that follow the fault's message */
} test_run;

/* Close it in either case. */
bool test_run_open(test_run *work, test_case *own);
void test_run_close(test_run *work);

static inline bool test_run_failed(const test_run *work) {
    return fault_status(work->run->environment.error) != LEHR_OK;
}

/* For when its real cause has been found. */
void test_run_forget_finding(test_run *work);

/* Whether a constraint or a fold is scored by a rung, from the answers of rules' judges. */
static inline bool unit_has_judges(const runtime *run, const unit *source) {
    const unit *rule =
        source->members.count > 0 ? &run->constraints.at[source->members.at[0]] : source;
    return rule->part->as.constraint->rung != NULL;
}

/* Zeroed memory; NULL fails the test run. */
void *test_run_alloc(test_run *work, arena *memory, size_t count, size_t size);

/* Says which callback comes next, in case it does not return. */
void test_run_note(test_run *work, const part *callee, const char *callback);

/* Each of these notes the call, and does nothing for a callback that is NULL. */
bool test_run_create(test_run *work, thread_state *own, const unit *source, lehr_create create,
                     void **self);
void test_run_reset(test_run *work, const part *callee, lehr_reset reset, void *self,
                    const lehr_value *values);
void test_run_commit(test_run *work, const part *callee, lehr_commit commit, void *self,
                     const lehr_move *move);
void test_run_reset_indexes(test_run *work, const thread_state *own, const lehr_value *values);
void test_run_commit_indexes(test_run *work, const thread_state *own, const lehr_move *move);

/* Adds to the test's remark, unless it says so already. */
void test_run_remark(test_run *work, const char *remark);

/* Appends what fits to a text of LEHR_TEST_TEXT_SIZE. */
void test_run_append(char *text, const char *format, ...) LEHR_PRINTF(2, 3);

/* The kinds of test; each has a file. */
void examine_descriptor(test_run *work);
void examine_scorer(test_run *work);
void examine_generator(test_run *work);
void examine_signature(test_run *work);
void examine_costs(test_run *work);

#endif
