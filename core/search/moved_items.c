#include "core/search/moved_items.h"

#include <string.h>

static void group_variables(moved_items *tracker) {
    const lehr_problem *problem = tracker->problem;
    for (int32_t variable = 0; variable < problem->variable_count; variable++) {
        const int32_t item = problem->item_of[variable];
        if (item >= 0) {
            tracker->starts[item]++;
            tracker->forced[item] |=
                !lehr_domain_has(&problem->domains[variable], problem->given[variable]);
        }
    }
    for (int32_t item = 0; item < problem->item_count; item++) {
        tracker->starts[item + 1] += tracker->starts[item];
        tracker->forced_count += tracker->forced[item];
    }
    for (int32_t variable = problem->variable_count - 1; variable >= 0; variable--) {
        if (problem->item_of[variable] >= 0) {
            tracker->variables[--tracker->starts[problem->item_of[variable]]] = variable;
        }
    }
}

lehr_status moved_items_open(moved_items *tracker, thread_state *own) {
    const lehr_problem *problem = &own->run->problem;
    arena *memory = &own->memory;
    *tracker = (moved_items){.problem = problem,
                             .differing = ARENA_NEW(memory, int32_t, problem->item_count),
                             .forced = ARENA_NEW(memory, bool, problem->item_count),
                             .returnable =
                                 ARENA_NEW(memory, uint64_t, lehr_words_for(problem->item_count)),
                             .variables = ARENA_NEW(memory, int32_t, problem->variable_count),
                             .starts = ARENA_NEW(memory, int32_t, problem->item_count + 1)};
    if (!tracker->differing || !tracker->forced || !tracker->returnable || !tracker->variables ||
        !tracker->starts) {
        return fault_no_memory(own->run->environment.error);
    }
    group_variables(tracker);
    return LEHR_OK;
}

static void note_change(moved_items *tracker, int32_t variable, lehr_value from, lehr_value to) {
    const int32_t item = tracker->problem->item_of[variable];
    const lehr_value given = tracker->problem->given[variable];
    if (item < 0) {
        return;
    }
    tracker->moved -= tracker->differing[item] > 0;
    tracker->differing[item] += (to != given) - (from != given);
    tracker->moved += tracker->differing[item] > 0;
    if (tracker->differing[item] > 0 && !tracker->forced[item]) {
        lehr_bit_set(tracker->returnable, item);
    } else {
        lehr_bit_clear(tracker->returnable, item);
    }
}

void moved_items_reset(moved_items *tracker, const lehr_value *values) {
    const lehr_problem *problem = tracker->problem;
    memset(tracker->differing, 0, (size_t)problem->item_count * sizeof *tracker->differing);
    tracker->moved = 0;
    for (int32_t variable = 0; variable < problem->variable_count; variable++) {
        note_change(tracker, variable, problem->given[variable], values[variable]);
    }
}

void moved_items_commit(moved_items *tracker, const lehr_move *move) {
    for (int32_t i = 0; i < move->count; i++) {
        note_change(tracker, move->changes[i].variable, move->changes[i].from, move->changes[i].to);
    }
}

int32_t moved_items_change(moved_items *tracker, const lehr_move *move) {
    moved_items_commit(tracker, move);
    const int32_t after = tracker->moved;
    for (int32_t i = 0; i < move->count; i++) {
        note_change(tracker, move->changes[i].variable, move->changes[i].to, move->changes[i].from);
    }
    return after - tracker->moved;
}
