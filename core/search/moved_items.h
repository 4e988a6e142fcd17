/* For a repair: which items differ from the given solution. */
#ifndef LEHR_CORE_MOVED_ITEMS_H
#define LEHR_CORE_MOVED_ITEMS_H

#include "core/runtime/thread_state.h"

typedef struct moved_items {
    const lehr_problem *problem;
    int32_t *differing;   /* per item: how many of its variables differ */
    bool *forced;         /* per item: a given value is outside its domain, so it has to move */
    uint64_t *returnable; /* a bit for each item that has moved without having to */
    int32_t moved, forced_count;
    int32_t *variables; /* item i has those from starts[i] to below starts[i + 1] */
    int32_t *starts;
} moved_items;

lehr_status moved_items_open(moved_items *tracker, thread_state *own);
void moved_items_reset(moved_items *tracker, const lehr_value *values);
void moved_items_commit(moved_items *tracker, const lehr_move *move);

/* By how much a move would change `moved`. */
int32_t moved_items_change(moved_items *tracker, const lehr_move *move);

static inline lehr_indices moved_items_variables(const moved_items *tracker, int32_t item) {
    return (lehr_indices){tracker->variables + tracker->starts[item],
                          tracker->starts[item + 1] - tracker->starts[item]};
}

/* The built-in move that puts items back. Its instance is a `moved_items`. */
extern const part return_move;

#endif
