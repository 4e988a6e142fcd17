/* A thread's way from one sync point to the next: the loop, and the periodic tasks between its
 * stretches. Tasks that steer the search fall on set iterations, so that the clock cannot sway it.
 */
#include "core/search/steps.h"
#include "core/search/team.h"

#include <inttypes.h>

#define PUBLISH_SECONDS 0.01
enum { LONGEST_GAP = 8192, GAP_DIVISOR = 128, MATCHING_AGE = 50 };

static void plot_point(worker *self, bool forced) {
    trace *plot = &self->trace;
    const search_progress *progress = &self->progress;
    const trace_point *last = plot->count > 0 ? &plot->points[plot->count - 1] : NULL;
    if (last && !forced && last->phase == progress->phase &&
        self->now < last->seconds + plot->interval) {
        return;
    }
    if (plot->count == TRACE_CAPACITY) {
        plot->count /= 2;
        for (int32_t i = 0; i < plot->count; i++) {
            plot->points[i] = plot->points[(size_t)i * 2];
        }
        plot->interval = (self->now - progress->began) / plot->count;
    }
    plot->points[plot->count++] = (trace_point){self->now,
                                                progress->iteration,
                                                progress->phase,
                                                self->view.temperature,
                                                self->current.cost.fitness,
                                                self->best.cost.fitness,
                                                self->best.cost.hard};
}

void publish_best(member *self) {
    search_team *team = self->team;
    const worker *own = &self->worker;
    const search_hooks *hooks = &team->shared.request->hooks;
    self->published = own->best;
    self->published_at = own->now;
    pthread_mutex_lock(&team->lock);
    if (hooks->improved &&
        (!team->has_published || is_better(&team->shared, own->best, team->published))) {
        team->has_published = true;
        team->published = own->best;
        hooks->improved(hooks->data, &(best_so_far){own->best_values, own->best.cost.hard,
                                                    own->best.cost.fitness, own->progress.iteration,
                                                    team->shared.seed});
    }
    pthread_mutex_unlock(&team->lock);
}

/* How far off a recurring task is: near at first, when things change fast. */
static int64_t after_gap(int64_t iteration) {
    return iteration + earlier(1 + iteration / GAP_DIVISOR, LONGEST_GAP);
}

static void read_clock(worker *self) {
    search_progress *progress = &self->progress;
    const double now = solve_seconds(self->shared);
    cooling_follow_clock(self, now);
    progress->phase_seconds[progress->phase] += now - self->now;
    self->now = now;
    self->clocked = progress->iteration;
    self->next_clocking = after_gap(progress->iteration);
    atomic_fetch_add_explicit(&self->thread.doing->heartbeats, 1, memory_order_relaxed);
}

static void log_reheat(const worker *self) {
    const runtime *run = self->shared->run;
    char broken[FAULT_MESSAGE_SIZE / 2] = "";
    size_t used = 0;
    int64_t count = 0;
    for (int32_t i = 0; i < run->constraints.count && used < sizeof broken; i++) {
        const unit *source = &run->constraints.at[i];
        count += source->hard ? search_totals_violations_of(&self->totals, i, self->values) : 0;
        if (count > 0 && (i + 1 == run->constraints.count || source[1].entry != source->entry)) {
            used += (size_t)snprintf(broken + used, sizeof broken - used, "%s%s: %" PRId64,
                                     used > 0 ? ", " : "", source->part->name, count);
            count = 0;
        }
    }
    runtime_log(run, LEHR_LOG_INFO,
                "reheat %" PRId64 " at iteration %" PRId64
                " to temperature %g; hard violations: %s",
                self->progress.reheats, self->progress.iteration, self->view.temperature,
                used > 0 ? broken : "none");
}

/* E18 wants the violated names fresh. Outside the strict rules they may age with the size of the
 * problem, since a fold gives them by full evaluations only. */
static int64_t matching_age(const worker *self) {
    return MATCHING_AGE + (self->shared->settings->selection == SELECT_FIXED
                               ? 4 * (int64_t)self->variable_count
                               : 0);
}

/* Does the periodic tasks that are due, and gives the iteration of the next. */
static int64_t do_periodic_tasks(worker *self) {
    search_progress *progress = &self->progress;
    const bool matches = progress->phase == LEHR_PHASE_1 && self->operators.any_mends;
    bool table_is_stale = false;
    if (matches && progress->iteration >= progress->next_matching) {
        table_is_stale = operators_match_violations(&self->operators, &self->totals, self->values);
        progress->next_matching = progress->iteration + matching_age(self);
    }
    if (progress->iteration >= progress->next_review) {
        operators_weigh(&self->operators);
        table_is_stale = true;
        search_totals_reorder(&self->totals,
                              self->current.cost.hard > 0 && !self->shared->weighted);
        repair_review(self);
        progress->next_review = after_gap(progress->iteration);
    }
    if (table_is_stale) {
        operators_build_table(&self->operators, progress->phase);
    }
    if (progress->iteration >= progress->next_pricing) {
        weighting_adjust(self);
    }
    return earlier(earlier(progress->next_review, progress->next_pricing),
                   matches ? progress->next_matching : SEARCH_UNLIMITED);
}

/* Logs, reports and plots. Gives the iteration at which it is next needed. */
static int64_t report_progress(member *self) {
    worker *own = &self->worker;
    search_team *team = self->team;
    const bool reheated = own->reheated;
    if (reheated) {
        own->reheated = false;
        cooling_aim(own);
        log_reheat(own);
    }
    if (own->now >= self->published_at + PUBLISH_SECONDS &&
        is_better(own->shared, own->best, self->published)) {
        publish_best(self);
    }
    return self == team->members ? reporter_visit(&team->reports, own, reheated) : SEARCH_UNLIMITED;
}

/* Gives the iteration to run to. The time so far is added to a phase before it ends. */
static int64_t settle(worker *self) {
    const lehr_phase before = self->progress.phase;
    const int64_t end = phases_settle(self);
    if (self->progress.phase != before) {
        const double now = solve_seconds(self->shared);
        self->progress.phase_seconds[before] += now - self->now;
        self->now = now;
        self->clocked = self->progress.iteration;
    }
    plot_point(self, self->progress.stop != STOP_NOT_YET);
    return end;
}

void run_to_sync(member *self) {
    worker *own = &self->worker;
    search_team *team = self->team;
    const search_progress *progress = &own->progress;
    const int64_t first = progress->iteration;
    while (progress->stop == STOP_NOT_YET) {
        if (progress->iteration >= own->next_clocking ||
            atomic_load_explicit(&self->is_ticked, memory_order_relaxed)) {
            atomic_store_explicit(&self->is_ticked, false, memory_order_relaxed);
            read_clock(own);
        }
        const int64_t next_report = report_progress(self);
        const int64_t phase_end = settle(own);
        if (progress->stop != STOP_NOT_YET || progress->iteration >= team->plan.sync_iteration ||
            (own->now >= team->plan.sync_time && progress->iteration > first) ||
            solve_is_halted(own->shared) || atomic_load(&team->has_won)) {
            break;
        }
        const int64_t next_task = do_periodic_tasks(own);
        if (own->operators.column_count > 0) {
            loop_run(own, earlier(earlier(earlier(phase_end, next_task), team->plan.sync_iteration),
                                  earlier(next_report, own->next_clocking)));
        }
    }
    if (progress->iteration > own->clocked) {
        read_clock(own);
    }
    publish_best(self);
    if (phases_goal(own) != STOP_NOT_YET && team->shared.max_iterations == SEARCH_UNLIMITED) {
        atomic_store(&team->has_won, true);
    }
}
