/* The state is a flat array of integer variables that the host owns. A move changes a few. */
#ifndef LEHR_STATE_H
#define LEHR_STATE_H

#include <lehr/bits.h>

typedef int32_t lehr_value;
#define LEHR_UNASSIGNED (-1)

/* The values that a search may give one variable: never none, and exactly one if it is pinned.
 * LEHR_UNASSIGNED may be among them. A search never leaves the domains; a solution that is only
 * judged may hold any value from LEHR_UNASSIGNED to below `limit`. */
typedef struct lehr_domain {
    lehr_indices values;
    int32_t limit;
    const uint64_t *members; /* filled in by the host, for lehr_domain_has */
} lehr_domain;

/* For a value from LEHR_UNASSIGNED to below the domain's limit. */
LEHR_INLINE bool lehr_domain_has(const lehr_domain *domain, lehr_value value) {
    return lehr_bit_test(domain->members, value + 1);
}

typedef struct lehr_change {
    int32_t variable;
    lehr_value from;
    lehr_value to;
} lehr_change;

/* A variable is in `changes` at most once, and only if its value differs. `before` is the current
 * state and `after` is that state with the changes made; the host keeps the two in step, so reading
 * either costs no copy. Write to a move through the functions below only. */
typedef struct lehr_move {
    lehr_change *changes; /* has room for every variable, and one more */
    int32_t count;
    const lehr_value *before;
    lehr_value *after;
} lehr_move;

/* Gives a variable a new value. It may be set again, also back to what it was. */
LEHR_INLINE void lehr_move_set(lehr_move *move, int32_t variable, lehr_value value) {
    const lehr_value from = move->before[variable];
    if (__builtin_expect(move->after[variable] != from, 0)) {
        int32_t i = move->count - 1;
        while (move->changes[i].variable != variable) {
            i--;
        }
        move->changes[i] = move->changes[--move->count];
    }
    /* Written even when it is no change, which spares an unpredictable branch. */
    lehr_change *change = &move->changes[move->count];
    change->variable = variable;
    change->from = from;
    change->to = value;
    move->count += value != from;
    move->after[variable] = value;
}

/* Takes every change back. An empty move means "nothing to propose". */
LEHR_INLINE void lehr_move_clear(lehr_move *move) {
    for (int32_t i = 0; i < move->count; i++) {
        move->after[move->changes[i].variable] = move->changes[i].from;
    }
    move->count = 0;
}

/* What a model declares. The model owns the arrays. */
typedef struct lehr_problem {
    uint32_t size;
    const char *name;
    int32_t variable_count;
    /* Narrowed by pins and hard constraints; final once generators are being prepared. */
    const lehr_domain *domains;
    /* Items are what people talk about: a class, a vertex. Violations name them, and a repair
     * counts how many moved. `item_of` gives each variable's item, or -1; if NULL, each variable
     * is an item. */
    int32_t item_count;
    const int32_t *item_of;
    const lehr_value *given; /* the solution that was read with the problem, or NULL */
    const bool *pinned;      /* per variable: it must keep its given value; may be NULL */
} lehr_problem;

#endif
