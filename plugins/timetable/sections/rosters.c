#include "rosters.h"

static lehr_status create(lehr_context *context, void **self) {
    const lehr_enrolments *all = lehr_enrolments_of(context);
    size_t total = 0;
    for (int32_t section = 0; section < all->section_count; section++) {
        total += lehr_words_for(course_requests_of(all, section).count);
    }
    uint64_t *words = LEHR_NEW(context, uint64_t, total);
    rosters *index = *self = LEHR_NEW(context, rosters, 1);
    if (!words || !index) {
        return LEHR_NO_MEMORY;
    }
    *index = (rosters){.all = all,
                       .seats = LEHR_NEW(context, lehr_value, all->seats.first + all->seats.count),
                       .sizes = LEHR_NEW(context, int32_t, all->section_count),
                       .ranks = LEHR_NEW(context, uint64_t *, all->section_count)};
    if (!index->seats || !index->sizes || !index->ranks) {
        return LEHR_NO_MEMORY;
    }
    for (int32_t section = 0; section < all->section_count; section++) {
        index->ranks[section] = words;
        words += lehr_words_for(course_requests_of(all, section).count);
    }
    FOR_RANGE(seat, all->seats) {
        index->seats[seat] = LEHR_UNASSIGNED;
    }
    return LEHR_OK;
}

void rosters_reset(void *index, const lehr_value *values) {
    rosters *own = index;
    FOR_RANGE(seat, own->all->seats) {
        rosters_seat(own, seat, values[seat]);
    }
}

static void commit(void *self, const lehr_move *move) {
    rosters *index = self;
    for (int32_t i = 0; i < move->count; i++) {
        if (is_seat(index->all, move->changes[i].variable)) {
            rosters_seat(index, move->changes[i].variable, move->changes[i].to);
        }
    }
}

/* The request with the first rank from the walk's on that is in the section, or NULL. */
static const lehr_request *next_from_rank(const rosters *index, roster_walk *walk) {
    const lehr_enrolments *all = index->all;
    const range requests = course_requests_of(all, walk->section);
    for (int32_t next = walk->rank; next < requests.count; next = (next | 63) + 1) {
        const uint64_t word = index->ranks[walk->section][next / 64] >> (next % 64);
        if (word) {
            walk->rank = next + lehr_lowest_bit(word) + 1;
            return &all->requests[all->requests_by_course[requests.first + walk->rank - 1]];
        }
    }
    return NULL;
}

const lehr_request *roster_walk_next(const rosters *index, roster_walk *walk) {
    if (walk->left-- <= 0) {
        return NULL;
    }
    const lehr_request *next = next_from_rank(index, walk);
    if (!next) {
        walk->rank = 0;
        next = next_from_rank(index, walk);
    }
    return next;
}

const lehr_index rosters_index = {.size = sizeof(lehr_index),
                                  .name = ROSTERS,
                                  .create = create,
                                  .reset = rosters_reset,
                                  .commit = commit};
