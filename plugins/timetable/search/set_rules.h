/* The rules that judge a set of events together, whichever rung they are on: the schedule of a
 * lecturer, cohort or room, a part of a group that is no edge, or a clash rule that only some rooms
 * or classes have. */
#ifndef LEHR_TIMETABLE_SET_RULES_H
#define LEHR_TIMETABLE_SET_RULES_H

#include "../group/constraint_graph.h"
#include "../hard_schedules.h"
#include "../occupancy.h"

typedef struct set_rule {
    const judged_part *part; /* one of these three */
    const hard_schedule *schedule;
    const struct clash_rule *clash;
    lehr_indices events;
    double unit_cost; /* of a tally's sum, if it is soft */
    bool by_day, reads_rooms, of_rooms;
    bool ties; /* an event that moves must nearly always take others along */
} set_rule;

typedef struct set_rules {
    const set_rule *at;
    int32_t count;
    const lehr_indices *of_event;
    int32_t longest;
} set_rules;

/* With `hard`, those of the resource and clash rungs are added to the graph's. False on failure. */
bool set_rules_build(lehr_context *context, const constraint_graph *graph, bool hard,
                     set_rules *sets);

/* One thread's means to ask them. */
typedef struct set_asker {
    const occupancy *places;
    lehr_meeting *meetings;
    int32_t *in_room;
    bool hard_sets_held; /* all did before this chain, so any breach is for it to mend */
} set_asker;

bool set_asker_open(lehr_context *context, const occupancy *places, int32_t longest,
                    set_asker *asker);

/* The sum that a set comes to among `values`, as far as it bears on an event on some days. The
 * event may be elsewhere than the index has it, or nowhere; `room` is the one in question. */
int64_t set_amount(const set_asker *asker, const set_rule *set, const lehr_value *values,
                   int32_t event, uint32_t days, lehr_value room);

/* How much of that is due to a placed event. It changes `values` for a while. */
LEHR_INLINE int64_t set_share(const set_asker *asker, const set_rule *set, lehr_value *values,
                              int32_t event) {
    lehr_value *own = &values[lehr_time_variable(event)];
    const lehr_value time = *own;
    const uint32_t days = asker->places->times->times[time].days;
    const lehr_value room = lehr_room_of(values, event);
    const int64_t with = set_amount(asker, set, values, event, days, room);
    if (set->unit_cost == 0 && (with == 0 || asker->hard_sets_held)) {
        return with;
    }
    *own = LEHR_UNASSIGNED;
    const int64_t without = set_amount(asker, set, values, event, days, room);
    *own = time;
    return with - without;
}

#endif
