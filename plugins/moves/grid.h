/* Classes of different lengths have different times. The grid finds the time at which one class
 * would start where another does. */
#ifndef LEHR_MOVES_GRID_H
#define LEHR_MOVES_GRID_H

#include <lehr/timetable.h>

/* A row is a pattern of days and weeks, a column a minute at which something starts. */
typedef struct grid_point {
    int32_t row, column;
    lehr_value next; /* another time at this point, or -1 */
} grid_point;

typedef struct grid {
    const grid_point *points; /* per time */
    const lehr_value *first;  /* [row * columns + column]: a time there, or -1 */
    int32_t columns;
} grid;

/* Builds it on first request, in `prepare`. NULL on failure. */
const grid *grid_of(lehr_context *context);

/* The time of a domain at a row and column, or LEHR_UNASSIGNED. */
LEHR_INLINE lehr_value grid_time(const grid *week, const lehr_domain *domain, int32_t row,
                                 int32_t column) {
    if (column < 0 || column >= week->columns) {
        return LEHR_UNASSIGNED;
    }
    lehr_value time = week->first[(size_t)row * (size_t)week->columns + (size_t)column];
    while (time >= 0 && !lehr_domain_has(domain, time)) {
        time = week->points[time].next;
    }
    return time;
}

/* The time of a domain that starts with `other`, or LEHR_UNASSIGNED. */
LEHR_INLINE lehr_value grid_same_start(const grid *week, const lehr_domain *domain,
                                       lehr_value other) {
    return lehr_domain_has(domain, other)
               ? other
               : grid_time(week, domain, week->points[other].row, week->points[other].column);
}

#endif
