/* When each phase begins and ends (E4 to E6, E11, E12, E15, X3). */
#include "core/search/steps.h"

#include <math.h>

#define PHASE1_SHARE 0.6
#define PHASE1_COOLING 10
/* Auto cooling ends on the minimum temperature; rounding must not make it stop just before. */
#define AUTO_COOLING_SLACK 0.999

static int64_t share_of_iterations(const shared_search *shared, double share) {
    const double count = floor(share * (double)shared->max_iterations);
    return shared->max_iterations == SEARCH_UNLIMITED || count >= 0x1p63 ? SEARCH_UNLIMITED
                                                                         : (int64_t)count;
}

static bool used_share_of_time(const worker *self, double since, double share) {
    return self->now >= since + share * (self->shared->time_limit - self->progress.began);
}

static bool nothing_applies(const worker *self) {
    return self->operators.column_count == 0;
}

void phases_resume(worker *self) {
    const search_settings *settings = self->shared->settings;
    const search_progress *progress = &self->progress;
    const double slack = settings->cooling_rate == SEARCH_AUTO ? AUTO_COOLING_SLACK : 1;
    const double coldest[] = {progress->initial_temperature / PHASE1_COOLING, 0,
                              progress->min_temperature * slack};
    self->coldest = coldest[progress->phase];
    self->uses_tabu = settings->tabu.enabled &&
                      (progress->phase != LEHR_PHASE_15 || settings->intensification.use_tabu);
    if (self->uses_tabu) {
        signature_tracker_reset(&self->signatures, self->values);
    }
    operators_build_table(&self->operators, progress->phase);
}

static void enter(worker *self, lehr_phase phase) {
    self->progress.phase = phase;
    self->progress.next_review = self->progress.iteration;
    phases_resume(self);
}

void phases_begin(worker *self) {
    search_progress *progress = &self->progress;
    self->view.temperature = progress->initial_temperature;
    progress->by_clock = self->shared->max_iterations == SEARCH_UNLIMITED;
    cooling_aim(self);
    weighting_begin(self);
    operators_ask_applies(&self->operators, self->thread.doing, &self->view);
    enter(self, LEHR_PHASE_1);
}

static void begin_phase2(worker *self) {
    search_progress *progress = &self->progress;
    progress->feasibility.best_hard_after_phase15 = self->best.cost.hard;
    progress->stagnation_origin = progress->iteration;
    self->view.temperature = progress->phase1_last_temperature;
    worker_return_to_best(self);
    cooling_aim(self);
    enter(self, LEHR_PHASE_2);
}

static void begin_attempt(worker *self) {
    const intensification_settings *settings = &self->shared->settings->intensification;
    search_progress *progress = &self->progress;
    const double start = fmin(progress->phase1_last_temperature * settings->start_temp_multiplier,
                              progress->initial_temperature * settings->start_temp_cap_ratio);
    self->view.temperature = settings->starts_at_initial ? progress->initial_temperature
                                                         : fmax(progress->min_temperature, start);
    progress->attempt = (attempt){.start = progress->iteration};
    progress->intensification.attempts++;
    worker_return_to_best(self);
}

static void begin_phase15(worker *self) {
    const double share = self->shared->settings->intensification.budget_fraction;
    const int64_t budget = share_of_iterations(self->shared, share);
    search_progress *progress = &self->progress;
    progress->phase15_began = self->now;
    progress->intensification =
        (intensification_record){.triggered = true,
                                 .budget_limit = budget == SEARCH_UNLIMITED ? -1
                                                 : budget < 1               ? 1
                                                                            : budget,
                                 .start_hard = self->best.cost.hard,
                                 .worst_current_hard = self->best.cost.hard};
    progress->phase15_start = progress->iteration;
    begin_attempt(self);
    enter(self, LEHR_PHASE_15);
}

/* These three give the iteration to run to, or 0 after a change that needs another look. */
static int64_t settle_phase1(worker *self) {
    search_progress *progress = &self->progress;
    const int64_t end = share_of_iterations(self->shared, PHASE1_SHARE);
    if (self->view.temperature > self->coldest && progress->iteration < end &&
        self->best.cost.hard > 0 && !nothing_applies(self) &&
        !used_share_of_time(self, progress->began, PHASE1_SHARE)) {
        return end;
    }
    progress->phase1_last_temperature = self->view.temperature;
    progress->feasibility.best_hard_after_phase1 = self->best.cost.hard;
    if (self->best.cost.hard > 0 && self->shared->settings->intensification.enabled) {
        begin_phase15(self);
    } else {
        begin_phase2(self);
    }
    return 0;
}

static int64_t settle_phase15(worker *self) {
    const intensification_settings *settings = &self->shared->settings->intensification;
    search_progress *progress = &self->progress;
    intensification_record *record = &progress->intensification;
    const int64_t budget_end = record->budget_limit < 0
                                   ? SEARCH_UNLIMITED
                                   : later_by(progress->phase15_start, record->budget_limit);
    const int64_t attempt_end = later_by(progress->attempt.start, settings->iterations);
    const bool stalled = progress->attempt.without_a_best >= settings->early_stop_iterations;
    const bool cannot_start =
        nothing_applies(self) && progress->iteration == progress->attempt.start;
    record->ended_by_early_stop |= stalled;
    record->ended_by_budget =
        self->best.cost.hard > 0 &&
        (progress->iteration >= budget_end ||
         used_share_of_time(self, progress->phase15_began, settings->budget_fraction));
    const bool is_over = self->best.cost.hard == 0 || record->ended_by_budget || cannot_start;
    if (!is_over && !stalled && progress->iteration < attempt_end && !nothing_applies(self)) {
        return earlier(attempt_end, budget_end);
    }
    if (!is_over && record->attempts < settings->max_attempts) {
        begin_attempt(self);
    } else {
        begin_phase2(self);
    }
    return 0;
}

static int64_t settle_phase2(worker *self) {
    search_progress *progress = &self->progress;
    if (progress->iteration >= self->shared->max_iterations) {
        progress->stop = STOP_MAX_ITERATIONS;
    } else if (!(self->view.temperature > self->coldest)) {
        progress->stop = STOP_MIN_TEMPERATURE;
    } else if (nothing_applies(self)) {
        progress->stop = STOP_NO_MOVES;
    }
    return self->shared->max_iterations;
}

stop_reason phases_goal(const worker *self) {
    const shared_search *shared = self->shared;
    const quality best = self->best;
    const double target = shared->settings->target_fitness;
    if (shared->fewest_moves && best.cost.hard == 0 && best.moved == 0) {
        return STOP_NOTHING_TO_REPAIR;
    }
    if (best.cost.fitness == 0 && best.moved == self->tracker.forced_count) {
        return STOP_ZERO_FITNESS;
    }
    return target > 0 && !is_lower(target, best.cost.fitness) ? STOP_TARGET_FITNESS : STOP_NOT_YET;
}

static void record_phase15(worker *self) {
    search_progress *progress = &self->progress;
    intensification_record *record = &progress->intensification;
    record->iterations = record->budget_used = progress->iteration - progress->phase15_start;
    record->end_current_hard = self->current.cost.hard;
    record->best_hard_delta = record->start_hard - self->best.cost.hard;
}

int64_t phases_settle(worker *self) {
    search_progress *progress = &self->progress;
    int64_t end = 0;
    while (end == 0 && progress->stop == STOP_NOT_YET) {
        if (progress->phase == LEHR_PHASE_15) {
            record_phase15(self);
        }
        progress->stop = phases_goal(self);
        if (progress->stop == STOP_NOT_YET && self->now >= self->shared->time_limit) {
            progress->stop = STOP_TIME_LIMIT;
        }
        if (progress->stop == STOP_NOT_YET) {
            end = progress->phase == LEHR_PHASE_1    ? settle_phase1(self)
                  : progress->phase == LEHR_PHASE_15 ? settle_phase15(self)
                                                     : settle_phase2(self);
        }
    }
    return end;
}
