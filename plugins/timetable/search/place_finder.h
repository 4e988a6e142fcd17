/* Finds the best place for an event that has been lifted, where others may be made to give way. */
#ifndef LEHR_TIMETABLE_PLACE_FINDER_H
#define LEHR_TIMETABLE_PLACE_FINDER_H

#include "working_solution.h"

/* What is asked for. A price is multiplied by the weight of the event that gives way. */
typedef struct place_request {
    scaled_cost bound;       /* the place's cost and prices must stay below this */
    scaled_cost eject_price; /* for an event in the way; COST_NEVER allows none */
    scaled_cost tow_price;   /* for one that is tied to it and must come along */
    scaled_cost soft_cap; /* an event that would cost more gives way for this; COST_NEVER is none */
    scaled_cost noise;    /* up to this is added to each time at random */
    scaled_cost per_movable_conflict; /* for students who have another section to go to */
    const scaled_cost *time_weights;  /* added to the event's times, by position; or NULL */
    const edge *follow;       /* a relation with a placed event that the time must keep, or NULL */
    int32_t thinning;         /* how often to drop a random half of the times */
    int32_t most_rooms_tried; /* once there is a free place */
    lehr_value only_time, not_time, only_room; /* or LEHR_UNASSIGNED */
} place_request;

typedef struct found_place {
    lehr_value time, room;
    scaled_cost score; /* with prices and noise */
    scaled_cost soft;  /* without them, but with `soft_cap` and `per_movable_conflict` */
    bool ejects;
} found_place;

typedef struct place_finder {
    const priced_domains *domains;
    const time_index *times;
    working_solution *solution;
    const shared_students *other_students; /* NULL ignores their conflicts */
    int32_t *weights;                      /* per event; one of 0 never gives way */
    /* Per hard set: the price, in ejections, of breaking it where no ejection helps. NULL forbids
     * that. */
    const int32_t *set_weights;
    set_asker sets;

    struct room_effect *effects, *live_effects;
    struct marked_times *marked;
    int32_t *holders;
} place_finder;

/* Every event that can move starts with a weight of 1. False on failure. */
bool finder_open(lehr_context *context, place_finder *finder, working_solution *solution);

/* A request for any time and room that is free. */
place_request request_free_place(const priced_domains *domains);

bool find_place(place_finder *finder, int32_t event, const place_request *wanted,
                lehr_random *random, found_place *found);

#endif
