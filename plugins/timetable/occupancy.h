/* The writing side of the occupancy index. */
#ifndef LEHR_TIMETABLE_OCCUPANCY_H
#define LEHR_TIMETABLE_OCCUPANCY_H

#include <lehr/occupancy.h>
#include <lehr/rung.h>

typedef struct occupancy {
    lehr_occupancy view;             /* first: this is what generators get */
    const lehr_indices *overlapping; /* per time: the times that overlap it; NULL without tables */
    lehr_value *values;
    uint64_t *during, *vacant;
    lehr_occupants *occupants;
    int32_t *first_in_room, *next_in_room, *previous_in_room;
} occupancy;

extern const lehr_index occupancy_index;

/* For the builder, which fills a timetable before any search resets the index. */
void occupancy_clear(occupancy *index);
void occupancy_place(occupancy *index, int32_t event, lehr_value time, lehr_value room);
void occupancy_lift(occupancy *index, int32_t event);

#endif
