/* What each class may choose from, and what it costs under the rules as they are configured. */
#ifndef LEHR_ITC2019_MENU_H
#define LEHR_ITC2019_MENU_H

#include "../pages.h"

#include <lehr/guide.h>

/* Fitness in whole units, so that a sum does not depend on its order. */
typedef int64_t cost;
#define COST_UNIT 1024
#define COST_NEVER (INT64_C(1) << 60)

cost cost_of(double fitness);

typedef struct room_option {
    lehr_value room;
    uint32_t shuffle;
    cost price;
} room_option;

typedef struct class_menu {
    time_pages pages;
    const uint64_t *allowed;  /* by page */
    const cost *time_prices;  /* by time offer */
    const room_option *rooms; /* cheapest first; LEHR_UNASSIGNED alone if it needs none */
    int32_t room_count;
    const uint64_t *open; /* [page * room_count + option]: the times that the room allows */
    cost cheapest;        /* time and room together */
    bool movable;
} class_menu;

typedef struct menu {
    const instance *in;
    const lehr_domain *domains;
    const class_menu *classes;
    const bool *has_alternative;        /* by class: its students could be in another */
    lehr_indices retimable, with_rooms; /* classes with a choice of times, and of rooms */
    lehr_indices sectioned;             /* those with an alternative, in a course with students */
    const int32_t *subpart_order; /* each config's subparts, in the order in which to choose them */
    int32_t most_subparts;        /* in one course */

    bool starts_from_given;

    /* A rule that is off or soft is left to the search. */
    bool keeps_rooms_apart, keeps_required, keeps_limits;
    cost per_penalty, per_conflict; /* of a distribution, and of a student */
} menu;

/* The domains must be final. */
const menu *menu_build(lehr_context *context);

/* What a class's time and room cost by themselves; 0 unless it has both. */
cost menu_price(const menu *offers, int32_t c, lehr_value time, lehr_value room);

#endif
