/* The two halves of a first state. Both keep what the board already shows. */
#ifndef LEHR_ITC2019_FIRST_STATE_H
#define LEHR_ITC2019_FIRST_STATE_H

#include "board.h"

lehr_status enrol_students(lehr_context *context, board *table);
lehr_status place_classes(lehr_context *context, board *table, lehr_random *random);

#endif
