/* The index chains/1, which offers chains and the sectioner to move generators. */
#ifndef LEHR_TIMETABLE_CHAINS_H
#define LEHR_TIMETABLE_CHAINS_H

#include "../sections/sectioner.h"
#include "chain.h"

#include <lehr/chains.h>

typedef struct chains {
    lehr_chains view; /* first: this is what generators get */
    chain events;
    sectioner students; /* unopened without enrolments */
    const bool *linked;
} chains;

extern const lehr_index chains_index;

/* Those of the view's functions that have files of their own. */
void chains_complete(lehr_chains *view, const lehr_search *search, lehr_move *move);
void chains_resection(lehr_chains *view, const lehr_search *search, int32_t event,
                      lehr_resection whom, lehr_move *move);

/* After a chain that has placed all: gives the students whom it hurts other sections. False once
 * those who remain cannot bring its cost within the slack. */
bool chains_relieve_students(chains *self, scaled_cost slack);

#endif
