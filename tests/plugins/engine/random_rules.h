/* Sections for rules between the classes of the random university. */
#ifndef LEHR_TESTS_RANDOM_RULES_H
#define LEHR_TESTS_RANDOM_RULES_H

#include "random_university.h"

typedef enum rule_mix { ALL_SOFT, SOME_HARD, ALL_HARD } rule_mix;

/* Adds every shipped rule between classes, and a judge of each kind that reads rooms and charges
 * fractions. Each comes twice, with random groups and keys. */
void add_random_rules(lehr_solver *solver, int seed, rule_mix mix);

#endif
