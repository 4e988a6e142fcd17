/* Clashes between events that share a lecturer, a cohort or the like. */
#include "clash.h"

#include <lehr/timetable_text.h>

const lehr_resource *shared_resource(const clash_rule *rule, int32_t a, int32_t b) {
    const lehr_indices own = rule->timetable->events[a].resources;
    const lehr_resource *found = NULL;
    for (int32_t i = 0; i < own.count; i++) {
        const lehr_resource *resource = &rule->timetable->resources[own.at[i]];
        if ((resource->kind & rule->definition.of) && (!found || resource->kind < found->kind) &&
            lehr_indices_have(rule->timetable->events[b].resources, own.at[i])) {
            found = resource;
        }
    }
    return found;
}

static void explain(const clash_rule *rule, const lehr_value *values, const int32_t pair[2],
                    lehr_report *report) {
    const lehr_timetable *timetable = rule->basis.blank.timetable;
    const lehr_resource *resource = shared_resource(rule, pair[0], pair[1]);
    const lehr_phrase subject = lehr_subject_text(resource->kind, resource->id);
    report->add(report, (lehr_indices){pair, 2}, subject.text,
                "%s has two classes at once: %s on %s, and %s on %s", subject.text,
                lehr_event_text(&timetable->events[pair[0]]).text,
                lehr_place_text(timetable, values, pair[0]).text,
                lehr_event_text(&timetable->events[pair[1]]).text,
                lehr_place_text(timetable, values, pair[1]).text);
}

static bool in_scope_rooms(const clash_rule *rule, const lehr_value *values, int32_t event) {
    return scope_has_room(&rule->basis.limits, lehr_room_of(values, event));
}

/* Two events may share several resources, and clash under the first of them only. */
static bool clash_over(const clash_rule *rule, const lehr_value *values, int32_t event,
                       int32_t other, const lehr_resource *resource) {
    return other != event && placed_overlap(rule->timetable, values, event, other) &&
           clash_keeps_apart(rule, event, other) && in_scope_rooms(rule, values, event) &&
           in_scope_rooms(rule, values, other) && shared_resource(rule, event, other) == resource;
}

static int32_t count_clash(const clash_rule *rule, const lehr_value *values, int32_t event,
                           int32_t other, lehr_report *report) {
    if (report) {
        explain(rule, values, (const int32_t[]){event, other}, report);
    }
    return 1;
}

static int32_t later_clashes(const clash_rule *rule, const lehr_value *values, int32_t event,
                             lehr_report *report) {
    int32_t clashes = 0;
    if (!rule->rivals) {
        for (sharer_walk walk = {0}; clash_next_sharer(rule, event, &walk);) {
            const int32_t other = walk.other;
            if (other > event && clash_over(rule, values, event, other, walk.resource)) {
                clashes += count_clash(rule, values, event, other, report);
            }
        }
        return clashes;
    }
    for (int32_t other = event_set_next(rule->rivals[event], event); other >= 0;
         other = event_set_next(rule->rivals[event], other)) {
        if (placed_overlap(rule->timetable, values, event, other)) {
            clashes += count_clash(rule, values, event, other, report);
        }
    }
    return clashes;
}

int32_t shared_clashes(const clash_rule *rule, const lehr_value *values, lehr_report *report) {
    int32_t clashes = 0;
    for (int32_t i = 0; i < rule->basis.events.count; i++) {
        clashes += later_clashes(rule, values, rule->basis.events.at[i], report);
    }
    return clashes;
}

int32_t shared_clashes_of(const clash_rule *rule, const lehr_move *move, const lehr_value *values,
                          int32_t event) {
    int32_t clashes = 0;
    for (sharer_walk walk = {0}; clash_next_sharer(rule, event, &walk);) {
        const int32_t other = walk.other;
        clashes += clash_over(rule, values, event, other, walk.resource) &&
                   (other < event || !event_moves(move, other));
    }
    return clashes;
}

LEHR_INLINE const uint64_t *events_during(const lehr_occupancy *now, lehr_value time) {
    return now->during + (time < 0 ? 0 : (size_t)time * now->during_stride);
}

/* Only rivals that overlap the old or the new time, or that move too, can make a difference. A
 * pair that moves is counted by its later event. */
LEHR_INLINE int32_t event_delta(const clash *self, const lehr_move *move, int32_t event) {
    const lehr_timetable *timetable = self->timetable;
    const lehr_event_set rivals = self->rivals[event];
    const uint64_t *left = events_during(self->now, lehr_time_of(move->before, event));
    const uint64_t *joined = events_during(self->now, lehr_time_of(move->after, event));
    int32_t change = 0;
    for (const lehr_event_block *block = rivals.blocks; block < rivals.blocks + rivals.count;
         block++) {
        uint64_t suspects[LEHR_BLOCK_WORDS];
        uint64_t hit_words = 0;
#pragma GCC unroll 8
        for (size_t w = 0; w < LEHR_BLOCK_WORDS; w++) {
            const size_t word = block->first_word + w;
            suspects[w] = block->words[w] & (left[word] | joined[word] | self->moved_bits[word]);
            hit_words |= (uint64_t)(suspects[w] != 0) << w;
        }
        for (; hit_words; hit_words &= hit_words - 1) {
            const int32_t w = lehr_lowest_bit(hit_words);
            for (uint64_t bits = suspects[w]; bits; bits &= bits - 1) {
                const int32_t other = ((int32_t)block->first_word + w) * 64 + lehr_lowest_bit(bits);
                if (other < event || !lehr_bit_test(self->moved_bits, other)) {
                    change += placed_overlap(timetable, move->after, event, other) -
                              placed_overlap(timetable, move->before, event, other);
                }
            }
        }
    }
    return change;
}

LEHR_HOT static int32_t retimed_delta(clash *self, const lehr_move *move) {
    const int32_t event_count = self->timetable->event_count;
    int32_t count = 0;
    for (int32_t i = 0; i < move->count; i++) {
        const int32_t event = move->changes[i].variable >> 1;
        if (move->changes[i].variable == lehr_time_variable(event) && event < event_count) {
            self->events[count++] = event;
            lehr_bit_set(self->moved_bits, event);
        }
    }
    int32_t change = 0;
    for (int32_t i = 0; i < count; i++) {
        change += event_delta(self, move, self->events[i]);
    }
    for (int32_t i = 0; i < count; i++) {
        lehr_bit_clear(self->moved_bits, self->events[i]);
    }
    return change;
}

int32_t shared_clashes_delta(clash *self, const lehr_move *move) {
    return retimed_delta(self, move);
}
