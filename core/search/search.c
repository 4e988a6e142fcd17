/* Starts the threads of a search, and leads each from its first state to its last iteration. */
#include "core/search/steps.h"
#include "core/search/team.h"

#include <math.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/random.h>

/* `max_iterations = auto`, without a time limit. */
enum {
    ITERATIONS_PER_VARIABLE = 20000,
    FEWEST_ITERATIONS = 100000,
    MOST_ITERATIONS = 50000000,
    WHOLE_STATE_SLOWDOWN = 50
};

static int64_t iteration_bound(const runtime *run, const search_settings *settings) {
    if (settings->max_iterations != SEARCH_AUTO) {
        return settings->max_iterations;
    }
    int64_t bound =
        earlier((int64_t)ITERATIONS_PER_VARIABLE * run->problem.variable_count, MOST_ITERATIONS);
    for (int32_t i = 0; i < run->constraints.count; i++) {
        const unit *source = &run->constraints.at[i];
        if (!source->folded && !source->constant && !source->scorer->delta) {
            bound /= WHOLE_STATE_SLOWDOWN;
            break;
        }
    }
    return bound > FEWEST_ITERATIONS ? bound : FEWEST_ITERATIONS;
}

/* A drawn one is small enough to type, and for any JSON reader. */
uint64_t search_seed(const search_settings *settings) {
    if (settings->has_seed) {
        return settings->seed;
    }
    uint64_t bits = 0;
    if (getrandom(&bits, sizeof bits, GRND_NONBLOCK) != sizeof bits) {
        bits = lehr_mix((uint64_t)(runtime_clock() * 1e9));
    }
    return bits >> 33;
}

static void fill_shared(shared_search *shared, runtime *run, const search_request *request) {
    const search_settings *settings = request->settings;
    const repair_settings *repair = &settings->repair;
    shared->run = run;
    shared->request = request;
    shared->settings = settings;
    shared->seed = search_seed(settings);
    shared->max_iterations = iteration_bound(run, settings);
    shared->time_limit = run->environment.deadline - run->environment.started;
    shared->repairs = run->problem.given && (repair->fewest_moves || repair->move_price > 0);
    shared->fewest_moves = shared->repairs && repair->fewest_moves;
    shared->move_price = shared->repairs ? repair->move_price : 0;
    shared->weighted = settings->weighting.enabled && !shared->fewest_moves;
    shared->shifts_threshold = shared->weighted || shared->repairs || settings->worst_pressure > 0;
}

/* A first state made in no time is no timetable. Where reading has used up the limit, it gets a
 * moment, and as long again as the solve is late already. The search keeps its own limit. */
static void leave_time_for_first_state(runtime_environment *environment) {
    const double moment = 0.1;
    const double now = runtime_clock();
    environment->deadline =
        fmax(environment->deadline, now + moment + fmax(0, now - environment->deadline));
}

static void warn_of_no_range(const runtime *run, const search_settings *settings) {
    if (settings->initial_temperature != SEARCH_AUTO &&
        settings->initial_temperature < settings->min_temperature) {
        runtime_log(run, LEHR_LOG_WARN,
                    "initial_temperature is below min_temperature, so Phase 2 will not run");
    }
}

static void warn_of_unknown_targets(const runtime *run, word_list names) {
    for (int32_t i = 0; i < names.count; i++) {
        bool is_known = false;
        for (int32_t k = 0; k < run->plan->generators.count; k++) {
            is_known |= strcasecmp(names.at[i], run->plan->generators.at[k].name) == 0;
        }
        if (!is_known) {
            runtime_log(run, LEHR_LOG_WARN,
                        "targeted_operators names '%s', which is no enabled move", names.at[i]);
        }
    }
}

static void wait_for_all(search_team *team) {
    pthread_mutex_lock(&team->lock);
    const int64_t release = team->releases;
    if (++team->waiting >= team->expected) {
        team->waiting = 0;
        team->releases++;
        pthread_cond_broadcast(&team->released);
    }
    while (team->releases == release) {
        pthread_cond_wait(&team->released, &team->lock);
    }
    pthread_mutex_unlock(&team->lock);
}

/* The first thread does the business while the others wait. */
static void synchronise(member *self, void (*business)(search_team *team)) {
    wait_for_all(self->team);
    if (self == self->team->members) {
        business(self->team);
    }
    wait_for_all(self->team);
}

static lehr_status start_afresh(member *self) {
    worker *own = &self->worker;
    search_progress *progress = &own->progress;
    const lehr_status status = thread_state_first_state(&own->thread, &own->random, self->incoming);
    if (status != LEHR_OK) {
        return status;
    }
    progress->last_report = -1;
    progress->feasibility =
        (feasibility_record){.time_to_first_feasible_ms = -1, .iteration_to_first_feasible = -1};
    progress->intensification = (intensification_record){
        .start_hard = -1, .worst_current_hard = -1, .end_current_hard = -1};
    worker_jump(own, self->incoming);
    worker_found_best(own, 0);
    progress->initial_fitness = own->best.cost.fitness;
    progress->feasibility.initial_hard = own->best.cost.hard;
    return LEHR_OK;
}

lehr_status member_open(member *self) {
    search_team *team = self->team;
    worker *own = &self->worker;
    const lehr_status status = worker_open(own, &team->shared, (int32_t)(self - team->members));
    if (status != LEHR_OK) {
        return status;
    }
    self->incoming = ARENA_NEW(&own->thread.memory, lehr_value, own->variable_count);
    return self->incoming ? LEHR_OK : fault_no_memory(team->shared.run->environment.error);
}

static void prepare(member *self) {
    search_team *team = self->team;
    worker *own = &self->worker;
    lehr_status status = member_open(self);
    if (status == LEHR_OK) {
        status = team->plan.has_begun ? checkpoint_restore(self) : start_afresh(self);
    }
    self->has_state = status == LEHR_OK;
    if (self->has_state) {
        publish_best(self);
        if (!team->plan.has_begun) {
            calibrate(own);
        }
    }
}

static void take_over(member *self) {
    worker *own = &self->worker;
    self->takes_over = false;
    worker_jump(own, self->incoming);
    if (is_better(own->shared, own->current, own->best)) {
        worker_found_best(own, own->progress.iteration);
    }
}

static void run_phases(member *self) {
    search_team *team = self->team;
    worker *own = &self->worker;
    if (team->plan.has_begun) {
        phases_resume(own);
    } else {
        phases_begin(own);
    }
    synchronise(self, sync_next);
    own->now = solve_seconds(&team->shared);
    own->busy_before = busy_seconds();
    own->clocked = own->resumed_at = own->progress.iteration;
    own->next_clocking = own->clocked + 1;
    if (own->progress.iteration == 0) {
        own->progress.began = own->now;
    }
    while (!team->plan.is_over) {
        if (self->takes_over) {
            take_over(self);
        }
        run_to_sync(self);
        synchronise(self, sync_next);
    }
}

static void take_part(member *self) {
    prepare(self);
    synchronise(self, sync_first);
    if (!self->team->plan.is_over) {
        run_phases(self);
    }
    if (self->has_state && fault_status(self->team->shared.run->environment.error) == LEHR_OK) {
        verify_best(&self->worker);
    }
    synchronise(self, sync_last);
    worker_close(&self->worker);
}

static void *run_thread(void *argument) {
    member *self = argument;
    const search_hooks *hooks = &self->team->shared.request->hooks;
    if (hooks->thread_begins) {
        hooks->thread_begins(hooks->data);
    }
    take_part(self);
    if (hooks->thread_ends) {
        hooks->thread_ends(hooks->data);
    }
    return NULL;
}

static void run_team(search_team *team) {
    int32_t started = 1;
    pthread_mutex_lock(&team->lock);
    while (started < team->size && pthread_create(&team->members[started].thread, NULL, run_thread,
                                                  &team->members[started]) == 0) {
        started++;
    }
    team->expected = started;
    pthread_mutex_unlock(&team->lock);
    if (started < team->size) {
        fault_set(team->shared.run->environment.error, LEHR_NO_MEMORY,
                  "could start only %d of %d threads", started, team->size);
    }
    take_part(&team->members[0]);
    for (int32_t i = 1; i < started; i++) {
        pthread_join(team->members[i].thread, NULL);
    }
}

lehr_status search_run(runtime *run, const search_request *request, search_outcome *outcome) {
    search_team team = {.size = request->settings->threads,
                        .outcome = outcome,
                        .lock = PTHREAD_MUTEX_INITIALIZER,
                        .released = PTHREAD_COND_INITIALIZER};
    fill_shared(&team.shared, run, request);
    leave_time_for_first_state(&run->environment);
    warn_of_no_range(run, request->settings);
    warn_of_unknown_targets(run, request->settings->intensification.targeted_operators);
    team.members = aligned_alloc(_Alignof(member), (size_t)team.size * sizeof(member));
    if (!team.members) {
        return fault_no_memory(run->environment.error);
    }
    for (int32_t i = 0; i < team.size; i++) {
        team.members[i] = (member){.team = &team};
    }
    if ((!request->resume.at || checkpoint_read(&team) == LEHR_OK) &&
        reporter_open(&team.reports, &team.shared) == LEHR_OK && ticker_start(&team) == LEHR_OK) {
        run_team(&team);
        ticker_stop(&team);
    }
    reporter_close(&team.reports);
    free(team.members);
    return fault_status(run->environment.error);
}
