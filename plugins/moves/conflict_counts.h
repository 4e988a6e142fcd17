/* How many rivals are in an event's way at each time, in one byte that is one load away. Most
 * proposals fail, and this tells the soonest. It is kept only where times never partly overlap and
 * the table is small; elsewhere it reads 0 throughout, and the occupancy index decides. */
#ifndef LEHR_MOVES_CONFLICT_COUNTS_H
#define LEHR_MOVES_CONFLICT_COUNTS_H

#include <lehr/rung.h>
#include <lehr/timetable.h>

/* Added where the time is not in the event's domain. A count of that many bars the time too. */
enum { OUTSIDE_DOMAIN = 128 };

typedef struct conflict_counts {
    const uint8_t *counts;  /* [time * stride + group]; an event counts against itself */
    const uint16_t *groups; /* per event: those of a group have the same rivals and times */
    uint32_t stride;        /* 0 where no table is kept */
    int32_t time_count;
} conflict_counts;

extern const lehr_index conflict_counts_index;

LEHR_INLINE int32_t conflicts_at(const conflict_counts *table, int32_t event, lehr_value time) {
    return table->counts[(uint32_t)time * table->stride + table->groups[event]];
}

#endif
