/* What is decided for all threads, while they wait. In a solve bounded by iterations they meet at
 * set iterations, so that it repeats exactly. */
#include "core/search/steps.h"
#include "core/search/team.h"

#include <math.h>
#include <string.h>

/* Sync points grow rarer: each comes this share of the iterations so far after the last. */
enum { GAP_DIVISOR = 4, SHORTEST_GAP = 1024 };

static bool is_running(const member *one) {
    return one->worker.progress.stop == STOP_NOT_YET;
}

static double exchange_share(const search_team *team) {
    return (team->plan.exchanges + 1.0) / (team->shared.settings->exchanges + 1.0);
}

static bool has_exchanges_left(const search_team *team) {
    return team->size > 1 && team->plan.exchanges < team->shared.settings->exchanges;
}

static int64_t exchange_iteration(const search_team *team) {
    return has_exchanges_left(team) && team->shared.max_iterations != SEARCH_UNLIMITED
               ? (int64_t)(exchange_share(team) * (double)team->shared.max_iterations)
               : SEARCH_UNLIMITED;
}

static double exchange_time(const search_team *team) {
    const search_progress *first = &team->members[0].worker.progress;
    return has_exchanges_left(team) && first->by_clock
               ? first->began + exchange_share(team) * (team->shared.time_limit - first->began)
               : INFINITY;
}

static void plan_next_sync(search_team *team) {
    const int64_t last = team->plan.sync_iteration;
    team->plan.sync_iteration =
        team->size == 1 || team->shared.max_iterations == SEARCH_UNLIMITED
            ? SEARCH_UNLIMITED
            : earlier(later_by(last, SHORTEST_GAP + last / GAP_DIVISOR), exchange_iteration(team));
}

/* The worst thread takes over the state of the best, the second worst that of the second best... */
static void exchange(search_team *team) {
    member *ranked[SEARCH_MAX_THREADS];
    int32_t count = 0;
    for (member *one = team->members; one < team->members + team->size; one++) {
        if (is_running(one)) {
            int32_t at = count++;
            for (; at > 0 &&
                   is_better(&team->shared, one->worker.current, ranked[at - 1]->worker.current);
                 at--) {
                ranked[at] = ranked[at - 1];
            }
            ranked[at] = one;
        }
    }
    for (int32_t i = 0; i < count / 2; i++) {
        const worker *giver = &ranked[i]->worker;
        member *taker = ranked[count - 1 - i];
        taker->takes_over = giver->current.cost.hard <= taker->worker.best.cost.hard;
        memcpy(taker->incoming, giver->values, (size_t)giver->variable_count * sizeof(lehr_value));
    }
    team->plan.exchanges++;
}

/* Each thread has sampled on its own; all then use the geometric means. */
static void agree_on_temperatures(search_team *team) {
    const search_progress first = team->members[0].worker.progress;
    double initial = 0;
    double least = 0;
    for (int32_t i = 0; i < team->size; i++) {
        const search_progress *own = &team->members[i].worker.progress;
        initial += log(own->initial_temperature / first.initial_temperature) / team->size;
        least += log(own->min_temperature / first.min_temperature) / team->size;
    }
    for (int32_t i = 0; i < team->size; i++) {
        search_progress *own = &team->members[i].worker.progress;
        own->initial_temperature = first.initial_temperature * exp(initial);
        own->min_temperature = first.min_temperature * exp(least);
    }
}

void sync_first(search_team *team) {
    if (checkpoint_check_side_files(team) == LEHR_OK && team->members[0].carries_over &&
        team->members[0].has_state) {
        runtime_log(team->shared.run, LEHR_LOG_INFO,
                    "the checkpoint was made with another version of Lehr, its presets or its "
                    "plugins: the solve keeps its best solution and its used time, but the rest of "
                    "its course may differ");
    }
    team->plan.is_over = solve_is_halted(&team->shared);
    if (!team->plan.is_over && !team->plan.has_begun) {
        agree_on_temperatures(team);
        plan_next_sync(team);
    }
}

void sync_next(search_team *team) {
    team_plan *next = &team->plan;
    bool all_stopped = true;
    bool all_here = true;
    stop_reason goal = STOP_NOT_YET;
    for (const member *one = team->members; one < team->members + team->size; one++) {
        all_stopped &= !is_running(one);
        all_here &= !is_running(one) || one->worker.progress.iteration >= next->sync_iteration;
        if (!is_running(one) && goal == STOP_NOT_YET) {
            goal = phases_goal(&one->worker);
        }
    }
    next->has_begun = true;
    if (goal != STOP_NOT_YET && (all_here || atomic_load(&team->has_won))) {
        for (member *one = team->members; one < team->members + team->size; one++) {
            one->worker.progress.stop = goal;
        }
        all_stopped = true;
    }
    next->is_over = all_stopped || solve_is_halted(&team->shared);
    if (next->is_over) {
        return;
    }
    const search_request *request = team->shared.request;
    const double now = solve_seconds(&team->shared);
    if (now >= next->next_saving) {
        outcome_save(team);
        next->next_saving = request->hooks.save && request->save_seconds > 0
                                ? solve_seconds(&team->shared) + request->save_seconds
                                : INFINITY;
    }
    if (now >= exchange_time(team) ||
        (all_here && next->sync_iteration >= exchange_iteration(team))) {
        exchange(team);
    }
    if (all_here) {
        plan_next_sync(team);
    }
    next->sync_time = fmin(next->next_saving, exchange_time(team));
}

void sync_last(search_team *team) {
    if (outcome_collect(team, team->outcome) == LEHR_OK) {
        outcome_save(team);
    }
}
