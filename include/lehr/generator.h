/* A move generator proposes the next state to try. */
#ifndef LEHR_GENERATOR_H
#define LEHR_GENERATOR_H

#include <lehr/constraint.h>
#include <lehr/random.h>

/* What a move would change; below zero is better. */
typedef struct lehr_effect {
    int64_t hard_violations;
    double fitness;
} lehr_effect;

/* One thread's search, as a generator sees it. Valid during the callback only. */
typedef struct lehr_search lehr_search;
struct lehr_search {
    uint32_t size;
    const lehr_value *values;
    lehr_random *random;
    double temperature;
    int64_t hard_violations;

    /* Asks every constraint about the move that is being built. It costs as much as an iteration.
     */
    lehr_effect (*preview)(const lehr_search *search, const lehr_move *move);
    /* Writes the items that current hard violations name, with repeats, and returns how many it
     * wrote. It costs a full evaluation of each violated constraint. */
    int32_t (*blame)(const lehr_search *search, int32_t *items, int32_t capacity);
    /* The same for soft violations, of which there may be many: ask seldom. */
    int32_t (*blame_soft)(const lehr_search *search, int32_t *items, int32_t capacity);
};

enum { LEHR_ONLY_WHILE_VIOLATED = 8 /* applies only while there is a hard violation */ };

typedef struct lehr_generator {
    uint32_t size;
    const char *name;
    const char *help;
    const char *needs; /* an interface that the model must publish, or NULL */
    const lehr_option *options;
    uint32_t flags; /* LEHR_OFF_BY_DEFAULT, LEHR_ONLY_WHILE_VIOLATED, LEHR_YIELDS_NAME */
    double weight;  /* for `operator_selection = fixed`; 0 means 1 */
    const char *const *repairs; /* names of constraints that it mends, or NULL */

    lehr_prepare prepare;
    lehr_create create;
    lehr_reset reset;
    lehr_commit commit; /* for every accepted move, whoever proposed it */
    /* Optional. Asked again only when the state has changed; it must draw no random number. */
    bool (*applies)(void *self, const lehr_search *search);
    /* Required. Fills the empty move with values from the domains, or leaves it empty. */
    void (*propose)(void *self, const lehr_search *search, lehr_move *move);
} lehr_generator;

#endif
