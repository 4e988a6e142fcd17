/* The builder's search: it places every event that the working solution lacks. */
#ifndef LEHR_TIMETABLE_FORWARD_SEARCH_H
#define LEHR_TIMETABLE_FORWARD_SEARCH_H

#include "working_solution.h"

/* Events with a whole place in `given` must be there already, and stay. Those with half of one keep
 * it if they can. */
lehr_status place_events(lehr_context *context, working_solution *solution, const lehr_value *given,
                         lehr_random *random, lehr_effort effort);

#endif
