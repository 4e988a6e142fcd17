/* Times each generator's proposals in the first state, and each constraint's answers to them. */
#include "core/conformance/stage.h"

#include <math.h>

enum { PROPOSALS = 20000, PASSES = 3, CALLS_BETWEEN_LOOKS = 64 };
static const double longest_pass = 0.01;
static const double longest_sampling = 1;

typedef struct live_generator {
    test_case *own;
    void *self;
} live_generator;

typedef struct sample {
    step *steps;
    int32_t count;
} sample;

typedef struct stopwatch {
    trial *work;
    stage scene;
    lehr_move move;
    live_generator *generators; /* those that apply and passed their tests */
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
        term_ask(watch->asked, watch->scene.book.doing, &watch->move);
    }
    lehr_move_clear(&watch->move);
}

static void open_generators(stopwatch *watch) {
    trial *work = watch->work;
    live_generator *live = watch->generators;
    for (test_case *own = work->all->cases; own < work->own; own++) {
        if (own->examine == examine_generator && !own->seen.finding[0] &&
            trial_create(work, &watch->scene.own, own->source,
                         own->source->part->as.generator->create, &live->self)) {
            live++->own = own;
        }
    }
    stage_reset(&watch->scene);
    for (const live_generator *at = watch->generators; at < live; at++) {
        const part *source = at->own->source->part;
        trial_reset(work, source, source->as.generator->reset, at->self, watch->move.before);
        if (stage_applies(&watch->scene, source, at->self)) {
            watch->total_weight += source->weight;
            watch->generators[watch->generator_count++] = *at;
        } else if (at->own->seen.moves > 0) {
            trial_append(at->own->seen.remark, "it does not apply in the first state");
        }
    }
}

static void propose_any(stopwatch *watch) {
    if (watch->generator_count == 0) {
        move_draw(watch->work, &watch->move, true);
        return;
    }
    const live_generator *live = watch->generators;
    double left = lehr_random_unit(&watch->work->random) * watch->total_weight;
    for (; live < watch->generators + watch->generator_count - 1; live++) {
        left -= live->own->source->weight;
        if (left < 0) {
            break;
        }
    }
    stage_propose(&watch->scene, live->own->source->part, live->self, &watch->move);
    stage_check_move(&watch->scene, live->own->source->part, &watch->move);
}

static bool adds_violation(stopwatch *watch) {
    int64_t more = 0;
    for (int32_t i = 0; i < watch->scene.book.term_count; i++) {
        term *asked = &watch->scene.book.terms[i];
        if (asked->hard_mask) {
            trial_note(watch->work, asked->live.source->part, "delta");
            term_ask(asked, watch->scene.book.doing, &watch->move);
            more += asked->next.violations - asked->now.violations;
        }
    }
    return more > 0;
}

static void take_samples(stopwatch *watch) {
    trial *work = watch->work;
    const double deadline = runtime_clock() + longest_sampling;
    for (; watch->tries < PROPOSALS && runtime_clock() < deadline; watch->tries++) {
        propose_any(watch);
        if (trial_failed(work)) {
            return;
        }
        step *kept = &watch->proposed.steps[watch->proposed.count];
        if (watch->move.count > 0 && step_keep(work, &work->memory, &watch->move, kept)) {
            watch->proposed.count++;
            if (!adds_violation(watch)) {
                watch->feasible.steps[watch->feasible.count++] = *kept;
            }
        }
        lehr_move_clear(&watch->move);
    }
}

static void time_term(stopwatch *watch, term *asked, lehr_test *test) {
    const sample *reaching = asked->hard_mask ? &watch->proposed : &watch->feasible;
    watch->moves = reaching->count > 0 ? reaching : &watch->proposed;
    watch->asked = NULL;
    const double overhead = nanoseconds_of(watch, ask_once, watch->moves->count);
    watch->asked = asked;
    trial_note(watch->work, asked->live.source->part,
               asked->delta ? "delta" : asked->live.evaluating.callback);
    test->nanoseconds = fmax(0, nanoseconds_of(watch, ask_once, watch->moves->count) - overhead);
    test->nanoseconds_per_iteration = test->nanoseconds * reaching->count / watch->tries;
}

static void time_all(stopwatch *watch) {
    for (int32_t i = 0; i < watch->generator_count; i++) {
        watch->generator = &watch->generators[i];
        test_case *own = watch->generator->own;
        own->seen.nanoseconds = nanoseconds_of(watch, propose_once, PROPOSALS);
        own->seen.nanoseconds_per_iteration =
            watch->total_weight > 0
                ? own->seen.nanoseconds * own->source->weight / watch->total_weight
                : 0;
    }
    for (test_case *own = watch->work->all->cases; own < watch->work->own; own++) {
        for (int32_t i = 0; !own->seen.finding[0] && i < watch->scene.book.term_count; i++) {
            if (watch->scene.book.terms[i].live.source == own->source) {
                time_term(watch, &watch->scene.book.terms[i], &own->seen);
            }
        }
    }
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
        take_samples(&watch);
        if (!trial_failed(work)) {
            time_all(&watch);
        }
    }
    stage_close(&watch.scene);
}
