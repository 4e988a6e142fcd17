/* Auto temperatures (X4), from the worsening moves of a short pilot search. The first state is not
 * typical, so the pilot descends, and then runs at the temperature that each round suggests. */
#include "core/search/draws.h"
#include "core/search/steps.h"

#include <math.h>
#include <stdlib.h>

enum {
    ROUNDS = 4,
    MOST_RISES = 2048,
    ITERATIONS_PER_VARIABLE = 30, /* in a round */
    FEWEST_ITERATIONS = 100,
    MOST_ITERATIONS = 100000
};
#define MOST_OF_THE_SOLVE 0.04
/* A solve bounded by iterations must repeat, so time cuts a round of it short only as a last
 * resort: at these shares of the time that is left, by the processor and by the clock. */
#define LAST_RESORT_BUSY 0.05
#define LAST_RESORT_CLOCK 0.5
#define LEAST_RANGE 4 /* between an auto temperature and the other one */

/* The latest rises in cost that moves would have caused. */
typedef struct sample {
    double rises[MOST_RISES];
    int64_t seen;
} sample;

typedef struct pilot {
    sample soft; /* of the soft cost, by moves that keep the hard count */
    sample any;  /* of the fitness, for problems that give none of those */
    double temperature;
    int64_t iterations;
    double deadline, busy_deadline;
} pilot;

static void note_rise(sample *into, double rise) {
    into->rises[into->seen++ % MOST_RISES] = rise;
}

static void try_one(worker *self, pilot *trial) {
    const live_operator *mover = operators_pick(&self->operators, lehr_random_bits(&self->random));
    activity_enter(self->thread.doing, &mover->proposing);
    mover->propose(mover->self, &self->view, &self->move);
    if (self->move.count == 0 || !worker_check_move(self, &self->move, mover->part)) {
        return;
    }
    const total_cost now = self->current.cost;
    const total_cost next = search_totals_ask_all(&self->totals, &self->move);
    const double soft_change = search_totals_soft_change(&self->totals);
    if (next.hard == now.hard && soft_change > 0) {
        note_rise(&trial->soft, soft_change);
    } else if (is_lower(now.fitness, next.fitness)) {
        note_rise(&trial->any, next.fitness - now.fitness);
    }
    const double draw = metropolis_draw(lehr_random_bits(&self->random));
    const total_cost rounded_up = {now.hard, now.fitness * (1 + TOTALS_ROUNDING)};
    if (threshold_passes(phase1_threshold(rounded_up, trial->temperature, draw), next)) {
        worker_commit(self, mover, next);
    } else {
        lehr_move_clear(&self->move);
    }
}

static bool is_out_of_time(const worker *self, const pilot *trial) {
    return solve_seconds(self->shared) >= trial->deadline ||
           (isfinite(trial->busy_deadline) && busy_seconds() >= trial->busy_deadline);
}

static void run_round(worker *self, pilot *trial) {
    self->view.temperature = self->progress.initial_temperature;
    for (int64_t i = 0; i < trial->iterations && self->operators.column_count > 0; i++) {
        if (i < 16 || i % 16 == 0) {
            atomic_fetch_add_explicit(&self->thread.doing->heartbeats, 1, memory_order_relaxed);
            if (solve_is_halted(self->shared) || is_out_of_time(self, trial)) {
                break;
            }
        }
        try_one(self, trial);
    }
    activity_enter(self->thread.doing, NULL);
}

static int ascending(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* The temperature at which sorted rises are accepted with a mean probability, by bisection. */
static double temperature_accepting(const double *rises, size_t count, double wanted) {
    double low = rises[0] / -log(wanted);
    double high = rises[count - 1] / -log(wanted);
    for (int32_t step = 0; step < 14; step++) {
        const double middle = low * sqrt(high / low);
        double accepted = 0;
        for (size_t i = 0; i < count; i++) {
            accepted += exp(-rises[i] / middle);
        }
        *(accepted < wanted * (double)count ? &low : &high) = middle;
    }
    return high;
}

static void estimate(worker *self, pilot *trial) {
    const search_settings *settings = self->shared->settings;
    sample *taken = trial->soft.seen > 0 ? &trial->soft : &trial->any;
    const size_t count = (size_t)earlier(taken->seen, MOST_RISES);
    if (count > 0) {
        qsort(taken->rises, count, sizeof *taken->rises, ascending);
        const double small = taken->rises[(size_t)(settings->small_step_share * (double)count)];
        self->progress.min_temperature = small / -log(settings->end_acceptance);
        self->progress.initial_temperature = trial->temperature =
            temperature_accepting(taken->rises, count, settings->start_acceptance);
    }
    /* A thin sample is added to; a good one gives way to that of the next, more typical round. */
    taken->seen = count >= MOST_RISES / 8 ? 0 : taken->seen;
}

static void run_pilot(worker *self) {
    const shared_search *shared = self->shared;
    const double share = MOST_OF_THE_SOLVE / ROUNDS;
    const double wanted = fmin((double)ITERATIONS_PER_VARIABLE * self->variable_count + 1000,
                               share * (double)shared->max_iterations);
    pilot trial = {.iterations = (int64_t)fmax(FEWEST_ITERATIONS, fmin(wanted, MOST_ITERATIONS))};
    operators_build_table(&self->operators, self->progress.phase);
    for (int32_t round = 0; round < ROUNDS; round++) {
        const double now = solve_seconds(shared);
        const double left = shared->time_limit - now;
        const bool is_bounded = shared->max_iterations != SEARCH_UNLIMITED;
        trial.deadline = now + (is_bounded ? LAST_RESORT_CLOCK : share) * left;
        trial.busy_deadline = is_bounded ? busy_seconds() + LAST_RESORT_BUSY * left : INFINITY;
        run_round(self, &trial);
        estimate(self, &trial);
    }
    worker_return_to_best(self);
}

/* What stands in for a sample when no move makes anything worse. */
static double smallest_weight(const worker *self) {
    const unit_list constraints = self->shared->run->constraints;
    double smallest = self->shared->settings->hard_weight;
    for (int32_t i = 0; i < constraints.count; i++) {
        const double weight = unit_weight(&constraints.at[i], smallest);
        smallest = weight > 0 ? fmin(smallest, weight) : smallest;
    }
    return smallest;
}

void calibrate(worker *self) {
    const search_settings *settings = self->shared->settings;
    search_progress *progress = &self->progress;
    const bool finds_initial = settings->initial_temperature == SEARCH_AUTO;
    const bool finds_min = settings->min_temperature == SEARCH_AUTO;
    progress->initial_temperature = smallest_weight(self);
    progress->min_temperature = progress->initial_temperature / 100;
    if ((finds_initial || finds_min) && phases_goal(self) == STOP_NOT_YET) {
        run_pilot(self);
    }
    if (!finds_min) {
        progress->min_temperature = settings->min_temperature;
    }
    if (!finds_initial) {
        progress->initial_temperature = settings->initial_temperature;
    } else if (self->shared->move_price > 0) {
        progress->initial_temperature = repair_temperature(self);
    }
    if (finds_initial) {
        progress->initial_temperature =
            fmax(progress->initial_temperature, LEAST_RANGE * progress->min_temperature);
    } else if (finds_min) {
        progress->min_temperature =
            fmin(progress->min_temperature, progress->initial_temperature / LEAST_RANGE);
    }
    if (self->shared->move_price > 0) {
        repair_fit_temperatures(self, finds_initial, finds_min);
    }
}
