/* The first state of every timetabling model: students are seated, and then events are placed. */
#include "builder.h"

#include "../sections/sectioner.h"
#include "forward_search.h"

/* A search that may take hard violations on can do better than a builder that is stuck. */
static const lehr_effort USUAL_EFFORT = {
    .time_share = 0.25, .steps_per_event = 200, .most_steps = 100000};

/* Events with only one time are shown there, so that nobody is seated in two that must overlap. */
static lehr_status seat_students(lehr_context *context, working_solution *solution,
                                 lehr_value *values) {
    const priced_domains *all = solution->domains;
    rosters_reset(solution->seated, values);
    for (int32_t event = 0; event < all->event_count; event++) {
        const lehr_indices times = all->domains[lehr_time_variable(event)].values;
        if (times.count == 1 && !is_placed(solution->values, event)) {
            occupancy_place(solution->places, event, times.at[0], LEHR_UNASSIGNED);
        }
    }
    const lehr_status status = enrol_students(context, solution);
    FOR_RANGE(seat, all->sections.all->seats) {
        values[seat] = solution->seated->seats[seat];
    }
    if (status == LEHR_OK && solution->cohort_students) {
        shared_students_reset(solution->cohort_students, values);
    }
    return status;
}

static lehr_status build_with(const lehr_builder *self, lehr_context *context, lehr_random *random,
                              lehr_value *values, lehr_effort effort) {
    (void)self;
    working_solution *solution = context->host->index(context, WORKING_SOLUTION);
    if (!solution) {
        return LEHR_NO_MEMORY;
    }
    occupancy_reset(solution->places, values);
    lehr_status status = solution->seated ? seat_students(context, solution, values) : LEHR_OK;
    if (status == LEHR_OK) {
        status = place_events(context, solution, values, random, effort);
    }
    memcpy(values, solution->values, 2 * (size_t)solution->domains->event_count * sizeof *values);
    /* It has nothing to put back, but must forget the seats that it has touched. */
    solution_restore(solution, values);
    return status;
}

static lehr_status build(const lehr_builder *self, lehr_context *context, lehr_random *random,
                         lehr_value *values) {
    return build_with(self, context, random, values, USUAL_EFFORT);
}

const lehr_builder builder = {
    .size = sizeof(lehr_builder), .build = build, .build_with = build_with};
