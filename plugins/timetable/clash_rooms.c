/* Clashes between events in one room. */
#include "clash.h"

#include "occupancy.h"

#include <lehr/timetable_text.h>

static void explain(const lehr_timetable *timetable, const lehr_value *values,
                    const int32_t pair[2], lehr_report *report) {
    const lehr_room *room = &timetable->rooms[lehr_room_of(values, pair[0])];
    const lehr_phrase subject = lehr_subject_text(LEHR_ROOM, room->id);
    report->add(report, (lehr_indices){pair, 2}, subject.text,
                "%s has two classes at once: %s on %s, and %s on %s", subject.text,
                lehr_event_text(&timetable->events[pair[0]]).text,
                lehr_time_text(timetable, &timetable->times[lehr_time_of(values, pair[0])]).text,
                lehr_event_text(&timetable->events[pair[1]]).text,
                lehr_time_text(timetable, &timetable->times[lehr_time_of(values, pair[1])]).text);
}

int32_t room_clashes(const clash_rule *rule, scratch_space *spare, const lehr_value *values,
                     lehr_report *report) {
    const lehr_indices events = rule->basis.events;
    const int32_t *earlier = scratch_link_by_room(spare, events, values);
    int32_t clashes = 0;
    for (int32_t i = 0; i < events.count; i++) {
        const int32_t event = events.at[i];
        if (!scope_has_room(&rule->basis.limits, lehr_room_of(values, event))) {
            continue;
        }
        for (int32_t other = earlier[event]; other != NONE; other = earlier[other]) {
            if (placed_overlap(rule->timetable, values, event, other) &&
                clash_keeps_apart(rule, event, other)) {
                clashes++;
                if (report) {
                    explain(rule->basis.blank.timetable, values, (const int32_t[]){other, event},
                            report);
                }
                if (rule->stops_at_one) {
                    break;
                }
            }
        }
    }
    return clashes;
}

int32_t room_clashes_of(const clash_rule *rule, const lehr_occupancy *now, const lehr_move *move,
                        const lehr_value *values, int32_t event) {
    const lehr_value room = lehr_room_of(values, event);
    if (room == LEHR_UNASSIGNED || !scope_has_room(&rule->basis.limits, room)) {
        return 0;
    }
    int32_t clashes = 0;
    for (int32_t other = now->first_in_room[room]; other >= 0; other = now->next_in_room[other]) {
        clashes += placed_overlap(rule->timetable, values, event, other) && other != event &&
                   !event_moves(move, other) && clash_keeps_apart(rule, event, other);
    }
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t other = lehr_moved_event(move, i, rule->timetable->event_count);
        clashes += other >= 0 && other < event && lehr_room_of(values, other) == room &&
                   placed_overlap(rule->timetable, values, event, other) &&
                   clash_keeps_apart(rule, event, other);
    }
    return clashes;
}

/* How many events were in a room during a time before the move. */
LEHR_INLINE int32_t present_before(const clash *self, lehr_value time, lehr_value room) {
    return self->now->occupants
               ? lehr_room_occupants(self->now, room, time).count
               : room_holders((const occupancy *)self->now, time, room, self->spare->found);
}

/* How many of the first `count` moved events `values` puts in a room during a time. */
LEHR_INLINE int32_t moved_present(const clash *self, const lehr_value *values, int32_t count,
                                  lehr_value time, lehr_value room) {
    const lehr_time *times = self->timetable->times;
    int32_t present = 0;
    for (int32_t i = 0; i < count; i++) {
        const int32_t other = self->events[i];
        const lehr_value other_time = lehr_time_of(values, other);
        present += lehr_room_of(values, other) == room && other_time != LEHR_UNASSIGNED &&
                   lehr_times_overlap(&times[other_time], &times[time]);
    }
    return present;
}

/* As if the moved events were all lifted, one by one, and then placed, one by one. */
int32_t room_clashes_delta(clash *self, const lehr_move *move) {
    const int32_t most = self->rule->stops_at_one ? 1 : INT32_MAX;
    int32_t count = 0;
    int32_t change = 0;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, self->timetable->event_count);
        if (event < 0) {
            continue;
        }
        self->events[count++] = event;
        const lehr_value time = lehr_time_of(move->before, event);
        const lehr_value room = lehr_room_of(move->before, event);
        int32_t others = (time | room) < 0 ? 0 : present_before(self, time, room);
        if (others > self->rule->times_overlap_themselves) {
            others -= moved_present(self, move->before, count, time, room);
            change -= others < most ? others : most;
        }
    }
    for (int32_t i = 0; i < count; i++) {
        const int32_t event = self->events[i];
        const lehr_value time = lehr_time_of(move->after, event);
        const lehr_value room = lehr_room_of(move->after, event);
        if ((time | room) >= 0) {
            const int32_t others = present_before(self, time, room) -
                                   moved_present(self, move->before, count, time, room) +
                                   moved_present(self, move->after, i, time, room);
            change += others < most ? others : most;
        }
    }
    return change;
}
