/* For a repair: which items differ from the given solution. */
#ifndef LEHR_CORE_DEPARTURES_H
#define LEHR_CORE_DEPARTURES_H

#include "core/runtime/strand.h"

typedef struct departures {
    const lehr_problem *problem;
    int32_t *differing;   /* per item: how many of its variables differ */
    bool *forced;         /* per item: a given value is outside its domain, so it has to move */
    uint64_t *returnable; /* a bit for each item that has moved without having to */
    int32_t moved, forced_count;
    int32_t *variables; /* item i has those from starts[i] to below starts[i + 1] */
    int32_t *starts;
} departures;

lehr_status departures_open(departures *away, strand *own);
void departures_reset(departures *away, const lehr_value *values);
void departures_commit(departures *away, const lehr_move *move);

/* By how much a move would change `moved`. */
int32_t departures_change(departures *away, const lehr_move *move);

static inline lehr_indices departures_variables(const departures *away, int32_t item) {
    return (lehr_indices){away->variables + away->starts[item],
                          away->starts[item + 1] - away->starts[item]};
}

/* The built-in move that puts items back. Its instance is a `departures`. */
extern const part return_move;

#endif
