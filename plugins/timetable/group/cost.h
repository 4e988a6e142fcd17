/* Fitness in whole units, so that a sum does not depend on its order. */
#ifndef LEHR_TIMETABLE_COST_H
#define LEHR_TIMETABLE_COST_H

#include <lehr/bits.h>

typedef int64_t scaled_cost;
#define COST_UNIT 16384
#define COST_NEVER (INT64_C(1) << 60)
#define MOST_FITNESS 1e6

/* INFINITY gives a cost that outweighs the usual ones, and can still be added up. */
LEHR_INLINE scaled_cost cost_of(double fitness) {
    return (scaled_cost)((fitness < MOST_FITNESS ? fitness : MOST_FITNESS) * COST_UNIT);
}

#endif
