/* A Fix move picks a class that breaks a rule and moves it to where it breaks fewer. */
#ifndef LEHR_MOVES_FIX_H
#define LEHR_MOVES_FIX_H

#include "mover.h"

/* Asked only about events that have a time. */
typedef bool (*offence)(const mover *self, int32_t event);

lehr_status fixer_create(lehr_context *context, void **self);

/* Looks for an offender among a few blamed events, then among a few other events, and relocates it.
 */
void fix_offender(const mover *self, const lehr_search *search, lehr_move *move, offence breaks);

/* Proposes the best of a few places for an event, preferring those without a clash. */
void relocate(const mover *self, const lehr_search *search, lehr_move *move, int32_t event);

/* Whether an event overlaps a rival with which it shares a resource of this kind. */
bool clashes_over(const mover *self, int32_t event, lehr_kind kind);

#endif
