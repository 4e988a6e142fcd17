/* The search loop: propose, screen, judge, commit, cool. All three phases run through it. */
#include "core/search/draws.h"
#include "core/search/steps.h"

#include <float.h>
#include <math.h>

#define LOCAL_COOLING_RATE 0.999
#define REHEAT_BELOW_RATIO 100

/* Constants of each copy of the loop, so that what is off costs nothing. */
typedef struct variant {
    bool intensifies; /* Phase 1.5 */
    bool plain;       /* no tabu, reheating, verification or shifted threshold */
} variant;

typedef enum verdict { REJECTED, SKIPPED, ACCEPTED, IMPROVED, NEW_BEST } verdict;

static void count_intensification(worker *self, total_cost before, bool is_best) {
    intensification_record *record = &self->progress.intensification;
    const int64_t hard = self->current.cost.hard;
    record->accepted++;
    record->accepted_hard_improving += hard < before.hard;
    record->accepted_equal_hard += hard == before.hard;
    record->accepted_hard_worsening += hard > before.hard;
    record->best_updates += is_best;
    if (hard > record->worst_current_hard) {
        record->worst_current_hard = hard;
    }
}

static verdict accept(worker *self, live_operator *mover, total_cost cost) {
    const quality before = self->current;
    mover->accepted++;
    mover->improvements += is_lower(cost.fitness, before.cost.fitness);
    self->progress.accepted++;
    worker_commit(self, mover, cost);
    /* After an error the totals cannot be trusted. */
    const bool is_best = is_better(self->shared, self->current, self->best) &&
                         fault_status(self->thread.run->environment.error) == LEHR_OK;
    if (is_best) {
        const bool clears_hard = cost.hard == 0 && self->best.cost.hard > 0;
        worker_found_best(self, self->progress.iteration + 1);
        if (clears_hard || phases_goal(self) != STOP_NOT_YET) {
            worker_interrupt(self);
        }
    }
    if (self->progress.phase != LEHR_PHASE_15) {
        return is_best ? NEW_BEST : ACCEPTED;
    }
    count_intensification(self, before.cost, is_best);
    return is_best                                          ? NEW_BEST
           : is_better(self->shared, self->current, before) ? IMPROVED
                                                            : ACCEPTED;
}

LEHR_INLINE threshold threshold_of(const worker *self, double draw, variant kind) {
    const double temperature = self->view.temperature;
    const total_cost current = self->current.cost;
    if (kind.intensifies) {
        const double scale = self->shared->settings->intensification.escape_scale;
        return phase15_threshold(current, temperature, draw,
                                 scale == SEARCH_AUTO ? self->progress.initial_temperature / 10
                                                      : scale);
    }
    return self->progress.phase == LEHR_PHASE_1
               ? phase1_threshold(current, temperature, draw)
               : phase2_threshold(current, self->best.cost, temperature, draw);
}

/* X7: weighting, repair and pressure shift the threshold, or what is held against it. */
static bool judge_shifted(worker *self, threshold bound, double draw, bool intensifies) {
    search_totals *totals = &self->totals;
    const bool priced = self->shared->weighted && !intensifies;
    if (priced) {
        bound = phase1_threshold((total_cost){0, weighting_level(totals, false)},
                                 self->view.temperature, draw);
    }
    if (self->shared->repairs) {
        bound.limit.fitness = repair_limit(self, bound.limit.fitness,
                                           moved_items_change(&self->tracker, &self->move), draw);
    }
    /* A worst part stays as it is until the last of its equals is gone, so it shows no way. */
    const double pressure = self->shared->settings->worst_pressure;
    const double pressed = search_totals_worst_violations(totals, false);
    total_cost ceiling = threshold_ceiling(bound);
    ceiling.fitness += pressure * pressed;
    if (priced ? !search_totals_ask(totals, &self->move, ceiling, true)
               : !search_totals_ask(totals, &self->move, ceiling, false)) {
        return false;
    }
    bound.limit.fitness += pressure * (pressed - search_totals_worst_violations(totals, true));
    return threshold_passes(bound, priced ? (total_cost){0, weighting_level(totals, true)}
                                          : search_totals_next(totals));
}

/* Whether the move is to be accepted. If so, every term has been asked. */
LEHR_INLINE bool judge(worker *self, variant kind) {
    const double draw = metropolis_draw(keyed_bits(self->draw_key, self->progress.iteration));
    const threshold bound = threshold_of(self, draw, kind);
    if (!kind.plain && self->shared->shifts_threshold) {
        return judge_shifted(self, bound, draw, kind.intensifies);
    }
    return search_totals_ask(&self->totals, &self->move, threshold_ceiling(bound), false) &&
           threshold_passes(bound, search_totals_next(&self->totals));
}

/* E19. Only a tabu move needs its full fitness. */
static bool is_skipped(worker *self, uint64_t signature) {
    return tabu_holds(&self->tabu, signature, self->progress.iteration) &&
           !(self->shared->settings->tabu.aspiration &&
             is_lower(search_totals_ask_all(&self->totals, &self->move).fitness,
                      self->best.cost.fitness));
}

LEHR_INLINE verdict try_move(worker *self, live_operator *mover, variant kind) {
    const bool uses_tabu = !kind.plain && self->uses_tabu;
    const bool may_be_tabu = uses_tabu && self->progress.iteration < self->tabu.busy_until;
    uint64_t signature = may_be_tabu ? signature_tracker_next(&self->signatures, &self->move) : 0;
    if (may_be_tabu && is_skipped(self, signature)) {
        lehr_move_clear(&self->move);
        return SKIPPED;
    }
    if (!judge(self, kind)) {
        lehr_move_clear(&self->move);
        return REJECTED;
    }
    if (uses_tabu) {
        signature =
            may_be_tabu ? signature : signature_tracker_next(&self->signatures, &self->move);
        tabu_add(&self->tabu, self->signatures.current, self->progress.iteration);
        self->signatures.current = signature;
    }
    return accept(self, mover, search_totals_next(&self->totals));
}

/* E22. */
LEHR_INLINE void reheat_if_stuck(worker *self) {
    const reheating_settings *reheating = &self->shared->settings->reheating;
    search_progress *progress = &self->progress;
    if (progress->iteration - progress->stagnation_origin >= reheating->threshold &&
        progress->reheats < reheating->max_reheats &&
        self->view.temperature < progress->initial_temperature / REHEAT_BELOW_RATIO) {
        self->view.temperature = fmin(self->view.temperature * reheating->factor, DBL_MAX);
        progress->reheats++;
        progress->stagnation_origin = progress->iteration;
        self->reheated = true;
        worker_interrupt(self);
    }
}

/* E7, for Phases 1 and 2. */
LEHR_INLINE void end_iteration(worker *self, live_operator *mover, verdict result, variant kind) {
    if (result == SKIPPED) {
        self->progress.stagnation_origin++;
    } else {
        mover->attempts++;
        if (!kind.plain) {
            reheat_if_stuck(self);
        }
    }
    self->view.temperature *= self->progress.cooling_rate;
}

/* E14 and E15, for Phase 1.5. */
LEHR_INLINE void end_intensifying_iteration(worker *self, live_operator *mover, verdict result) {
    const intensification_settings *settings = &self->shared->settings->intensification;
    search_progress *progress = &self->progress;
    attempt *counts = &progress->attempt;
    mover->attempts++;
    progress->intensification.tabu_skips += result == SKIPPED;
    counts->stagnation = result >= IMPROVED ? 0 : counts->stagnation + 1;
    counts->without_a_best = result == NEW_BEST ? 0 : counts->without_a_best + 1;
    double temperature = self->view.temperature;
    if (counts->stagnation >= settings->stagnation_limit) {
        temperature /= 2;
        counts->stagnation = 0;
        progress->intensification.local_reheats++;
    }
    temperature *= LOCAL_COOLING_RATE;
    self->view.temperature =
        temperature > progress->min_temperature ? temperature : progress->min_temperature;
    if (counts->without_a_best >= settings->early_stop_iterations) {
        worker_interrupt(self);
    }
}

LEHR_INLINE live_operator *operator_for(const worker *self, int64_t run_start) {
    return operators_pick(&self->operators, keyed_bits(self->choice_key, run_start));
}

LEHR_INLINE void iterate(worker *self, variant kind) {
    activity *doing = self->thread.doing;
    const int64_t verify = kind.plain ? 0 : self->shared->settings->verify;
    int64_t iteration = self->progress.iteration;
    const int64_t run = self->shared->settings->operator_run;
    int64_t next_run = iteration - iteration % run + run;
    live_operator *mover = operator_for(self, next_run - run);
    /* Drawn ahead, so that a mispredicted call is put right without waiting for a draw. */
    live_operator *next = operator_for(self, next_run);
    do {
        if (iteration == next_run) {
            mover = next;
            next_run += run;
            next = operator_for(self, next_run);
        }
        activity_enter(doing, &mover->proposing);
        mover->propose(mover->self, &self->view, &self->move);
        const bool has_move =
            self->move.count != 0 && worker_check_move(self, &self->move, mover->part);
        if (verify > 0 && (iteration + 1) % verify == 0) {
            verify_iteration(self, mover);
        }
        const verdict result = has_move ? try_move(self, mover, kind) : REJECTED;
        self->progress.iteration = ++iteration;
        self->progress.tabu_hits += result == SKIPPED;
        if (kind.intensifies) {
            end_intensifying_iteration(self, mover, result);
        } else {
            end_iteration(self, mover, result, kind);
        }
    } while (iteration < atomic_load_explicit(&self->stretch_end, memory_order_relaxed) &&
             self->view.temperature > self->coldest);
    activity_enter(doing, NULL);
}

void loop_run(worker *self, int64_t end) {
    const shared_search *shared = self->shared;
    const search_settings *settings = shared->settings;
    atomic_store_explicit(&self->stretch_end, end, memory_order_relaxed);
    if (self->progress.phase == LEHR_PHASE_15) {
        iterate(self, (variant){.intensifies = true});
    } else if (self->uses_tabu || settings->reheating.threshold != SEARCH_UNLIMITED ||
               settings->verify > 0 || shared->shifts_threshold) {
        iterate(self, (variant){0});
    } else {
        iterate(self, (variant){.plain = true});
    }
}
