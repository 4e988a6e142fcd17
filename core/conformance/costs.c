/* Times each generator's proposals in one state, and each constraint's answers to them. */
#include "core/conformance/stage.h"

#include <math.h>

enum { PROPOSALS = 20000, PASSES = 3, CALLS_BETWEEN_LOOKS = 64, DAMAGE = 8 };
static const double longest_pass = 0.01;
static const double longest_sampling = 1;

typedef struct live_generator {
    test_case *own;
    void *self;
    bool applies;
} live_generator;

typedef struct sample {
    step *steps;
    int32_t count;
} sample;

typedef struct stopwatch {
    trial *work;
    stage scene;
    lehr_move move;
    live_generator *generators; /* but for those that failed their tests */
    int32_t generator_count;
    double total_weight;
    int32_t tries;
    sample proposed, feasible; /* the second adds no hard violation, so soft rules are asked */

    const live_generator *generator; /* what is being timed */
    term *asked;
    const sample *moves;
} stopwatch;

/* The least of several passes, since whatever else the machine does only adds time. */
static double nanoseconds_of(stopwatch *watch, void (*call)(stopwatch *, int32_t), int32_t count) {
    double least = count > 0 ? INFINITY : 0;
    for (int32_t pass = 0; count > 0 && pass < PASSES; pass++) {
        const double start = runtime_clock();
        int32_t done = 0;
        do {
            call(watch, done++);
        } while (done < count &&
                 (done % CALLS_BETWEEN_LOOKS != 0 || runtime_clock() - start < longest_pass));
        least = fmin(least, (runtime_clock() - start) * 1e9 / done);
    }
    return least;
}

static void propose_once(stopwatch *watch, int32_t turn) {
    (void)turn;
    const live_generator *live = watch->generator;
    stage_propose(&watch->scene, live->own->source->part, live->self, &watch->move);
    lehr_move_clear(&watch->move);
}

/* Without a term, it is the overhead alone. */
static void ask_once(stopwatch *watch, int32_t turn) {
    step_make(&watch->moves->steps[turn], &watch->move);
    watch->work->test->calls++;
    if (watch->asked) {
        term_ask(watch->asked, watch->scene.totals.doing, &watch->move);
    }
    lehr_move_clear(&watch->move);
}

static void open_generators(stopwatch *watch) {
    trial *work = watch->work;
    for (test_case *own = work->all->cases; own < work->own; own++) {
        live_generator *live = &watch->generators[watch->generator_count];
        if (own->examine == examine_generator && !own->seen.finding[0] &&
            trial_create(work, &watch->scene.own, own->source,
                         own->source->part->as.generator->create, &live->self)) {
            live->own = own;
            watch->generator_count++;
        }
    }
}

static void ask_who_applies(stopwatch *watch) {
    watch->total_weight = 0;
    for (int32_t i = 0; i < watch->generator_count; i++) {
        live_generator *live = &watch->generators[i];
        live->applies = stage_applies(&watch->scene, live->own->source->part, live->self);
        watch->total_weight += live->applies ? live->own->source->weight : 0;
    }
}

static void arrive(stopwatch *watch) {
    stage_reset(&watch->scene);
    for (int32_t i = 0; i < watch->generator_count; i++) {
        const part *source = watch->generators[i].own->source->part;
        trial_reset(watch->work, source, source->as.generator->reset, watch->generators[i].self,
                    watch->move.before);
    }
    ask_who_applies(watch);
}

static void propose_any(stopwatch *watch) {
    double left = lehr_random_unit(&watch->work->random) * watch->total_weight;
    for (int32_t i = 0; i < watch->generator_count; i++) {
        const live_generator *live = &watch->generators[i];
        left -= live->applies ? live->own->source->weight : 0;
        if (left < 0) {
            stage_propose(&watch->scene, live->own->source->part, live->self, &watch->move);
            stage_check_move(&watch->scene, live->own->source->part, &watch->move);
            return;
        }
    }
    move_draw(watch->work, &watch->move, true);
}

static int64_t hard_change(stopwatch *watch) {
    int64_t more = 0;
    for (int32_t i = 0; i < watch->scene.totals.term_count; i++) {
        term *asked = &watch->scene.totals.terms[i];
        if (asked->hard_mask) {
            trial_note(watch->work, asked->live.source->part, "delta");
            term_ask(asked, watch->scene.totals.doing, &watch->move);
            more += asked->next.violations - asked->now.violations;
        }
    }
    return more;
}

/* Most of a search is spent without hard violations, so that is where to measure. */
static void clear_violations(stopwatch *watch) {
    stage *scene = &watch->scene;
    const double deadline = runtime_clock() + longest_sampling;
    for (int32_t i = 0; i < PROPOSALS && scene->now.hard > 0 && runtime_clock() < deadline; i++) {
        propose_any(watch);
        if (trial_failed(watch->work)) {
            return;
        }
        if (watch->move.count == 0 || hard_change(watch) > 0) {
            lehr_move_clear(&watch->move);
            continue;
        }
        for (int32_t j = 0; j < watch->generator_count; j++) {
            const part *source = watch->generators[j].own->source->part;
            trial_commit(watch->work, source, source->as.generator->commit,
                         watch->generators[j].self, &watch->move);
        }
        stage_commit(scene, &watch->move);
        move_accept(&watch->move);
        ask_who_applies(watch);
    }
}

static void take_samples(stopwatch *watch) {
    trial *work = watch->work;
    const double deadline = runtime_clock() + longest_sampling;
    for (; watch->tries < PROPOSALS && runtime_clock() < deadline && !trial_failed(work);
         watch->tries++) {
        propose_any(watch);
        if (trial_failed(work)) {
            return;
        }
        step *kept = &watch->proposed.steps[watch->proposed.count];
        if (watch->move.count > 0 && step_keep(work, &work->memory, &watch->move, kept)) {
            watch->proposed.count++;
            if (hard_change(watch) <= 0) {
                watch->feasible.steps[watch->feasible.count++] = *kept;
            }
        }
        lehr_move_clear(&watch->move);
    }
}

/* The times of a rule's instances add up. */
static void record(const stopwatch *watch, const unit *source, double nanoseconds, double share) {
    for (test_case *own = watch->work->all->cases; own < watch->work->own; own++) {
        if (case_covers(own, source) && !own->seen.finding[0]) {
            own->seen.is_timed = true;
            own->seen.nanoseconds += nanoseconds;
            own->seen.nanoseconds_per_iteration += nanoseconds * share;
        }
    }
}

/* For how many terms this one is timed: the first of a rule's instances stands for all. */
static int32_t terms_like(const search_totals *totals, const term *asked) {
    const part *rule = asked->live.source->part;
    int32_t count = 1;
    for (const term *other = totals->terms;
         rule->origin && other < totals->terms + totals->term_count; other++) {
        const part *its = other->live.source->part;
        if (other != asked && its->origin &&
            its->as.constraint->name == rule->as.constraint->name) {
            if (other < asked) {
                return 0;
            }
            count++;
        }
    }
    return count;
}

static void time_term(stopwatch *watch, term *asked) {
    const unit *source = asked->live.source;
    const int32_t alike = terms_like(&watch->scene.totals, asked);
    if (alike == 0) {
        return;
    }
    const sample *reaching = asked->hard_mask ? &watch->proposed : &watch->feasible;
    const double share = (double)reaching->count / watch->tries;
    watch->moves = reaching->count > 0 ? reaching : &watch->proposed;
    watch->asked = NULL;
    const double overhead = nanoseconds_of(watch, ask_once, watch->moves->count);
    watch->asked = asked;
    trial_note(watch->work, source->part, asked->delta ? "delta" : asked->live.evaluating.callback);
    const double own = fmax(0, nanoseconds_of(watch, ask_once, watch->moves->count) - overhead);
    record(watch, source, own * alike, share);
    for (int32_t i = 0; i < source->members.count; i++) {
        record(watch, &watch->work->run->constraints.at[source->members.at[i]],
               own / source->members.count, share);
    }
}

static void time_generators(stopwatch *watch, bool counts) {
    for (int32_t i = 0; i < watch->generator_count; i++) {
        watch->generator = &watch->generators[i];
        const test_case *own = watch->generator->own;
        if (watch->generator->applies && !own->seen.is_timed) {
            record(watch, own->source, nanoseconds_of(watch, propose_once, PROPOSALS),
                   counts && watch->total_weight > 0 ? own->source->weight / watch->total_weight
                                                     : 0);
        }
    }
}

static void time_all(stopwatch *watch) {
    const unit_list constraints = watch->work->run->constraints;
    for (int32_t i = 0; i < constraints.count; i++) {
        if (constraints.at[i].constant) {
            record(watch, &constraints.at[i], 0, 0);
        }
    }
    for (int32_t i = 0; i < watch->scene.totals.term_count; i++) {
        time_term(watch, &watch->scene.totals.terms[i]);
    }
    time_generators(watch, true);
    /* Repairs apply only where something is broken, which is little of a search. */
    for (int32_t i = 0; i < DAMAGE; i++) {
        move_draw(watch->work, &watch->move, false);
    }
    move_accept(&watch->move);
    arrive(watch);
    time_generators(watch, false);
}

void examine_costs(trial *work) {
    arena *memory = &work->memory;
    stopwatch watch = {.work = work,
                       .generators = trial_alloc(work, memory, (size_t)work->run->generators.count,
                                                 sizeof(live_generator)),
                       .proposed = {trial_alloc(work, memory, PROPOSALS, sizeof(step)), 0},
                       .feasible = {trial_alloc(work, memory, PROPOSALS, sizeof(step)), 0}};
    if (watch.generators && watch.proposed.steps && watch.feasible.steps &&
        move_open(work, memory, &watch.move) && stage_open(&watch.scene, work, watch.move.before)) {
        move_jump(work, &watch.move, work->all->first_state);
        watch.scene.random = work->random;
        open_generators(&watch);
        arrive(&watch);
        clear_violations(&watch);
        take_samples(&watch);
        if (!trial_failed(work)) {
            time_all(&watch);
        }
    }
    stage_close(&watch.scene);
}
