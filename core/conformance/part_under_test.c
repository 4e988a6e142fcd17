#include "core/conformance/walk.h"

#include <stdlib.h>

part_under_test *part_under_test_open(test_run *work, const part_checks *kind) {
    part_under_test *subject = calloc(1, kind->subject_size);
    if (!subject) {
        fault_no_memory(work->run->environment.error);
        return NULL;
    }
    *subject = (part_under_test){.work = work, .kind = kind};
    thread_state_open(&subject->own, work->run, &work->doing);
    thread_state_open(&subject->spare, work->run, &work->doing);
    if (!move_open(work, &subject->own.memory, &subject->move) || !kind->open(subject)) {
        part_under_test_close(subject);
        return NULL;
    }
    return subject;
}

void part_under_test_close(part_under_test *subject) {
    if (subject) {
        if (subject->kind->close) {
            subject->kind->close(subject);
        }
        thread_state_close(&subject->spare);
        thread_state_close(&subject->own);
        free(subject);
    }
}

void part_under_test_reset(part_under_test *subject, const lehr_value *values) {
    subject->work->test->occasion[0] = '\0';
    test_run_append(subject->work->test->occasion, WITHOUT_A_MOVE);
    move_jump(subject->work, &subject->move, values);
    test_run_reset_indexes(subject->work, &subject->own, subject->move.before);
    if (subject->kind->reset) {
        subject->kind->reset(subject);
    }
}

void part_under_test_look(part_under_test *subject, const step *next, bool checking) {
    subject->work->test->occasion[0] = '\0';
    subject->suggestion = NULL;
    if (subject->kind->look && !test_run_failed(subject->work)) {
        subject->kind->look(subject, next->seed, checking);
    }
}

static void note_move(part_under_test *subject) {
    char *occasion = subject->work->test->occasion;
    occasion[0] = '\0';
    test_run_append(occasion, "the move: ");
    move_describe(subject->work, &subject->move, occasion);
}

void part_under_test_try(part_under_test *subject, const step *next, bool checking) {
    step_make(next, &subject->move);
    if (subject->move.count > 0 && subject->kind->try_move && !test_run_failed(subject->work)) {
        note_move(subject);
        subject->kind->try_move(subject, checking);
    }
}

void part_under_test_settle(part_under_test *subject, const step *next) {
    if (!next->accepted || subject->move.count == 0 || test_run_failed(subject->work)) {
        lehr_move_clear(&subject->move);
        return;
    }
    note_move(subject);
    if (subject->kind->commit) {
        subject->kind->commit(subject);
    }
    test_run_commit_indexes(subject->work, &subject->own, &subject->move);
    move_accept(&subject->move);
}
