/* What each event may choose from, and what that costs under the rules as they are configured. All
 * threads share it. */
#ifndef LEHR_TIMETABLE_PRICED_DOMAINS_H
#define LEHR_TIMETABLE_PRICED_DOMAINS_H

#include "../joint_classes.h"
#include "../sections/section_guide.h"
#include "set_rules.h"

#include <lehr/guide.h>
#include <lehr/occupancy.h>

typedef struct room_option {
    lehr_value room;
    uint32_t shuffle;
    scaled_cost price;
} room_option;

typedef struct priced_domain {
    time_blocks blocks;
    const uint64_t *allowed;        /* per block: the times that are still in the domain */
    const scaled_cost *time_prices; /* by position in the blocks */
    const room_option *rooms;       /* cheapest first; LEHR_UNASSIGNED alone if it needs none */
    int32_t room_count;
    bool is_movable;
    bool has_barred_pairs; /* a hard rule may forbid some of its times in some of its rooms */
    int32_t first_pair;    /* in a thread's cache of those, by block and room option; or NONE */
    scaled_cost cheapest;  /* time and room together */
} priced_domain;

typedef struct priced_domains {
    const time_index *times;
    const lehr_domain *domains;
    const priced_domain *events;
    int32_t event_count;
    int32_t pair_cell_count;
    const lehr_placement_guide *guide;
    bool asks_about_times, asks_about_rooms; /* the guide's rows lack some soft rules */

    constraint_graph hard, soft;
    set_rules hard_sets, soft_sets;
    const lehr_event_set *rivals; /* by the hard clash rules */
    bool rooms_exclusive;
    const int32_t *joint; /* see joint_classes_of */
    section_guide sections;
} priced_domains;

/* The domains must be final. NULL on failure. */
const priced_domains *priced_domains_build(lehr_context *context);

/* What a time and a room cost an event by themselves. */
scaled_cost place_price(const priced_domains *all, int32_t event, lehr_value time, lehr_value room);

/* Classes that are taught together share their room. */
LEHR_INLINE bool are_joint(const priced_domains *all, int32_t a, int32_t b) {
    return taught_together(all->times->timetable, all->joint, a, b);
}

#endif
