/* The rules that a rung's `join` received: sorting them into folds, and finding those that a move
 * concerns. Each rung's own struct for a rule starts with its rule_basis. */
#ifndef LEHR_TIMETABLE_RULE_LIST_H
#define LEHR_TIMETABLE_RULE_LIST_H

#include "judging.h"

#include <lehr/rung.h>

/* Where a function gives one whose `at` is NULL, memory ran out, which is recorded. */
typedef struct rule_list {
    rule_basis **at;
    int32_t count;
} rule_list;

/* Also notes each rule's `position`. */
rule_list rule_list_of(lehr_context *context, lehr_context *const *members, int32_t count);

rule_list rule_list_where(lehr_context *context, rule_list rules,
                          bool (*holds)(const rule_basis *basis));

/* Takes the first rule out of a list that is not empty, with all that may share a fold with it:
 * those of its type and heading. */
rule_list rule_list_take_alike(lehr_context *context, rule_list *rest);

/* Declares a fold; without a scorer, that no move changes these rules. */
lehr_status rule_list_fold(lehr_context *context, rule_list rules, const lehr_scorer *scorer,
                           void *shared);

static inline bool rule_is_hard(const rule_basis *basis) {
    return basis->context->hard;
}

static inline bool rule_is_unfolded(const rule_basis *basis) {
    return !basis->is_folded;
}

/* What its penalty is multiplied by in a fold. */
static inline double rule_weight(const rule_basis *basis) {
    return basis->context->hard ? 1 : basis->context->weight;
}

/* Whether there may be thousands like it, as a row of the input or a section with a scope. The
 * others stay terms of their own, so that the search can ask the most decisive first. So does a
 * section whose worst part counts, since `worst_pressure` needs that. */
static inline bool rule_is_one_of_many(const rule_basis *basis) {
    const scope *limits = &basis->limits;
    return basis->context->origin ||
           ((limits->limits_events || limits->rooms.count > 0) && basis->combine != LEHR_WORST);
}

/* Lists each rule under its `events`, or under the rooms of its scope if it is about all events. */
typedef struct rule_index {
    rule_list rules;
    int32_t event_count;
    bool has_rooms;         /* some rule is listed under rooms */
    const range *lists;     /* per event, then for no room, then per room */
    const int32_t *numbers; /* positions in `rules`, ascending within each list */
} rule_index;

lehr_status rule_index_build(lehr_context *context, rule_list rules, rule_index *index);

LEHR_INLINE lehr_indices rule_index_of_event(const rule_index *index, int32_t event) {
    return (lehr_indices){index->numbers + index->lists[event].first, index->lists[event].count};
}

/* The room may be LEHR_UNASSIGNED. */
LEHR_INLINE lehr_indices rule_index_of_room(const rule_index *index, lehr_value room) {
    return rule_index_of_event(index, index->event_count + 1 + room);
}

/* Whether any rule may concern the event, in some room. */
LEHR_INLINE bool rule_index_has(const rule_index *index, int32_t event) {
    return index->has_rooms || index->lists[event].count > 0;
}

/* The rules that concern an event in a room. */
typedef struct rule_numbers {
    lehr_indices of_event, of_room;
    int32_t count;
} rule_numbers;

LEHR_INLINE rule_numbers rule_index_find(const rule_index *index, int32_t event, lehr_value room) {
    const lehr_indices of_event = rule_index_of_event(index, event);
    const lehr_indices of_room = rule_index_of_room(index, room);
    return (rule_numbers){of_event, of_room, of_event.count + of_room.count};
}

LEHR_INLINE int32_t rule_number_at(const rule_numbers *found, int32_t i) {
    return i < found->of_event.count ? found->of_event.at[i]
                                     : found->of_room.at[i - found->of_event.count];
}

#endif
