/* Keeps count of how many days, or how many rooms, each course is spread over. */
#ifndef LEHR_CBCTT_SPREAD_H
#define LEHR_CBCTT_SPREAD_H

#include "../parts.h"

typedef enum spread_over { OVER_DAYS = 0, OVER_ROOMS = 1 } spread_over;

/* The `create` of a rule: too few days cost, and so do too many rooms. */
lehr_status spread_create(lehr_context *context, spread_over over, void **self);

lehr_tally spread_evaluate(void *self, const lehr_value *values, lehr_report *report);
void spread_reset(void *self, const lehr_value *values);
lehr_tally spread_delta(void *self, const lehr_move *move);
void spread_commit(void *self, const lehr_move *move);

#endif
