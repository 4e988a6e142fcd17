/* Drives the real search with scripted constraints and moves.
 *
 * Unless a script says otherwise, a state is three numbers: how many hard violations it has, its
 * soft cost, and a tag that costs nothing. Hard violations then add nothing to the fitness. */
#ifndef LEHR_TESTS_SEARCH_RIG_H
#define LEHR_TESTS_SEARCH_RIG_H

#include "core/scoring/judge.h"
#include "core/search/search.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

enum { HARD, COST, TAG };
enum { MOST_PARTS = 8, MOST_VARIABLES = 64, MOST_THREADS = 4, MOST_NOTES = 4096 };

/* A temperature that lets no worsening move through, and a rate that hardly cools. */
#define FROZEN "initial_temperature=1e-9 min_temperature=1e-30 "
#define STEADY "cooling_rate=0.999999999999 "
#define NO_PHASE15 "intensification.enabled=false "

typedef struct rig rig;

typedef struct state {
    lehr_value hard, cost, tag;
} state;

typedef struct scripted_rule {
    const char *name;
    uint32_t flags;
    double weight;
    lehr_combine combine;
    lehr_tally (*evaluate)(const lehr_value *values, lehr_report *report);
    double (*score)(void *self, const lehr_value *values, lehr_report *report);
    lehr_tally (*delta)(const lehr_move *move); /* without it, the difference of two evaluations */
    bool folded;                                /* with the other folded rules, all hard */
} scripted_rule;

/* One thread's instance of a move. */
typedef struct mover {
    rig *rig;
    int32_t number;
    int64_t *memory; /* saved in checkpoints */
} mover;

typedef struct scripted_move {
    const char *name;
    void (*propose)(mover *self, const lehr_search *search, lehr_move *move); /* NULL: nothing */
    bool (*applies)(void *self, const lehr_search *search);
    double weight;
    uint32_t flags;
    const char *const *repairs;
} scripted_move;

/* What the search showed to a move. */
typedef struct sight {
    state state;
    double temperature;
    int32_t move;
} sight;

struct rig {
    /* The script. Settings are "key=value" or "section.key=value"; _ in a list stands for a space.
     */
    const char *settings;
    state start;
    const state *steps; /* what follow_steps proposes, one for each iteration */
    int32_t step_count;
    scripted_rule rules[MOST_PARTS];
    scripted_move moves[MOST_PARTS];
    const lehr_signature *signatures[2];
    int32_t variable_count, limit; /* if set, the first state is random */
    const lehr_value *given;
    uint64_t fingerprint;
    search_request request; /* its hooks get the rig */

    /* What happened. All but the last three is noted with one thread only. */
    int64_t proposals;
    sight *seen; /* the first MOST_NOTES, like the reports */
    lehr_progress *reports;
    int32_t report_count;
    char log[MOST_NOTES];
    lehr_status status;
    search_outcome outcome;
    judgement judged;

    atomic_bool cancelled;
    fault error;
    activity activities[MOST_THREADS];
    search_settings resolved;
    arena memory;
};

/* Runs a script. The result lasts until the test ends. */
rig *rig_try(const rig *script);
/* The same, for a solve that must succeed. */
rig *rig_solve(const rig *script);
void rig_clear_all(void);

#define SOLVE(...) rig_solve(&(const rig){.settings = __VA_ARGS__})
#define TRY(...) rig_try(&(const rig){.settings = __VA_ARGS__})
#define STEPS(...)                         \
    .steps = (const state[]){__VA_ARGS__}, \
    .step_count = (int32_t)(sizeof((const state[]){__VA_ARGS__}) / sizeof(state))
/* A step that proposes nothing. */
#define PASS \
    { -1, -1, -1 }

/* Moves. The first is the default. */
void follow_steps(mover *self, const lehr_search *search, lehr_move *move);
void raise_cost(mover *self, const lehr_search *search, lehr_move *move);
void lower_cost(mover *self, const lehr_search *search, lehr_move *move);
void change_any(mover *self, const lehr_search *search, lehr_move *move);
void swap_any(mover *self, const lehr_search *search, lehr_move *move);

/* Rules. The first two are the default. */
lehr_tally count_hard(const lehr_value *values, lehr_report *report);
lehr_tally count_cost(const lehr_value *values, lehr_report *report);
lehr_tally count_tag(const lehr_value *values, lehr_report *report);

/* A small puzzle: each of 24 variables must differ from its next three, and has likes of its own.
 */
enum { PUZZLE_SIZE = 24, PUZZLE_VALUES = 6 };
lehr_tally puzzle_clashes(const lehr_value *values, lehr_report *report);
lehr_tally puzzle_dislikes(const lehr_value *values, lehr_report *report);
#define PUZZLE_SHAPE                                       \
    .variable_count = PUZZLE_SIZE, .limit = PUZZLE_VALUES, \
    .moves = {{.name = "Change", .propose = change_any},   \
              {.name = "Fix by Swap", .propose = swap_any}}
#define PUZZLE_RULES(soft_weight)                                                \
    .rules = {{.name = "Clash", .flags = LEHR_HARD, .evaluate = puzzle_clashes}, \
              {.name = "Dislike", .weight = (soft_weight), .evaluate = puzzle_dislikes}}
#define PUZZLE PUZZLE_SHAPE, PUZZLE_RULES(1)

/* The hook that notes reports. */
bool note_report(void *data, const lehr_progress *report);
#define REPORT_EVERY(interval) \
    .request = {.hooks.progress = note_report, .log_interval = (interval)}

/* The same best state, and the same counts on the way there. */
bool same_search(const rig *a, const rig *b);

#define expect_near(actual, wanted, tolerance)                                                     \
    cr_expect(fabs((double)(actual) - (wanted)) <= (tolerance), "%s is %.12g, not %.12g", #actual, \
              (double)(actual), (double)(wanted))
#define expect_is(actual, wanted) expect_near(actual, (double)(wanted), 0)
#define expect_holds(text, part) cr_expect(strstr(text, part), "'%s' lacks '%s'", text, part)
/* Within four standard deviations, for a seeded sample. */
#define expect_share(count, total, chance)                 \
    expect_near((double)(count) / (double)(total), chance, \
                4 * sqrt((chance) * (1 - (chance)) / (double)(total)))

#endif
