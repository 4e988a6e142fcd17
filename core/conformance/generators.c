/* Generators: their moves stay in the domains, and depend on the state and the random numbers
 * alone. Were it otherwise, a resumed solve would take another course than an unbroken one. */
#include "core/conformance/test_search.h"
#include "core/conformance/walk.h"

#include <math.h>
#include <string.h>

enum { COMPARISON_PERIOD = 8 };

typedef struct generator_under_test {
    part_under_test base;
    test_search search;
    void *tested;
    void *fresh; /* reset before each proposal */
    lehr_move proposal, fresh_proposal;
} generator_under_test;

static const lehr_generator *callbacks_of(const part_under_test *subject) {
    return subject->work->source->part->as.generator;
}

/* A proposal starts from the part under test's state, but has an `after` of its own. */
static bool open_proposal(part_under_test *subject, lehr_move *proposal) {
    const bool opened = move_open(subject->work, &subject->own.memory, proposal);
    proposal->before = subject->move.before;
    return opened;
}

static bool open_subject(part_under_test *subject) {
    generator_under_test *own = (generator_under_test *)subject;
    test_run *work = subject->work;
    return test_search_open(&own->search, work, subject->move.before) &&
           open_proposal(subject, &own->proposal) && open_proposal(subject, &own->fresh_proposal) &&
           test_run_create(work, &subject->own, work->source, callbacks_of(subject)->create,
                           &own->tested) &&
           test_run_create(work, &subject->spare, work->source, callbacks_of(subject)->create,
                           &own->fresh);
}

static void close_subject(part_under_test *subject) {
    test_search_close(&((generator_under_test *)subject)->search);
}

static void reset(part_under_test *subject) {
    generator_under_test *own = (generator_under_test *)subject;
    test_search_reset(&own->search);
    test_run_reset(subject->work, subject->work->source->part, callbacks_of(subject)->reset,
                   own->tested, subject->move.before);
}

/* As when a solve resumes: caches come from `reset`, and what was learnt from the checkpoint. */
static void reset_fresh_instance(generator_under_test *own) {
    part_under_test *subject = &own->base;
    test_run_reset_indexes(subject->work, &subject->spare, subject->move.before);
    test_run_reset(subject->work, subject->work->source->part, callbacks_of(subject)->reset,
                   own->fresh, subject->move.before);
    const saved_block *from = subject->own.saved;
    for (saved_block *to = subject->spare.saved; from && to; from = from->next, to = to->next) {
        memcpy(to->bytes, from->bytes, from->size < to->size ? from->size : to->size);
    }
}

static bool propose(generator_under_test *own, void *self, uint64_t seed, lehr_move *proposal) {
    const test_run *work = own->base.work;
    const part *source = work->source->part;
    move_jump(work, proposal, own->base.move.after);
    own->search.random.state = seed;
    if (test_search_applies(&own->search, source, self)) {
        test_search_propose(&own->search, source, self, proposal);
    }
    return test_search_check_move(&own->search, source, proposal);
}

static void look(part_under_test *subject, uint64_t seed, bool checking) {
    generator_under_test *own = (generator_under_test *)subject;
    const bool compares = checking && seed % COMPARISON_PERIOD == 0;
    own->search.seen.temperature = pow(10, (double)(seed % 7) - 2);
    if (compares) {
        reset_fresh_instance(own);
    }
    if (!propose(own, own->tested, seed, &own->proposal)) {
        return;
    }
    subject->suggestion = own->proposal.count > 0 ? &own->proposal : NULL;
    const lehr_random left = own->search.random;
    const size_t size = (size_t)subject->work->run->problem.variable_count * sizeof(lehr_value);
    if (compares && propose(own, own->fresh, seed, &own->fresh_proposal) &&
        (left.state != own->search.random.state ||
         memcmp(own->proposal.after, own->fresh_proposal.after, size) != 0)) {
        runtime_blame(subject->work->run, subject->work->source->part,
                      "from the same state and random numbers, an instance that was just reset "
                      "proposes another move; draw from `search->random` alone, and keep what is "
                      "learnt in `alloc_saved`");
    }
}

static void commit(part_under_test *subject) {
    generator_under_test *own = (generator_under_test *)subject;
    test_run_commit(subject->work, subject->work->source->part, callbacks_of(subject)->commit,
                    own->tested, &subject->move);
    test_search_commit(&own->search, &subject->move);
}

void examine_generator(test_run *work) {
    static const part_checks kind = {.subject_size = sizeof(generator_under_test),
                                     .open = open_subject,
                                     .close = close_subject,
                                     .reset = reset,
                                     .look = look,
                                     .commit = commit};
    walk(work, &kind);
}
