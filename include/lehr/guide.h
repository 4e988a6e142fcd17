/* What the plugin `timetable` has learnt from the configured rules, for moves and models. These
 * interfaces can be found once generators are being prepared. */
#ifndef LEHR_GUIDE_H
#define LEHR_GUIDE_H

#include <lehr/random.h>
#include <lehr/timetable.h>

#define LEHR_PLACEMENT_GUIDE "placement-guide/1"

/* The placement rules, summed up. Hints only: the constraints have the last word. */
typedef struct lehr_placement_guide lehr_placement_guide;
struct lehr_placement_guide {
    uint32_t size;
    /* [event][time] and [event][room]: the weighted cost under the soft rules that look at nothing
     * else. Events share rows, which mean nothing outside the event's domain. They are all zero
     * where the tables would be too large. */
    const float *const *time_costs;
    const float *const *room_costs;
    /* Whether the hard rules that look at time and room together allow a place within the domains.
     * NULL if they forbid none. */
    bool (*allows)(const lehr_placement_guide *guide, int32_t event, lehr_value time,
                   lehr_value room);
};

#define LEHR_BUILDER "builder/1"

/* Since 1.1. How hard the builder tries before it leaves the rest to the search. */
typedef struct lehr_effort {
    double time_share;       /* of the time that is left, at the most */
    int64_t steps_per_event; /* without progress, for each event that it has to place */
    int64_t most_steps;      /* without progress, in all */
} lehr_effort;

typedef struct lehr_builder lehr_builder;
struct lehr_builder {
    uint32_t size;
    /* Seats the students and places the events that have no value yet, with as few hard violations
     * as it can. Call it in `first_state`, with its arguments. A bad status has been recorded. */
    lehr_status (*build)(const lehr_builder *builder, lehr_context *context, lehr_random *random,
                         lehr_value *values);
    /* Since 1.1: the same, with another effort than the usual one. */
    lehr_status (*build_with)(const lehr_builder *builder, lehr_context *context,
                              lehr_random *random, lehr_value *values, lehr_effort effort);
};

/* Serves as the `first_state` of a model whose plugin loads `timetable`. */
static inline lehr_status lehr_timetable_first_state(lehr_context *context, lehr_random *random,
                                                     lehr_value *values) {
    const lehr_builder *builder = (const lehr_builder *)context->host->find(context, LEHR_BUILDER);
    if (!builder) {
        return context->host->fail(context, LEHR_BAD_PLUGIN, "it needs the plugin 'timetable'");
    }
    return builder->build(builder, context, random, values);
}

#endif
