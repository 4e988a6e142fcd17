/* A class takes a time that suits it. Those in its way look for times of their own, anywhere in the
 * week, and may push out one more each. The chain keeps to what the temperature can pay for. */
#include "room_choice.h"

#include <string.h>

enum { LONGEST, ALLOWANCE, TIMES_TRIED };
enum { MOST_LINKS = 16, MOST_EJECTED = 2 };

typedef struct ejector {
    mover base;
    size_t room_words;
    uint64_t *rooms; /* two sets: vacated and claimed */
} ejector;

typedef struct chain {
    int32_t events[MOST_LINKS];
    int32_t count, placed, longest; /* the first `placed` have their new times */
    float allowance;                /* by how much their times may still cost more */
} chain;

static lehr_status create(lehr_context *context, void **self) {
    ejector *made = *self = LEHR_NEW(context, ejector, 1);
    if (!made) {
        return LEHR_NO_MEMORY;
    }
    made->room_words = lehr_words_for(lehr_timetable_of(context)->room_count + 1);
    made->rooms = LEHR_NEW(context, uint64_t, 2 * made->room_words);
    return made->rooms ? mover_start(context, &made->base) : LEHR_NO_MEMORY;
}

LEHR_INLINE bool overlaps_after(const mover *own, const lehr_move *move, int32_t event,
                                lehr_value time) {
    const lehr_time *times = own->now.timetable->times;
    return lehr_times_overlap(&times[time], &times[lehr_time_of(move->after, event)]);
}

/* Writes who, outside the chain, is in the way of its next event at a time. Gives more than
 * MOST_EJECTED if they are too many, or if the chain itself is in the way. */
LEHR_INLINE int32_t in_the_way(const mover *own, const chain *links, const lehr_move *move,
                               lehr_value time, int32_t *found) {
    const int32_t event = links->events[links->placed];
    for (int32_t i = 0; i < links->placed; i++) {
        if (overlaps_after(own, move, links->events[i], time) &&
            lehr_event_set_has(own->now.rivals[event], links->events[i])) {
            return MOST_EJECTED + 1;
        }
    }
    const int32_t clashing =
        lehr_clashing(&own->now, event, time, found, links->count + MOST_EJECTED);
    int32_t count = 0;
    for (int32_t i = 0; i < clashing; i++) {
        found[count] = found[i];
        count += !lehr_indices_have((lehr_indices){links->events, links->count}, found[i]);
    }
    return count;
}

LEHR_INLINE void place(const mover *own, chain *links, lehr_move *move, lehr_value time,
                       lehr_indices ejected) {
    const int32_t event = links->events[links->placed++];
    const float *costs = own->guide->time_costs[event];
    links->allowance -= costs[time] - costs[lehr_time_of(move->before, event)];
    lehr_move_set(move, lehr_time_variable(event), time);
    for (int32_t i = 0; i < ejected.count; i++) {
        links->events[links->count++] = ejected.at[i];
    }
}

/* Gives the next event the first free time that the chain can afford, else one that ejects one. */
LEHR_INLINE bool choose_other_time(const mover *own, chain *links, lehr_move *move,
                                   lehr_random *random) {
    const int32_t event = links->events[links->placed];
    const lehr_value present = lehr_time_of(move->before, event);
    const lehr_indices times = times_of(own, event)->values;
    const float *costs = own->guide->time_costs[event];
    const float dearest = costs[present] + links->allowance;
    lehr_value fallback = LEHR_UNASSIGNED;
    int32_t victim = 0;
    for (int64_t tried = 0; tried < own->options[TIMES_TRIED].integer; tried++) {
        const lehr_value time = lehr_random_pick(random, times);
        if (time == present || time == LEHR_UNASSIGNED || costs[time] > dearest) {
            continue;
        }
        int32_t found[MOST_LINKS + MOST_EJECTED];
        const int32_t count = in_the_way(own, links, move, time, found);
        if (count == 0) {
            place(own, links, move, time, (lehr_indices){NULL, 0});
            return true;
        }
        if (count == 1) {
            fallback = time;
            victim = found[0];
        }
    }
    if (fallback == LEHR_UNASSIGNED || links->count == links->longest) {
        return false;
    }
    place(own, links, move, fallback, (lehr_indices){&victim, 1});
    return true;
}

LEHR_INLINE bool assign_rooms(ejector *self, const chain *links, lehr_move *move,
                              lehr_random *random) {
    const mover *own = &self->base;
    uint64_t *vacated = self->rooms;
    uint64_t *claimed = self->rooms + self->room_words;
    for (int32_t i = 0; i < links->count; i++) {
        const int32_t event = links->events[i];
        const lehr_value time = lehr_time_of(move->after, event);
        const lehr_value room = lehr_room_of(move->before, event);
        memset(self->rooms, 0, 2 * self->room_words * sizeof *self->rooms);
        for (int32_t j = 0; j < links->count; j++) {
            lehr_bit_set(vacated, lehr_room_of(move->before, links->events[j]) + 1);
            if (j < i && overlaps_after(own, move, links->events[j], time)) {
                lehr_bit_set(claimed, lehr_room_of(move->after, links->events[j]) + 1);
            }
        }
        const bool stays = room == LEHR_UNASSIGNED || (!lehr_bit_test(claimed, room + 1) &&
                                                       is_room_free(own, move, event, time, room) &&
                                                       is_allowed(own, event, time, room));
        if (!stays &&
            !choose_other_room(own, move, event, (room_hints){vacated, claimed}, random)) {
            return false;
        }
    }
    return true;
}

LEHR_HOT static void propose(void *self, const lehr_search *search, lehr_move *move) {
    const mover *own = self;
    pick drawn;
    if (!pick_event(own, search, &drawn) || drawn.new_time == drawn.time) {
        return;
    }
    chain links;
    links.events[0] = drawn.event;
    links.count = 1;
    links.placed = 0;
    links.longest = (int32_t)own->options[LONGEST].integer;
    links.allowance = (float)(own->options[ALLOWANCE].number * search->temperature);
    const float *costs = own->guide->time_costs[drawn.event];
    if (costs[drawn.new_time] > costs[drawn.time] + links.allowance) {
        return;
    }
    int32_t found[MOST_LINKS + MOST_EJECTED];
    const int32_t count = in_the_way(own, &links, move, drawn.new_time, found);
    if (count > MOST_EJECTED) {
        return;
    }
    place(own, &links, move, drawn.new_time, (lehr_indices){found, count});
    bool made = true;
    while (made && links.placed < links.count) {
        made = choose_other_time(own, &links, move, search->random);
    }
    if (!made || !assign_rooms(self, &links, move, search->random)) {
        lehr_move_clear(move);
    }
    keep_links(own, search, move);
}

const lehr_generator ejection_chain = {
    MOVER(create),
    .name = "Ejection Chain",
    .help = "Moves a class to a time that suits it, and those in its way to others that suit them",
    .options = LEHR_OPTIONS({"longest", LEHR_INTEGER, "5", "The most classes in a chain",
                             .min = 1 + MOST_EJECTED, .max = MOST_LINKS},
                            {"allowance", LEHR_NUMBER, "3",
                             "How much more the new times may cost, in temperatures", .min = 0,
                             .max = 1e9},
                            {"times_tried", LEHR_INTEGER, "24",
                             "How many times an ejected class draws", .min = 1, .max = 10000}),
    .flags = LEHR_OFF_BY_DEFAULT,
    .propose = propose,
};
