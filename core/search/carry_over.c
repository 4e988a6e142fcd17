/* Resumes from a checkpoint that was made with other presets, plugins or variables. The states, the
 * counters and the temperatures carry over; what moves have learnt, prices and tabu start anew. */
#include "core/search/steps.h"
#include "core/search/team.h"

int32_t saved_state_read(const lehr_problem *problem, byte_span saved, lehr_value *values) {
    codec stream = {.in = saved.at, .size = saved.size};
    int32_t outside = 0;
    for (int32_t variable = 0; variable < problem->variable_count; variable++) {
        lehr_value value = NO_VALUE_YET;
        if (stream.at < stream.size) {
            codec_small(&stream, &value, INT32_MIN, INT32_MAX);
            outside += !domain_allows(&problem->domains[variable], value);
        } else if (problem->given) {
            value = problem->given[variable];
        }
        if (values) {
            values[variable] = value;
        }
    }
    return outside;
}

/* The model gives values to new variables, and to those whose saved value is ruled out by now. */
static lehr_status jump_to_saved(member *self, byte_span saved) {
    worker *own = &self->worker;
    const int32_t outside = saved_state_read(&own->shared->run->problem, saved, self->incoming);
    const bool is_whole = outside == 0 && saved_variable_count(saved) == own->variable_count;
    const lehr_status status =
        is_whole ? LEHR_OK
                 : thread_state_complete_state(&own->thread, &own->random, self->incoming);
    if (status == LEHR_OK) {
        worker_jump(own, self->incoming);
    }
    return status;
}

/* Hard violations that the saved solve did not know of need the phases that work on them, if there
 * are iterations enough for those. */
static void reopen_phases(worker *self) {
    search_progress *progress = &self->progress;
    const int64_t bound = self->shared->max_iterations;
    const double share_left = 1 - (double)progress->iteration / (double)bound;
    progress->stop = progress->iteration < bound ? STOP_NOT_YET : STOP_MAX_ITERATIONS;
    if (progress->phase == LEHR_PHASE_2 &&
        self->best.cost.hard > progress->feasibility.best_hard_after_phase15 &&
        share_left > self->shared->settings->intensification.budget_fraction) {
        progress->phase = LEHR_PHASE_1;
    }
}

lehr_status carry_over(member *self, const saved_thread *saved) {
    worker *own = &self->worker;
    search_progress *progress = &own->progress;
    *progress = saved->progress;
    own->trace = saved->trace;
    own->random = saved->random;
    own->view.temperature = saved->temperature;
    lehr_status status = jump_to_saved(self, saved->best);
    if (status == LEHR_OK) {
        worker_keep_best(own);
        status = jump_to_saved(self, saved->current);
    }
    if (status != LEHR_OK) {
        return status;
    }
    if (is_better(own->shared, own->current, own->best)) {
        worker_found_best(own, progress->iteration);
    }
    reopen_phases(own);
    progress->next_review = progress->next_matching = progress->iteration;
    progress->by_clock |= own->shared->max_iterations == SEARCH_UNLIMITED;
    cooling_aim(own);
    weighting_begin(own);
    return LEHR_OK;
}
