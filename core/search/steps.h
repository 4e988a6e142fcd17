/* What happens to a worker between its first state and its last iteration, file by file. */
#ifndef LEHR_CORE_STEPS_H
#define LEHR_CORE_STEPS_H

#include "core/search/acceptance.h"
#include "core/search/worker.h"

/* calibration.c. Sets the initial and the minimum temperature, and leaves the state as it was. */
void calibrate(worker *self);

/* phases.c */
void phases_begin(worker *self);
/* Takes up what follows from the counters, such as after a checkpoint was read. */
void phases_resume(worker *self);
/* Ends attempts, phases or the search for as long as the rules say so. Gives the iteration at
 * which it must be called again, if the loop does not hand back before. */
int64_t phases_settle(worker *self);
/* Why the best state needs no more search, or STOP_NOT_YET. */
stop_reason phases_goal(const worker *self);

/* loop.c. Runs iterations up to `end`, or until something needs attention. */
void loop_run(worker *self, int64_t end);

/* cooling.c */
/* Sets the rate for the rest of the solve. */
void cooling_aim(worker *self);
/* Cools by the clock, where that is called for, from `self->now` to `now`. */
void cooling_follow_clock(worker *self, double now);
/* The larger of the shares of time and of iterations that are used. */
double cooling_share_done(const worker *self);

/* verify.c. A difference is recorded as the constraint's fault. */
void verify_iteration(worker *self, const live_operator *mover);
void verify_best(worker *self);

/* weighting.c */
void weighting_begin(worker *self);
void weighting_adjust(worker *self);
/* The soft cost plus the prices of the hard violations: now, or after the move last asked about. */
double weighting_level(const search_totals *totals, bool after_move);

/* repair.c */
/* The fitness limit of a threshold, for a move that changes the number of moved items. */
double repair_limit(const worker *self, double limit, int32_t change, double draw);
void repair_review(worker *self);
/* Under a price: the temperature at which it starts to count, in place of a sampled one. */
double repair_temperature(const worker *self);
/* Then widens the auto ends of the range, for the opening and for the price to settle. */
void repair_fit_temperatures(worker *self, bool finds_initial, bool finds_min);

#endif
