/* Takes instances of a part through thousands of moves, as a search would, and cuts the way to any
 * flaw down to the fewest moves that still show it. */
#ifndef LEHR_CORE_WALK_H
#define LEHR_CORE_WALK_H

#include "core/conformance/moves.h"

#define WITHOUT_A_MOVE "it takes no move: the state alone shows it"

/* An instance of the part with a state of its own. Each kind's struct starts with one. */
typedef struct part_under_test {
    test_run *work;
    const struct part_checks *kind;
    thread_state own;
    thread_state spare; /* for a second instance, which the first is compared with */
    lehr_move move;
    const lehr_move *suggestion; /* a move that the part itself would make, or NULL */
} part_under_test;

/* What is particular to a kind of part. All but `open` may be NULL. Without `checking`, a step
 * makes the same calls on the instance, but may skip the costly comparison. */
typedef struct part_checks {
    size_t subject_size;
    bool (*open)(part_under_test *subject);
    void (*close)(part_under_test *subject);
    void (*reset)(part_under_test *subject);
    void (*look)(part_under_test *subject, uint64_t seed,
                 bool checking); /* at the state, before each move */
    void (*try_move)(part_under_test *subject, bool checking);
    void (*commit)(part_under_test *subject);
} part_checks;

/* What a part under test has done since its last reset. */
typedef struct script {
    lehr_value *start;
    step *steps;
    int32_t count;
} script;

/* Of `work->source`, for its share of the test's moves. */
void walk(test_run *work, const part_checks *kind);

/* part_under_test.c. A part under test that is NULL has failed the test run. */
part_under_test *part_under_test_open(test_run *work, const part_checks *kind);
void part_under_test_close(part_under_test *subject);
void part_under_test_reset(part_under_test *subject, const lehr_value *values);
/* The three parts of a step. */
void part_under_test_look(part_under_test *subject, const step *next, bool checking);
void part_under_test_try(part_under_test *subject, const step *next, bool checking);
void part_under_test_settle(part_under_test *subject, const step *next);

/* shrink.c. The script ends in the test run's flaw. It becomes a shorter one that does so too, and
 * the evidence says what it is. False if a new instance does not show the flaw. */
bool shrink(test_run *work, const part_checks *kind, script *played);

#endif
