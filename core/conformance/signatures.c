/* Signatures: they depend on the state alone, and `update` agrees with `compute`. */
#include "core/conformance/walk.h"

typedef struct signature_under_test {
    part_under_test base;
    void *tested, *other;
} signature_under_test;

static bool open_subject(part_under_test *subject) {
    signature_under_test *own = (signature_under_test *)subject;
    const unit *source = subject->work->source;
    const lehr_create create = source->part->as.signature->create;
    return test_run_create(subject->work, &subject->own, source, create, &own->tested) &&
           test_run_create(subject->work, &subject->spare, source, create, &own->other);
}

static bool compute(test_run *work, void *self, const lehr_value *values, uint64_t *signature) {
    test_run_note(work, work->source->part, "compute");
    const bool computed = work->source->part->as.signature->compute(self, values, signature);
    if (!computed && !work->test->remark[0]) {
        test_run_append(work->test->remark, "it gave up at times; a search would use another");
    }
    return computed;
}

/* The other instance has a different past, and finds the state at another address. */
static void look(part_under_test *subject, uint64_t seed, bool checking) {
    (void)seed;
    (void)checking;
    const signature_under_test *own = (signature_under_test *)subject;
    uint64_t first = 0;
    uint64_t again = 0;
    uint64_t other = 0;
    if (compute(subject->work, own->tested, subject->move.before, &first) &&
        compute(subject->work, own->tested, subject->move.before, &again) &&
        compute(subject->work, own->other, subject->move.after, &other) &&
        (first != again || first != other)) {
        runtime_blame(subject->work->run, subject->work->source->part,
                      "it gives one state two signatures, so it depends on more than the state");
    }
}

static void try_move(part_under_test *subject, bool checking) {
    (void)checking;
    const signature_under_test *own = (signature_under_test *)subject;
    const part *source = subject->work->source->part;
    uint64_t updated = 0;
    uint64_t computed = 0;
    if (source->as.signature->update &&
        compute(subject->work, own->other, subject->move.before, &updated) &&
        compute(subject->work, own->other, subject->move.after, &computed)) {
        test_run_note(subject->work, source, "update");
        if (source->as.signature->update(own->tested, &subject->move, &updated) &&
            updated != computed) {
            runtime_blame(subject->work->run, source,
                          "`update` and `compute` give different signatures");
        }
    }
}

void examine_signature(test_run *work) {
    static const part_checks kind = {.subject_size = sizeof(signature_under_test),
                                     .open = open_subject,
                                     .look = look,
                                     .try_move = try_move};
    walk(work, &kind);
}
