/* Moves for tests: drawn without a generator, kept, and put into words. */
#ifndef LEHR_CORE_TEST_MOVES_H
#define LEHR_CORE_TEST_MOVES_H

#include "core/conformance/test_run.h"

/* A move as it is kept in a script. Only the variables and their new values count. */
typedef struct step {
    lehr_change *changes;
    int32_t count;
    bool accepted;
    uint64_t seed; /* for whatever else the step draws */
} step;

/* Gives `move` arrays of its own, and a state of zeros. */
bool move_open(test_run *work, arena *memory, lehr_move *move);
void move_jump(const test_run *work, lehr_move *move, const lehr_value *values);
/* Makes `after` the current state, and empties the move. */
void move_accept(lehr_move *move);

/* Adds a random change within the domains: to one variable if `small`, else to a few items. */
void move_draw(test_run *work, lehr_move *move, bool small);

bool step_keep(test_run *work, arena *memory, const lehr_move *move, step *kept);

static inline void step_make(const step *kept, lehr_move *move) {
    for (int32_t i = 0; i < kept->count; i++) {
        lehr_move_set(move, kept->changes[i].variable, kept->changes[i].to);
    }
}

/* Appends "A: here -> there; B: ..." for a move whose values are below their limits. */
void move_describe(test_run *work, const lehr_move *move, char *text);

#endif
