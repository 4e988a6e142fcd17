/* A class goes to another room. Those in its way take the room that it leaves, and so on. Times
 * stay as they are. Half the chains take along the meetings of a course that share a room. */
#include "mover.h"

enum { LONGEST };
enum { MOST_LINKS = 64 };

typedef struct chain {
    int32_t events[MOST_LINKS];
    int32_t count, longest;
    lehr_value room_sum; /* either room is this less the other */
} chain;

/* False if the chain cannot be made. */
LEHR_INLINE bool link(const mover *own, chain *links, lehr_move *move, int32_t event) {
    const lehr_value room = lehr_room_of(move->before, event);
    if (lehr_room_of(move->after, event) != room) {
        return true;
    }
    if (links->count == links->longest ||
        !lehr_domain_has(rooms_of(own, event), links->room_sum - room)) {
        return false;
    }
    lehr_move_set(move, lehr_room_variable(event), links->room_sum - room);
    links->events[links->count++] = event;
    return true;
}

LEHR_INLINE bool link_occupants(const mover *own, chain *links, lehr_move *move, int32_t event) {
    const lehr_value time = lehr_time_of(move->before, event);
    const lehr_value room = lehr_room_of(move->after, event);
    if (time == LEHR_UNASSIGNED) {
        return true;
    }
    const lehr_occupants there = lehr_room_occupants(&own->now, room, time);
    if (there.count <= 1) {
        return there.count == 0 || link(own, links, move, there.event);
    }
    /* The order of this list depends on history, but the set that the chain reaches does not. */
    for (int32_t other = own->now.first_in_room[room]; other >= 0;
         other = own->now.next_in_room[other]) {
        if (lehr_event_overlaps(&own->now, other, time) && !link(own, links, move, other)) {
            return false;
        }
    }
    return true;
}

LEHR_INLINE bool link_siblings(const mover *own, chain *links, lehr_move *move, int32_t event) {
    const lehr_indices siblings = own->siblings[event];
    for (int32_t i = 0; i < siblings.count; i++) {
        if (lehr_room_of(move->before, siblings.at[i]) == lehr_room_of(move->before, event) &&
            !link(own, links, move, siblings.at[i])) {
            return false;
        }
    }
    return true;
}

static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const mover *own = self;
    pick drawn;
    if (!pick_event(own, search, &drawn)) {
        return;
    }
    /* A room that the course uses already is the likeliest gain. */
    lehr_value room =
        lehr_room_of(search->values, lehr_random_pick(search->random, own->siblings[drawn.event]));
    if (room == drawn.room) {
        room = lehr_random_pick(search->random, rooms_of(own, drawn.event)->values);
    }
    if (room == drawn.room || (room | drawn.room) < 0) {
        return;
    }
    chain links;
    links.count = 0;
    links.longest = (int32_t)own->options[LONGEST].integer;
    links.room_sum = room + drawn.room;
    const bool together = lehr_random_bits(search->random) & 1U;
    bool made = link(own, &links, move, drawn.event);
    for (int32_t i = 0; made && i < links.count; i++) {
        made = link_occupants(own, &links, move, links.events[i]) &&
               (!together || link_siblings(own, &links, move, links.events[i]));
    }
    if (!made) {
        lehr_move_clear(move);
    }
    keep_links(own, search, move);
}

const lehr_generator room_chain = {
    MOVER(mover_create),
    .name = "Room Chain",
    .help = "Exchanges a chain of classes between two rooms, keeping their times",
    .options = LEHR_OPTIONS({"longest", LEHR_INTEGER, "24", "The most classes in a chain", .min = 1,
                             .max = MOST_LINKS}),
    .propose = propose,
};
