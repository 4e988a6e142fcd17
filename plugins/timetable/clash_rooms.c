/* Clashes between events in one room. A pair counts if either event is in scope. */
#include "clash.h"

#include <lehr/timetable_text.h>

LEHR_INLINE bool pair_counts(const clash_rule *rule, int32_t a, int32_t b) {
    return clash_in_scope(rule, a) || clash_in_scope(rule, b);
}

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

/* Counting beyond the first is only for a rule on all events: with a scope, pairs are counted. */
static bool stops_at_one(const clash_rule *rule) {
    return rule->beyond_first && !rule->scope.in_scope;
}

int32_t room_clashes(clash *self, const lehr_value *values, lehr_report *report) {
    const clash_rule *rule = &self->rule;
    int32_t *earlier_in_room = self->events;
    int32_t clashes = 0;
    for (int32_t room = 0; room < rule->timetable->room_count; room++) {
        self->room_heads[room] = -1;
    }
    for (int32_t event = 0; event < rule->timetable->event_count; event++) {
        const lehr_value room = lehr_room_of(values, event);
        if (room == LEHR_UNASSIGNED) {
            continue;
        }
        for (int32_t other = self->room_heads[room]; other >= 0; other = earlier_in_room[other]) {
            if (placed_overlap(rule->timetable, values, event, other) &&
                pair_counts(rule, event, other)) {
                clashes++;
                if (report) {
                    explain(rule->timetable, values, (const int32_t[]){other, event}, report);
                }
                if (stops_at_one(rule)) {
                    break;
                }
            }
        }
        earlier_in_room[event] = self->room_heads[room];
        self->room_heads[room] = event;
    }
    return clashes;
}

/* How many events were in a room during a time before the move, `event` too if it was. */
LEHR_INLINE int32_t present_before(const clash *self, int32_t event, lehr_value time,
                                   lehr_value room) {
    const lehr_occupancy *now = self->now;
    if (!self->rule.scope.in_scope) {
        return lehr_room_occupants(now, room, time).count;
    }
    int32_t count = 0;
    for (int32_t other = now->first_in_room[room]; other >= 0; other = now->next_in_room[other]) {
        count += pair_counts(&self->rule, event, other) && lehr_event_overlaps(now, other, time);
    }
    return count;
}

/* How many of the first `count` moved events `values` puts in a room during a time. */
LEHR_INLINE int32_t moved_present(const clash *self, const lehr_value *values, int32_t count,
                                  int32_t event, lehr_value time, lehr_value room) {
    const lehr_time *times = self->rule.timetable->times;
    int32_t present = 0;
    for (int32_t i = 0; i < count; i++) {
        const int32_t other = self->events[i];
        const lehr_value other_time = lehr_time_of(values, other);
        present += lehr_room_of(values, other) == room && other_time != LEHR_UNASSIGNED &&
                   lehr_times_overlap(&times[other_time], &times[time]) &&
                   pair_counts(&self->rule, event, other);
    }
    return present;
}

/* As if the moved events were all lifted, one by one, and then placed, one by one. */
int32_t room_clashes_delta(clash *self, const lehr_move *move) {
    const int32_t most = stops_at_one(&self->rule) ? 1 : INT32_MAX;
    int32_t count = 0;
    int32_t change = 0;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = lehr_moved_event(move, i, self->rule.timetable->event_count);
        if (event < 0) {
            continue;
        }
        self->events[count++] = event;
        const lehr_value time = lehr_time_of(move->before, event);
        const lehr_value room = lehr_room_of(move->before, event);
        int32_t others = (time | room) < 0 ? 0 : present_before(self, event, time, room);
        if (others > clash_in_scope(&self->rule, event)) {
            others -= moved_present(self, move->before, count, event, time, room);
            change -= others < most ? others : most;
        }
    }
    for (int32_t i = 0; i < count; i++) {
        const int32_t event = self->events[i];
        const lehr_value time = lehr_time_of(move->after, event);
        const lehr_value room = lehr_room_of(move->after, event);
        if ((time | room) >= 0) {
            const int32_t others = present_before(self, event, time, room) -
                                   moved_present(self, move->before, count, event, time, room) +
                                   moved_present(self, move->after, i, event, time, room);
            change += others < most ? others : most;
        }
    }
    return change;
}
