/* An index of who sits in each section. */
#ifndef LEHR_TIMETABLE_ROSTERS_H
#define LEHR_TIMETABLE_ROSTERS_H

#include "plugins/collections/list.h"

#include <lehr/enrolments.h>
#include <lehr/random.h>
#include <lehr/rung.h>

/* Private to this plugin. It needs enrolments/1. */
#define ROSTERS "timetable.rosters"

typedef struct rosters {
    const lehr_enrolments *all;
    lehr_value *seats; /* by variable */
    int32_t *sizes;    /* per section */
    uint64_t **ranks;  /* per section: a bit for each of its course's requests */
} rosters;

extern const lehr_index rosters_index;

void rosters_reset(void *index, const lehr_value *values);

LEHR_INLINE bool is_seat(const lehr_enrolments *all, int32_t variable) {
    return range_has(all->seats, variable);
}

LEHR_INLINE void rosters_seat(rosters *index, int32_t seat, lehr_value section) {
    const lehr_value left = index->seats[seat];
    const int32_t rank = lehr_request_of(index->all, seat)->rank;
    if (left != LEHR_UNASSIGNED) {
        index->sizes[left]--;
        lehr_bit_clear(index->ranks[left], rank);
    }
    if (section != LEHR_UNASSIGNED) {
        index->sizes[section]++;
        lehr_bit_set(index->ranks[section], rank);
    }
    index->seats[seat] = section;
}

/* Goes through a section's students once, from a random one. */
typedef struct roster_walk {
    int32_t section, rank, left;
} roster_walk;

LEHR_INLINE range course_requests_of(const lehr_enrolments *all, int32_t section) {
    return all->courses[all->sections[section].course].requests;
}

LEHR_INLINE roster_walk roster_walk_begin(const rosters *index, int32_t section,
                                          lehr_random *random) {
    const int32_t requests = course_requests_of(index->all, section).count;
    return (roster_walk){section, lehr_random_below(random, requests + 1), index->sizes[section]};
}

/* NULL after the last. */
const lehr_request *roster_walk_next(const rosters *index, roster_walk *walk);

#endif
