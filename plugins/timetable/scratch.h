/* Working memory that the rules on one thread share, so that none needs arrays of its own over all
 * events. What is in it means nothing between calls. */
#ifndef LEHR_TIMETABLE_SCRATCH_H
#define LEHR_TIMETABLE_SCRATCH_H

#include <lehr/rules.h>
#include <lehr/rung.h>

#define SCRATCH "timetable-scratch/1"

extern const lehr_index scratch_index;

enum { READS_COUNT = LEHR_ROOM_ONLY + 1 };

/* Each array has room for every event, unless it says otherwise. */
typedef struct scratch_space {
    lehr_meeting *meetings, *of_a_week;
    int32_t *events, *per_event;
    int32_t *found;        /* has room for one more */
    int32_t *zeros;        /* must be left so */
    int32_t *last_in_room; /* per room */
    lehr_value *values;    /* per variable */
    /* This alone is kept between calls: the placement rule that is to say why an event has no
     * place, or NULL if that is not known yet. */
    const void *(*reporters)[READS_COUNT];
} scratch_space;

/* In `create`. NULL means failure, already recorded. */
static inline scratch_space *scratch_of(lehr_context *context) {
    return context->host->index(context, SCRATCH);
}

/* Links each of the events to the one before it that has the same room, or to NONE, and gives these
 * links, which are in `per_event`. Sets `last_in_room` for the rooms that the events have. */
const int32_t *scratch_link_by_room(scratch_space *spare, lehr_indices events,
                                    const lehr_value *values);

#endif
