/* What is decided for all threads, while they wait. In a solve bounded by iterations they meet at
 * set iterations, so that it repeats exactly. */
#include "core/search/crew.h"
#include "core/search/steps.h"

#include <math.h>
#include <string.h>

/* Meetings grow rarer: each comes this share of the iterations so far after the last. */
enum { MEETING_DIVISOR = 4, SHORTEST_LEG = 1024 };

static bool is_running(const member *one) {
    return one->worker.course.stop == STOP_NOT_YET;
}

static double exchange_share(const crew *team) {
    return (team->plan.exchanges + 1.0) / (team->brief.settings->exchanges + 1.0);
}

static bool has_exchanges_left(const crew *team) {
    return team->size > 1 && team->plan.exchanges < team->brief.settings->exchanges;
}

static int64_t exchange_iteration(const crew *team) {
    return has_exchanges_left(team) && team->brief.max_iterations != SEARCH_UNLIMITED
               ? (int64_t)(exchange_share(team) * (double)team->brief.max_iterations)
               : SEARCH_UNLIMITED;
}

static double exchange_time(const crew *team) {
    const course *first = &team->members[0].worker.course;
    return has_exchanges_left(team) && first->by_clock
               ? first->began + exchange_share(team) * (team->brief.time_limit - first->began)
               : INFINITY;
}

static void set_next_meeting(crew *team) {
    const int64_t last = team->plan.meeting;
    team->plan.meeting = team->size == 1 || team->brief.max_iterations == SEARCH_UNLIMITED
                             ? SEARCH_UNLIMITED
                             : earlier(later_by(last, SHORTEST_LEG + last / MEETING_DIVISOR),
                                       exchange_iteration(team));
}

/* The worst thread takes over the state of the best, the second worst that of the second best... */
static void exchange(crew *team) {
    member *ranked[SEARCH_MAX_THREADS];
    int32_t count = 0;
    for (member *one = team->members; one < team->members + team->size; one++) {
        if (is_running(one)) {
            int32_t at = count++;
            for (; at > 0 &&
                   is_better(&team->brief, one->worker.current, ranked[at - 1]->worker.current);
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
static void agree_on_temperatures(crew *team) {
    const course first = team->members[0].worker.course;
    double initial = 0;
    double least = 0;
    for (int32_t i = 0; i < team->size; i++) {
        const course *own = &team->members[i].worker.course;
        initial += log(own->initial_temperature / first.initial_temperature) / team->size;
        least += log(own->min_temperature / first.min_temperature) / team->size;
    }
    for (int32_t i = 0; i < team->size; i++) {
        course *own = &team->members[i].worker.course;
        own->initial_temperature = first.initial_temperature * exp(initial);
        own->min_temperature = first.min_temperature * exp(least);
    }
}

void meeting_open(crew *team) {
    team->plan.is_over = brief_is_halted(&team->brief);
    if (!team->plan.is_over && !team->plan.has_begun) {
        agree_on_temperatures(team);
        set_next_meeting(team);
    }
}

void meeting_hold(crew *team) {
    itinerary *next = &team->plan;
    bool all_stopped = true;
    bool all_here = true;
    stop_reason goal = STOP_NOT_YET;
    for (const member *one = team->members; one < team->members + team->size; one++) {
        all_stopped &= !is_running(one);
        all_here &= !is_running(one) || one->worker.course.iteration >= next->meeting;
        if (!is_running(one) && goal == STOP_NOT_YET) {
            goal = phases_goal(&one->worker);
        }
    }
    next->has_begun = true;
    if (goal != STOP_NOT_YET && (all_here || atomic_load(&team->has_won))) {
        for (member *one = team->members; one < team->members + team->size; one++) {
            one->worker.course.stop = goal;
        }
        all_stopped = true;
    }
    next->is_over = all_stopped || brief_is_halted(&team->brief);
    if (next->is_over) {
        return;
    }
    const search_request *request = team->brief.request;
    const double now = brief_seconds(&team->brief);
    if (now >= next->next_saving) {
        outcome_save(team);
        next->next_saving = request->hooks.save && request->save_seconds > 0
                                ? brief_seconds(&team->brief) + request->save_seconds
                                : INFINITY;
    }
    if (now >= exchange_time(team) || (all_here && next->meeting >= exchange_iteration(team))) {
        exchange(team);
    }
    if (all_here) {
        set_next_meeting(team);
    }
    next->pause = fmin(next->next_saving, exchange_time(team));
}

void meeting_close(crew *team) {
    if (outcome_collect(team, team->outcome) == LEHR_OK) {
        outcome_save(team);
    }
}
