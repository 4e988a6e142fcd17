/* One term for all instances under a heading whose `combine` applies to their total. */
#ifndef LEHR_CORE_HEADING_TOTAL_H
#define LEHR_CORE_HEADING_TOTAL_H

#include "core/runtime/runtime.h"

/* The scorer's `shared`. */
typedef struct heading_total {
    unit_list parts; /* the instances' folds, and the instances that are in none */
    double weight;   /* of the heading: the parts' weights include it, and the total does not */
} heading_total;

extern const lehr_scorer heading_total_scorer;

#endif
