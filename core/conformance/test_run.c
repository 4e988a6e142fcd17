#include "core/conformance/test_run.h"

#include "core/runtime/text.h"

#include <string.h>

bool test_run_open(test_run *work, test_case *own) {
    const char *name = own->seen.name;
    /* By name, so that a test takes the same course whichever others run. */
    const uint64_t key = text_hash(TEXT_HASH_START, name, strlen(name));
    *work = (test_run){.own = own,
                       .test = &own->seen,
                       .all = own->all,
                       .run = own->all->run,
                       .source = own->source,
                       .random = {lehr_mix(own->all->seed) ^ key}};
    thread_state_open(&work->model_thread, work->run, &work->doing);
    work->model = thread_state_context(&work->model_thread, &work->run->model);
    if (!globals_copy(&work->untouched, &work->memory, own->plugin)) {
        fault_no_memory(work->run->environment.error);
    }
    return !test_run_failed(work);
}

void test_run_close(test_run *work) {
    fault *error = work->run->environment.error;
    if (test_run_failed(work)) {
        test_run_append(work->test->finding, "%s%s", error->message, work->evidence);
        fault_clear(error);
    }
    thread_state_close(&work->model_thread);
    arena_clear(&work->memory);
}

void test_run_forget_finding(test_run *work) {
    fault_clear(work->run->environment.error);
    work->evidence[0] = '\0';
}

void test_run_remark(test_run *work, const char *remark) {
    char *all = work->test->remark;
    if (!strstr(all, remark)) {
        test_run_append(all, "%s%s", all[0] ? "\n" : "", remark);
    }
}

void *test_run_alloc(test_run *work, arena *memory, size_t count, size_t size) {
    void *bytes = arena_alloc(memory, count, size);
    if (!bytes) {
        fault_no_memory(work->run->environment.error);
    }
    return bytes;
}

void test_run_note(test_run *work, const part *callee, const char *callback) {
    lehr_test *test = work->test;
    test->callee.plugin = callee->plugin;
    test->callee.kind = callee->kind;
    test->callee.name = callee->origin ? callee->as.constraint->name : callee->name;
    test->callee.callback = callback;
    test->calls++;
}

bool test_run_create(test_run *work, thread_state *own, const unit *source, lehr_create create,
                     void **self) {
    test_run_note(work, source->part, "create");
    return thread_state_create(own, source, create, self) == LEHR_OK;
}

void test_run_reset(test_run *work, const part *callee, lehr_reset reset, void *self,
                    const lehr_value *values) {
    if (reset) {
        test_run_note(work, callee, "reset");
        reset(self, values);
    }
}

void test_run_commit(test_run *work, const part *callee, lehr_commit commit, void *self,
                     const lehr_move *move) {
    if (commit) {
        test_run_note(work, callee, "commit");
        commit(self, move);
    }
}

void test_run_reset_indexes(test_run *work, const thread_state *own, const lehr_value *values) {
    for (const live_index *live = own->indexes; live; live = live->next) {
        test_run_reset(work, live->part, live->part->as.index->reset, live->self, values);
    }
}

/* Last first, as in a search. */
static void commit_from(test_run *work, const live_index *live, const lehr_move *move) {
    if (live) {
        commit_from(work, live->next, move);
        test_run_commit(work, live->part, live->part->as.index->commit, live->self, move);
    }
}

void test_run_commit_indexes(test_run *work, const thread_state *own, const lehr_move *move) {
    commit_from(work, own->indexes, move);
}

void test_run_append(char *text, const char *format, ...) {
    const size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text + used, LEHR_TEST_TEXT_SIZE - used, format, arguments);
    va_end(arguments);
}
