/* Gives the scope keys to constraints that have a scorer of their own. Such a constraint is shown a
 * state in which the events outside its scope are unassigned. */
#ifndef LEHR_TIMETABLE_SCOPED_SCORER_H
#define LEHR_TIMETABLE_SCOPED_SCORER_H

#include <lehr/rung.h>

extern const lehr_rung scoped_scorer_rung;

#endif
