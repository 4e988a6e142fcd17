/* Since 1.1. Rules as data: an input can hold any number of instances of any loaded constraint. */
#ifndef LEHR_INSTANCE_H
#define LEHR_INSTANCE_H

#include <lehr/abi.h>

/* One line of an INI section. */
typedef struct lehr_key {
    const char *name, *text;
} lehr_key;

enum {
    /* If it is refused, now or in its `prepare`, warn and go on without it. What that `prepare` has
     * narrowed or published by then stays so. */
    LEHR_LENIENT = 1,
    /* The model adds it for the sake of other data. It is left out if its rule is on by default, or
     * has a section of its own in the configuration, whether that switches it on or off. */
    LEHR_IMPLIED = 2
};

/* Says what a section with `rule =` says. Each instance is prepared as a constraint of its own, and
 * its rung folds it with the others into one term of the search. Results sum instances under their
 * rule's name, and each violation starts with its instance's origin. */
typedef struct lehr_instance {
    uint32_t size;
    uint32_t flags;       /* LEHR_LENIENT, LEHR_IMPLIED */
    const char *rule;     /* the name of a constraint, which need not be switched on */
    const char *origin;   /* where the input says it, such as "rules.csv, row 12" */
    const lehr_key *keys; /* `type`, `weight`, `value`, the rule's options and its rung's */
    int32_t key_count;
    lehr_indices items; /* optional, in place of the key `classes`; in order, and may repeat */
    /* Optional: the name of another constraint, under which the instance counts instead. That one
     * says whether it takes part and is hard, and its weight multiplies the instance's, which is 1
     * unless a key gives it. As always, weights count only while it is soft. */
    const char *heading;
} lehr_instance;

#endif
