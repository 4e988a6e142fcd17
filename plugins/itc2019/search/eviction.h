/* Who must give way to a class that has just been placed. */
#ifndef LEHR_ITC2019_EVICTION_H
#define LEHR_ITC2019_EVICTION_H

#include "chooser.h"

/* These write classes in ascending order, each once; `found` has room for twice all classes. */

/* Those that hold its room or fail a required pair with it. */
int32_t classes_in_the_way(const chooser *finder, int32_t c, int32_t *found);
/* Those that can give way, and cost more than `cap` beside it. */
int32_t costly_neighbours(const chooser *finder, int32_t c, cost cap, int32_t *found);

/* A required whole-set distribution that is broken on the class's days, or NULL. */
const itc_distribution *broken_set(const chooser *finder, int32_t c);
/* The member that gives way most easily and may mend it, or NONE. `random` breaks ties, if any. */
int32_t weakest_in_set(const chooser *finder, const itc_distribution *rule, int32_t c,
                       lehr_random *random);

/* What a placed class adds to the cost of the whole-set distributions, and of the pairwise ones. */
cost sets_cost(const chooser *finder, int32_t c);
cost ties_cost(const chooser *finder, int32_t c);

#endif
