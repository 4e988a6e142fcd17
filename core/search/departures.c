#include "core/search/departures.h"

#include <string.h>

static void group_variables(departures *away) {
    const lehr_problem *problem = away->problem;
    for (int32_t variable = 0; variable < problem->variable_count; variable++) {
        const int32_t item = problem->item_of[variable];
        if (item >= 0) {
            away->starts[item]++;
            away->forced[item] |=
                !lehr_domain_has(&problem->domains[variable], problem->given[variable]);
        }
    }
    for (int32_t item = 0; item < problem->item_count; item++) {
        away->starts[item + 1] += away->starts[item];
        away->forced_count += away->forced[item];
    }
    for (int32_t variable = problem->variable_count - 1; variable >= 0; variable--) {
        if (problem->item_of[variable] >= 0) {
            away->variables[--away->starts[problem->item_of[variable]]] = variable;
        }
    }
}

lehr_status departures_open(departures *away, strand *own) {
    const lehr_problem *problem = &own->run->problem;
    arena *memory = &own->memory;
    *away =
        (departures){.problem = problem,
                     .differing = ARENA_NEW(memory, int32_t, problem->item_count),
                     .forced = ARENA_NEW(memory, bool, problem->item_count),
                     .returnable = ARENA_NEW(memory, uint64_t, lehr_words_for(problem->item_count)),
                     .variables = ARENA_NEW(memory, int32_t, problem->variable_count),
                     .starts = ARENA_NEW(memory, int32_t, problem->item_count + 1)};
    if (!away->differing || !away->forced || !away->returnable || !away->variables ||
        !away->starts) {
        return fault_no_memory(own->run->around.error);
    }
    group_variables(away);
    return LEHR_OK;
}

static void note_change(departures *away, int32_t variable, lehr_value from, lehr_value to) {
    const int32_t item = away->problem->item_of[variable];
    const lehr_value given = away->problem->given[variable];
    if (item < 0) {
        return;
    }
    away->moved -= away->differing[item] > 0;
    away->differing[item] += (to != given) - (from != given);
    away->moved += away->differing[item] > 0;
    if (away->differing[item] > 0 && !away->forced[item]) {
        lehr_bit_set(away->returnable, item);
    } else {
        lehr_bit_clear(away->returnable, item);
    }
}

void departures_reset(departures *away, const lehr_value *values) {
    const lehr_problem *problem = away->problem;
    memset(away->differing, 0, (size_t)problem->item_count * sizeof *away->differing);
    away->moved = 0;
    for (int32_t variable = 0; variable < problem->variable_count; variable++) {
        note_change(away, variable, problem->given[variable], values[variable]);
    }
}

void departures_commit(departures *away, const lehr_move *move) {
    for (int32_t i = 0; i < move->count; i++) {
        note_change(away, move->changes[i].variable, move->changes[i].from, move->changes[i].to);
    }
}

int32_t departures_change(departures *away, const lehr_move *move) {
    departures_commit(away, move);
    const int32_t after = away->moved;
    for (int32_t i = 0; i < move->count; i++) {
        note_change(away, move->changes[i].variable, move->changes[i].to, move->changes[i].from);
    }
    return after - away->moved;
}
