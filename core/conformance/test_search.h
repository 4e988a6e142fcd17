/* What a generator sees of a search, without the search: a state and every constraint's totals. */
#ifndef LEHR_CORE_TEST_SEARCH_H
#define LEHR_CORE_TEST_SEARCH_H

#include "core/conformance/moves.h"
#include "core/scoring/blame.h"

typedef struct test_search {
    lehr_search seen; /* first, so that a generator's pointer leads here */
    lehr_random random;
    test_run *work;
    thread_state own;
    search_totals totals;
    blame_list blamed;
    total_cost now;
    const part *proposer;
} test_search;

/* `values` is the current state, which the caller keeps. Close it in either case. */
bool test_search_open(test_search *search, test_run *work, const lehr_value *values);
void test_search_close(test_search *search);
void test_search_reset(test_search *search);
void test_search_commit(test_search *search, const lehr_move *move);

/* Whether a generator applies, by its flag and its callback. */
bool test_search_applies(test_search *search, const part *generator, void *self);
void test_search_propose(test_search *search, const part *generator, void *self, lehr_move *move);

/* False, and the generator is blamed, unless the move is well formed and within the domains. */
bool test_search_check_move(test_search *search, const part *generator, const lehr_move *move);

#endif
