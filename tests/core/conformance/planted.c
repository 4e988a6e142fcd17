/* One planted fault of each kind, on any model. The sound rule counts variables with odd values. */
#include <lehr/plugin.h>

#include <math.h>
#include <signal.h>
#include <stdlib.h>

typedef struct counter {
    const lehr_problem *problem;
    int32_t odd, odd_after;
    int32_t *commits; /* in memory that all instances share */
} counter;

static lehr_status prepare(lehr_context *context, void **shared) {
    counter *common = *shared = LEHR_NEW(context, counter, 1);
    if (common) {
        *common = (counter){.problem = context->problem, .commits = LEHR_NEW(context, int32_t, 1)};
    }
    return common && common->commits ? LEHR_OK : LEHR_NO_MEMORY;
}

static lehr_status create(lehr_context *context, void **self) {
    counter *own = *self = LEHR_NEW(context, counter, 1);
    if (own) {
        *own = *(const counter *)context->shared;
    }
    return own ? LEHR_OK : LEHR_NO_MEMORY;
}

static int32_t count_odd(const counter *own, const lehr_value *values) {
    int32_t odd = 0;
    for (int32_t variable = 0; variable < own->problem->variable_count; variable++) {
        odd += values[variable] & 1;
    }
    return odd;
}

static lehr_tally evaluate(void *self, const lehr_value *values, lehr_report *report) {
    (void)report;
    return (lehr_tally){.sum = count_odd(self, values)};
}

static void reset(void *self, const lehr_value *values) {
    ((counter *)self)->odd = count_odd(self, values);
}

static lehr_tally delta(void *self, const lehr_move *move) {
    counter *own = self;
    own->odd_after = count_odd(own, move->after);
    return (lehr_tally){.sum = own->odd_after - own->odd};
}

static void commit(void *self, const lehr_move *move) {
    (void)move;
    ((counter *)self)->odd = ((counter *)self)->odd_after;
}

/* Wrong only where the move changes two or more variables. */
static lehr_tally wrong_delta(void *self, const lehr_move *move) {
    return (lehr_tally){.sum = delta(self, move).sum + (move->count > 1)};
}

static lehr_tally eager_delta(void *self, const lehr_move *move) {
    const lehr_tally change = delta(self, move);
    commit(self, move);
    return change;
}

static void careless_reset(void *self, const lehr_value *values) {
    ((counter *)self)->odd += count_odd(self, values);
}

static lehr_tally counting_delta(void *self, const lehr_move *move) {
    static volatile int64_t calls;
    calls++;
    return delta(self, move);
}

static void counting_commit(void *self, const lehr_move *move) {
    ++*((counter *)self)->commits;
    commit(self, move);
}

static lehr_tally crashing_delta(void *self, const lehr_move *move) {
    (void)raise(SIGSEGV);
    return delta(self, move);
}

static lehr_tally exiting_delta(void *self, const lehr_move *move) {
    (void)self;
    (void)move;
    exit(0);
}

static lehr_tally endless_delta(void *self, const lehr_move *move) {
    for (volatile bool spins = true; spins;) {
    }
    return delta(self, move);
}

static double not_a_number(void *self, const lehr_value *values, lehr_report *report) {
    (void)self;
    (void)report;
    return values[0] == 2 ? NAN : 1;
}

static lehr_tally miscount(void *self, const lehr_value *values, lehr_report *report) {
    (void)self;
    (void)values;
    if (report) {
        report->add(report, (lehr_indices){0}, NULL, "the only one");
    }
    return (lehr_tally){.sum = 2, .violations = 2};
}

#define RULE(title, ...)                                                                \
    &(const lehr_constraint) {                                                          \
        LEHR_SCORER(.prepare = prepare, __VA_ARGS__), .name = (title), .help = (title), \
                                                      .flags = LEHR_OFF_BY_DEFAULT      \
    }
#define COUNTER(title, resets, deltas, commits)                                               \
    RULE(title, .create = create, .evaluate = evaluate, .reset = (resets), .delta = (deltas), \
         .commit = (commits))

static void propose_beyond(void *self, const lehr_search *search, lehr_move *move) {
    (void)search;
    lehr_move_set(move, 1, ((counter *)self)->problem->domains[1].limit);
}

/* Within the limit, but with no regard for the domain. */
static void propose_anything(void *self, const lehr_search *search, lehr_move *move) {
    const lehr_problem *problem = ((counter *)self)->problem;
    const int32_t variable = lehr_random_below(search->random, problem->variable_count);
    lehr_move_set(move, variable,
                  lehr_random_below(search->random, problem->domains[variable].limit));
}

/* It has no commit, so its count is of the state at the last reset. */
static void propose_from_cache(void *self, const lehr_search *search, lehr_move *move) {
    (void)search;
    const counter *own = self;
    const lehr_indices values = own->problem->domains[0].values;
    lehr_move_set(move, 0, values.at[own->odd % values.count]);
}

#define MOVE(title, proposes)                                                               \
    &(const lehr_generator) {                                                               \
        .size = sizeof(lehr_generator), .name = (title), .help = (title),                   \
        .flags = LEHR_OFF_BY_DEFAULT, .prepare = prepare, .create = create, .reset = reset, \
        .propose = (proposes)                                                               \
    }

static bool compute(void *self, const lehr_value *values, uint64_t *signature) {
    *signature = (uint64_t)count_odd(self, values);
    return true;
}

static bool compute_with_memory(void *self, const lehr_value *values, uint64_t *signature) {
    (void)values;
    *signature = (uint64_t)((counter *)self)->odd++;
    return true;
}

static bool update_nothing(void *self, const lehr_move *move, uint64_t *signature) {
    (void)self;
    (void)move;
    (void)signature;
    return true;
}

#define SIGNATURE(title, ...)                                                                 \
    &(const lehr_signature) {                                                                 \
        .size = sizeof(lehr_signature), .name = (title), .help = (title), .prepare = prepare, \
        .create = create, __VA_ARGS__                                                         \
    }

/* A model of digits, whose input is the name of a rule that it states thousands of times. */
static lehr_status load_instances(lehr_context *context, const lehr_source *source,
                                  lehr_problem *problem, void **shared) {
    enum { VARIABLES = 8, VALUES = 3, INSTANCES = 3000 };
    static const int32_t values[VALUES] = {0, 1, 2};
    (void)shared;
    lehr_domain *domains = LEHR_NEW(context, lehr_domain, VARIABLES);
    lehr_status status = domains ? LEHR_OK : LEHR_NO_MEMORY;
    for (int32_t i = 0; domains && i < VARIABLES; i++) {
        domains[i] = (lehr_domain){.values = {values, VALUES}, .limit = VALUES};
    }
    problem->variable_count = VARIABLES;
    problem->domains = domains;
    for (int32_t i = 1; status == LEHR_OK && i <= INSTANCES; i++) {
        const lehr_instance instance = {.size = sizeof instance,
                                        .rule = source->input,
                                        .origin = context->host->format(context, "row %d", i)};
        status = context->host->add_instance(context, &instance);
    }
    return status;
}

static const lehr_model many_instances = {.size = sizeof many_instances,
                                          .name = "many instances",
                                          .help = "States one rule thousands of times",
                                          .load = load_instances};

LEHR_PLUGIN(.name = "planted", .version = "1", .help = "Planted faults",
            .models = LEHR_LIST(lehr_model, &many_instances),
            .constraints = LEHR_LIST(lehr_constraint, COUNTER("Sound", reset, delta, commit),
                                     COUNTER("Wrong Delta", reset, wrong_delta, commit),
                                     COUNTER("Forgotten Commit", reset, delta, NULL),
                                     COUNTER("Eager Delta", reset, eager_delta, commit),
                                     COUNTER("Careless Reset", careless_reset, delta, commit),
                                     COUNTER("Mutable Global", reset, counting_delta, commit),
                                     COUNTER("Shared Scratch", reset, delta, counting_commit),
                                     COUNTER("Crash", reset, crashing_delta, commit),
                                     COUNTER("Exit", reset, exiting_delta, commit),
                                     COUNTER("Endless Loop", reset, endless_delta, commit),
                                     RULE("One Cache", .evaluate = evaluate, .reset = reset,
                                          .delta = delta, .commit = commit),
                                     RULE("Not A Number", .score = not_a_number),
                                     RULE("Miscount", .evaluate = miscount)),
            .generators = LEHR_LIST(lehr_generator, MOVE("Out Of Range", propose_beyond),
                                    MOVE("Out Of Domain", propose_anything),
                                    MOVE("Stale Cache", propose_from_cache)),
            .signatures = LEHR_LIST(lehr_signature,
                                    SIGNATURE("Long Memory", .compute = compute_with_memory),
                                    SIGNATURE("Lazy Update", .compute = compute,
                                              .update = update_nothing)));
