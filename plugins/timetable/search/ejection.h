/* Who must give way to an event that has just been placed. */
#ifndef LEHR_TIMETABLE_EJECTION_H
#define LEHR_TIMETABLE_EJECTION_H

#include "place_finder.h"

/* How many events the lists below must have room for. */
size_t most_in_the_way(const priced_domains *domains);

/* These write events in ascending order, each once. */

/* Those that hold its room, clash with it, or fail a hard edge with it. */
int32_t events_in_the_way(const place_finder *finder, int32_t event, int32_t *found);
/* Those that can give way, and cost more than `cap` beside it. */
int32_t costly_neighbours(const place_finder *finder, int32_t event, scaled_cost cap,
                          int32_t *found);

/* The member of a set that gives way most easily and may have to do with the event, or NONE. */
int32_t lightest_in_set(const place_finder *finder, const set_rule *set, int32_t event);
/* The member to lift from a broken set: one whose going helps, if there is any. Or NONE. */
int32_t member_to_eject(const place_finder *finder, const set_rule *set, int32_t event,
                        lehr_random *random);

/* What a placed event adds to the soft sets that read rooms, or to the others; and to soft edges.
 */
scaled_cost soft_sets_cost(const place_finder *finder, int32_t event, bool reading_rooms);
scaled_cost soft_edges_cost(const place_finder *finder, int32_t event);

#endif
