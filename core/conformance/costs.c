/* Times each generator's proposals in one state, and each constraint's answers to them. */
#include "core/conformance/test_search.h"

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

typedef struct timing_run {
    test_run *work;
    test_search search;
    lehr_move move;
    live_generator *generators; /* but for those that failed their tests */
    int32_t generator_count;
    double total_weight;
    int32_t tries;
    sample proposed, feasible; /* the second adds no hard violation, so soft rules are asked */

    const live_generator *generator; /* what is being timed */
    term *asked;
    const sample *moves;
} timing_run;

/* The least of several passes, since whatever else the machine does only adds time. */
static double nanoseconds_of(timing_run *timing, void (*call)(timing_run *, int32_t),
                             int32_t count) {
    double least = count > 0 ? INFINITY : 0;
    for (int32_t pass = 0; count > 0 && pass < PASSES; pass++) {
        const double start = runtime_clock();
        int32_t done = 0;
        do {
            call(timing, done++);
        } while (done < count &&
                 (done % CALLS_BETWEEN_LOOKS != 0 || runtime_clock() - start < longest_pass));
        least = fmin(least, (runtime_clock() - start) * 1e9 / done);
    }
    return least;
}

static void propose_once(timing_run *timing, int32_t turn) {
    (void)turn;
    const live_generator *live = timing->generator;
    test_search_propose(&timing->search, live->own->source->part, live->self, &timing->move);
    lehr_move_clear(&timing->move);
}

/* Without a term, it is the overhead alone. */
static void ask_once(timing_run *timing, int32_t turn) {
    step_make(&timing->moves->steps[turn], &timing->move);
    timing->work->test->calls++;
    if (timing->asked) {
        term_ask(timing->asked, timing->search.totals.doing, &timing->move);
    }
    lehr_move_clear(&timing->move);
}

static void open_generators(timing_run *timing) {
    test_run *work = timing->work;
    for (test_case *own = work->all->cases; own < work->own; own++) {
        live_generator *live = &timing->generators[timing->generator_count];
        if (own->examine == examine_generator && !own->seen.finding[0] &&
            test_run_create(work, &timing->search.own, own->source,
                            own->source->part->as.generator->create, &live->self)) {
            live->own = own;
            timing->generator_count++;
        }
    }
}

static void ask_who_applies(timing_run *timing) {
    timing->total_weight = 0;
    for (int32_t i = 0; i < timing->generator_count; i++) {
        live_generator *live = &timing->generators[i];
        live->applies = test_search_applies(&timing->search, live->own->source->part, live->self);
        timing->total_weight += live->applies ? live->own->source->weight : 0;
    }
}

static void arrive(timing_run *timing) {
    test_search_reset(&timing->search);
    for (int32_t i = 0; i < timing->generator_count; i++) {
        const part *source = timing->generators[i].own->source->part;
        test_run_reset(timing->work, source, source->as.generator->reset,
                       timing->generators[i].self, timing->move.before);
    }
    ask_who_applies(timing);
}

static void propose_any(timing_run *timing) {
    double left = lehr_random_unit(&timing->work->random) * timing->total_weight;
    for (int32_t i = 0; i < timing->generator_count; i++) {
        const live_generator *live = &timing->generators[i];
        left -= live->applies ? live->own->source->weight : 0;
        if (left < 0) {
            test_search_propose(&timing->search, live->own->source->part, live->self,
                                &timing->move);
            test_search_check_move(&timing->search, live->own->source->part, &timing->move);
            return;
        }
    }
    move_draw(timing->work, &timing->move, true);
}

static int64_t hard_change(timing_run *timing) {
    int64_t more = 0;
    for (int32_t i = 0; i < timing->search.totals.term_count; i++) {
        term *asked = &timing->search.totals.terms[i];
        if (asked->hard_mask) {
            test_run_note(timing->work, asked->live.source->part, "delta");
            term_ask(asked, timing->search.totals.doing, &timing->move);
            more += asked->next.violations - asked->now.violations;
        }
    }
    return more;
}

/* Most of a search is spent without hard violations, so that is where to measure. */
static void clear_violations(timing_run *timing) {
    test_search *search = &timing->search;
    const double deadline = runtime_clock() + longest_sampling;
    for (int32_t i = 0; i < PROPOSALS && search->now.hard > 0 && runtime_clock() < deadline; i++) {
        propose_any(timing);
        if (test_run_failed(timing->work)) {
            return;
        }
        if (timing->move.count == 0 || hard_change(timing) > 0) {
            lehr_move_clear(&timing->move);
            continue;
        }
        for (int32_t j = 0; j < timing->generator_count; j++) {
            const part *source = timing->generators[j].own->source->part;
            test_run_commit(timing->work, source, source->as.generator->commit,
                            timing->generators[j].self, &timing->move);
        }
        test_search_commit(search, &timing->move);
        move_accept(&timing->move);
        ask_who_applies(timing);
    }
}

static void take_samples(timing_run *timing) {
    test_run *work = timing->work;
    const double deadline = runtime_clock() + longest_sampling;
    for (; timing->tries < PROPOSALS && runtime_clock() < deadline && !test_run_failed(work);
         timing->tries++) {
        propose_any(timing);
        if (test_run_failed(work)) {
            return;
        }
        step *kept = &timing->proposed.steps[timing->proposed.count];
        if (timing->move.count > 0 && step_keep(work, &work->memory, &timing->move, kept)) {
            timing->proposed.count++;
            if (hard_change(timing) <= 0) {
                timing->feasible.steps[timing->feasible.count++] = *kept;
            }
        }
        lehr_move_clear(&timing->move);
    }
}

/* The times of a rule's instances add up. */
static void record(const timing_run *timing, const unit *source, double nanoseconds, double share) {
    for (test_case *own = timing->work->all->cases; own < timing->work->own; own++) {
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

static void time_term(timing_run *timing, term *asked) {
    const unit *source = asked->live.source;
    const int32_t alike = terms_like(&timing->search.totals, asked);
    if (alike == 0) {
        return;
    }
    const sample *reaching = asked->hard_mask ? &timing->proposed : &timing->feasible;
    const double share = (double)reaching->count / timing->tries;
    timing->moves = reaching->count > 0 ? reaching : &timing->proposed;
    timing->asked = NULL;
    const double overhead = nanoseconds_of(timing, ask_once, timing->moves->count);
    timing->asked = asked;
    test_run_note(timing->work, source->part,
                  asked->delta ? "delta" : asked->live.evaluating.callback);
    const double own = fmax(0, nanoseconds_of(timing, ask_once, timing->moves->count) - overhead);
    record(timing, source, own * alike, share);
    for (int32_t i = 0; i < source->members.count; i++) {
        record(timing, &timing->work->run->constraints.at[source->members.at[i]],
               own / source->members.count, share);
    }
}

static void time_generators(timing_run *timing, bool counts) {
    for (int32_t i = 0; i < timing->generator_count; i++) {
        timing->generator = &timing->generators[i];
        const test_case *own = timing->generator->own;
        if (timing->generator->applies && !own->seen.is_timed) {
            record(timing, own->source, nanoseconds_of(timing, propose_once, PROPOSALS),
                   counts && timing->total_weight > 0 ? own->source->weight / timing->total_weight
                                                      : 0);
        }
    }
}

static void time_all(timing_run *timing) {
    const unit_list constraints = timing->work->run->constraints;
    for (int32_t i = 0; i < constraints.count; i++) {
        if (constraints.at[i].constant) {
            record(timing, &constraints.at[i], 0, 0);
        }
    }
    for (int32_t i = 0; i < timing->search.totals.term_count; i++) {
        time_term(timing, &timing->search.totals.terms[i]);
    }
    time_generators(timing, true);
    /* Repairs apply only where something is broken, which is little of a search. */
    for (int32_t i = 0; i < DAMAGE; i++) {
        move_draw(timing->work, &timing->move, false);
    }
    move_accept(&timing->move);
    arrive(timing);
    time_generators(timing, false);
}

void examine_costs(test_run *work) {
    arena *memory = &work->memory;
    timing_run timing = {.work = work,
                         .generators =
                             test_run_alloc(work, memory, (size_t)work->run->generators.count,
                                            sizeof(live_generator)),
                         .proposed = {test_run_alloc(work, memory, PROPOSALS, sizeof(step)), 0},
                         .feasible = {test_run_alloc(work, memory, PROPOSALS, sizeof(step)), 0}};
    if (timing.generators && timing.proposed.steps && timing.feasible.steps &&
        move_open(work, memory, &timing.move) &&
        test_search_open(&timing.search, work, timing.move.before)) {
        move_jump(work, &timing.move, work->all->first_state);
        timing.search.random = work->random;
        open_generators(&timing);
        arrive(&timing);
        clear_violations(&timing);
        take_samples(&timing);
        if (!test_run_failed(work)) {
            time_all(&timing);
        }
    }
    test_search_close(&timing.search);
}
