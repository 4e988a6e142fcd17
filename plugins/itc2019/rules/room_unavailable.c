#include "rules.h"

/* The rule's data is, for each room, the bit set of the times at which it is closed, or NULL if it
 * never is. Those go by slots, for the minutes that people see may be rounded. */
typedef const uint64_t *closed_times;

static closed_times tabulate(lehr_context *context, const instance *in, lehr_range closures) {
    uint64_t *closed = LEHR_NEW(context, uint64_t, lehr_words_for(in->times.count));
    for (int32_t time = 0; closed && time < in->times.count; time++) {
        if (lehr_overlaps_any(&in->times.at[time],
                              (lehr_times){in->closures.at + closures.first, closures.count})) {
            lehr_bit_set(closed, time);
        }
    }
    return closed;
}

static lehr_status prepare(lehr_context *context, void **shared) {
    const instance *in = instance_of(context);
    closed_times *by_room = LEHR_NEW(context, closed_times, in->rooms.count);
    for (int32_t room = 0; by_room && room < in->rooms.count; room++) {
        if (in->rooms.at[room].closed.count > 0) {
            by_room[room] = tabulate(context, in, in->rooms.at[room].closed);
            if (!by_room[room]) {
                return LEHR_NO_MEMORY;
            }
        }
    }
    *shared = (void *)by_room;
    return by_room ? LEHR_OK : LEHR_NO_MEMORY;
}

static void judge(lehr_rule *rule, const lehr_meeting *meeting) {
    const closed_times *by_room = rule->data;
    const closed_times closed =
        meeting->room ? by_room[meeting->room - rule->timetable->rooms] : NULL;
    if (closed && lehr_bit_test(closed, (int32_t)(meeting->time - rule->timetable->times))) {
        lehr_charge(rule, 1, "room %s is unavailable", meeting->room->id);
    }
}

const lehr_constraint room_unavailable = {
    .size = sizeof(lehr_constraint),
    .needs = ITC_INSTANCE, /* which LEHR_PLACEMENT_RULE cannot say */
    .rung = LEHR_PLACEMENT_RUNG,
    .definition = &(const lehr_placement_rule){.size = sizeof(lehr_placement_rule),
                                               .prepare = prepare,
                                               .judge = judge},
    .name = "Room Unavailable",
    .help = "No class meets in a room while that is unavailable",
    .flags = LEHR_HARD,
};
