#include "working_solution.h"

static lehr_status prepare(lehr_context *context, void **shared) {
    if (!lehr_timetable_of(context)) {
        return context->host->fail(context, LEHR_BAD_PLUGIN, "needs the interface '%s'",
                                   LEHR_TIMETABLE);
    }
    *shared = (void *)priced_domains_build(context);
    return *shared ? LEHR_OK : LEHR_NO_MEMORY;
}

static bool find_students(lehr_context *context, working_solution *solution) {
    const section_guide *guide = &solution->domains->sections;
    const lehr_host *host = context->host;
    solution->seated = guide->all ? host->index(context, ROSTERS) : NULL;
    solution->cohort_students =
        guide->keeps_cohorts_apart ? host->index(context, SHARED_BY_COHORTS) : NULL;
    solution->other_students =
        guide->per_conflict > 0 ? host->index(context, SHARED_BY_OTHERS) : NULL;
    return (solution->seated || !guide->all) &&
           (solution->cohort_students || !guide->keeps_cohorts_apart) &&
           (solution->other_students || guide->per_conflict == 0);
}

static lehr_status create(lehr_context *context, void **self) {
    const priced_domains *domains = context->shared;
    const int32_t variable_count = context->problem->variable_count;
    working_solution *solution = *self = LEHR_NEW(context, working_solution, 1);
    occupancy *places = context->host->index(context, LEHR_OCCUPANCY);
    if (!solution || !places) {
        return LEHR_NO_MEMORY;
    }
    *solution =
        (working_solution){.domains = domains,
                           .places = places,
                           .values = places->values,
                           .pair_cells = LEHR_NEW(context, pair_cell, domains->pair_cell_count),
                           .touched_events = LEHR_NEW(context, int32_t, domains->event_count),
                           .touched_seats = LEHR_NEW(context, int32_t, variable_count)};
    return solution->pair_cells && solution->touched_events && solution->touched_seats &&
                   marks_open(context, &solution->touched, variable_count) &&
                   find_students(context, solution)
               ? LEHR_OK
               : LEHR_NO_MEMORY;
}

void solution_place(working_solution *solution, int32_t event, lehr_value time, lehr_value room) {
    if (marks_add(&solution->touched, lehr_time_variable(event))) {
        solution->touched_events[solution->touched_event_count++] = event;
    }
    occupancy_place(solution->places, event, time, room);
}

void solution_seat(working_solution *solution, int32_t seat, lehr_value section) {
    if (marks_add(&solution->touched, seat)) {
        solution->touched_seats[solution->touched_seat_count++] = seat;
    }
    rosters_seat(solution->seated, seat, section);
}

void solution_propose(const working_solution *solution, lehr_move *move) {
    for (int32_t i = 0; i < solution->touched_event_count; i++) {
        const int32_t event = solution->touched_events[i];
        lehr_move_place(move, event, lehr_time_of(solution->values, event),
                        lehr_room_of(solution->values, event));
    }
    for (int32_t i = 0; i < solution->touched_seat_count; i++) {
        const int32_t seat = solution->touched_seats[i];
        lehr_move_set(move, seat, solution->seated->seats[seat]);
    }
}

void solution_restore(working_solution *solution, const lehr_value *values) {
    for (int32_t i = 0; i < solution->touched_event_count; i++) {
        const int32_t event = solution->touched_events[i];
        occupancy_place(solution->places, event, lehr_time_of(values, event),
                        lehr_room_of(values, event));
    }
    for (int32_t i = 0; i < solution->touched_seat_count; i++) {
        const int32_t seat = solution->touched_seats[i];
        rosters_seat(solution->seated, seat, values[seat]);
    }
    solution->touched_event_count = solution->touched_seat_count = 0;
    marks_clear(&solution->touched);
}

const lehr_index working_solution_index = {
    .size = sizeof(lehr_index), .name = WORKING_SOLUTION, .prepare = prepare, .create = create};
