/* A trial is one test at work. Every flaw is recorded as the runtime's fault, whether a trial or
 * the runtime itself finds it, and becomes the test's finding when the trial closes. */
#ifndef LEHR_CORE_TRIAL_H
#define LEHR_CORE_TRIAL_H

#include "core/conformance/suite.h"
#include "core/runtime/thread_state.h"

typedef struct trial {
    activity doing;
    test_case *own;
    lehr_test *test;
    const suite *all;
    runtime *run;
    const unit *source;
    lehr_random random;
    arena memory;
    thread_state speaker; /* for the model's `describe` */
    lehr_context *model;
    globals untouched;
    bool has_charged;                   /* a constraint has cost something in some state */
    char evidence[LEHR_TEST_TEXT_SIZE]; /* lines that follow the fault's message */
} trial;

/* Close it in either case. */
bool trial_open(trial *work, test_case *own);
void trial_close(trial *work);

static inline bool trial_failed(const trial *work) {
    return fault_status(work->run->environment.error) != LEHR_OK;
}

/* For when its real cause has been found. */
void trial_forget_finding(trial *work);

/* Whether a constraint or a fold is scored by a rung, from the answers of rules' judges. */
static inline bool unit_has_judges(const runtime *run, const unit *source) {
    const unit *rule =
        source->members.count > 0 ? &run->constraints.at[source->members.at[0]] : source;
    return rule->part->as.constraint->rung != NULL;
}

/* Zeroed memory; NULL fails the trial. */
void *trial_alloc(trial *work, arena *memory, size_t count, size_t size);

/* Says which callback comes next, in case it does not return. */
void trial_note(trial *work, const part *callee, const char *callback);

/* Each of these notes the call, and does nothing for a callback that is NULL. */
bool trial_create(trial *work, thread_state *own, const unit *source, lehr_create create,
                  void **self);
void trial_reset(trial *work, const part *callee, lehr_reset reset, void *self,
                 const lehr_value *values);
void trial_commit(trial *work, const part *callee, lehr_commit commit, void *self,
                  const lehr_move *move);
void trial_reset_indexes(trial *work, const thread_state *own, const lehr_value *values);
void trial_commit_indexes(trial *work, const thread_state *own, const lehr_move *move);

/* Adds to the test's remark, unless it says so already. */
void trial_remark(trial *work, const char *remark);

/* Appends what fits to a text of LEHR_TEST_TEXT_SIZE. */
void trial_append(char *text, const char *format, ...) LEHR_PRINTF(2, 3);

/* The kinds of test; each has a file. */
void examine_descriptor(trial *work);
void examine_scorer(trial *work);
void examine_generator(trial *work);
void examine_signature(trial *work);
void examine_costs(trial *work);

#endif
