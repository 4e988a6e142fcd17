#include "tests/core/search/rig.h"

#include "core/runtime/text.h"

TestSuite(checkpoints, .fini = rig_clear_all, .timeout = 120);

enum { MOST_BYTES = 1 << 17 };

static unsigned char saved[MOST_BYTES];
static size_t saved_size;
static int64_t cancel_at;

static void keep(void *data, activity *doing, const search_outcome *so_far, byte_span bytes) {
    (void)data;
    (void)doing;
    (void)so_far;
    cr_assert(bytes.size <= sizeof saved);
    memcpy(saved, bytes.at, saved_size = bytes.size);
}

static bool cancel_in_time(void *data, const lehr_progress *report) {
    ((rig *)data)->cancelled |= report->iteration >= cancel_at;
    return true;
}

#define ALL_CHOSEN(lines) \
    { span_of_text(lines), span_of_text(lines) }
#define BREAKING                                                     \
    .request = {.hooks = {.progress = cancel_in_time, .save = keep}, \
                .log_interval = 1,                                   \
                .identity = ALL_CHOSEN("a = 1\nb = 2")}
#define RESUMING                               \
    .request = {.resume = {saved, saved_size}, \
                .resume_name = "saved.bin",    \
                .identity = ALL_CHOSEN("a = 1\nb = 2")}
/* Three values leave hard violations for good, so that every phase runs. */
#define UNSOLVABLE                                           \
    PUZZLE_RULES(1),                                         \
        .variable_count = PUZZLE_SIZE, .limit = 3,           \
        .moves = {{.name = "Change", .propose = change_any}, \
                  {.name = "Swap", .propose = swap_any, .repairs = LEHR_WORDS("Clash")}}
/* Without a rule, no state is better than the saved best one. */
#define GROWN(variables, values)                      \
    .variable_count = (variables), .limit = (values), \
    .moves = {{.name = "Change", .propose = change_any}}
#define EVERYTHING                                                                               \
    "max_iterations=3000 initial_temperature=50 min_temperature=0.01 tabu.enabled=true "         \
    "tabu.max_size=20 "                                                                          \
    "reheating.threshold=90 intensification.iterations=200 intensification.stagnation_limit=30 " \
    "intensification.escape_scale=auto hard_constraint_weight=5 "

Test(checkpoints, a_resumed_solve_ends_exactly_as_an_unbroken_one) {
    const char *const settings[] = {
        EVERYTHING, EVERYTHING "threads=3 exchanges=5",
        "max_iterations=3000 weighting.enabled=true weighting.period=20"};
    const int64_t breaks[] = {0, 1, 333, 1000, 1500, 2900};
    for (size_t i = 0; i < 3; i++) {
        const rig *unbroken = SOLVE(settings[i], UNSOLVABLE);
        cr_expect(unbroken->outcome.intensification.triggered &&
                  (i == 2 || unbroken->outcome.reheats > 0));
        for (size_t k = 0; k < sizeof breaks / sizeof *breaks; k++) {
            cancel_at = breaks[k];
            expect_is(SOLVE(settings[i], UNSOLVABLE, BREAKING)->outcome.stop, STOP_CANCELLED);
            const rig *resumed = SOLVE(settings[i], UNSOLVABLE, RESUMING);
            cr_expect(same_search(unbroken, resumed), "settings %zu, break %zu", i, k);
            expect_is(resumed->outcome.final_temperature, unbroken->outcome.final_temperature);
            cr_expect(i == 1 || resumed->proposals == 3000 - cancel_at);
        }
    }
}

Test(checkpoints, a_repair_resumes_exactly) {
    const lehr_value given[PUZZLE_SIZE] = {0, 1, 2, 3, 0, 1, 2, 3, 3};
    cancel_at = 700;
    SOLVE("max_iterations=2000", PUZZLE, .given = given, BREAKING);
    cr_expect(same_search(SOLVE("max_iterations=2000", PUZZLE, .given = given),
                          SOLVE("max_iterations=2000", PUZZLE, .given = given, RESUMING)));
}

Test(checkpoints, a_solve_cancelled_before_it_began_resumes_with_its_drawn_seed) {
    const rig *broken = SOLVE("max_iterations=500 seed=", PUZZLE, BREAKING, .cancelled = true);
    char settings[64];
    (void)snprintf(settings, sizeof settings, "max_iterations=500 seed=%llu",
                   (unsigned long long)broken->outcome.seed);
    cr_expect(
        same_search(SOLVE(settings, PUZZLE), SOLVE("max_iterations=500 seed=", PUZZLE, RESUMING)));
}

Test(checkpoints, a_finished_solve_resumes_to_its_result_and_tells_its_time) {
    cancel_at = INT64_MAX;
    const rig *finished = SOLVE("time_limit=0.02", PUZZLE, BREAKING);
    checkpoint_summary summary = {0};
    fault error = {0};
    expect_is(checkpoint_summarise((byte_span){saved, saved_size}, NULL, &summary, &error),
              LEHR_OK);
    cr_expect(summary.seconds >= 0.02);
    cr_expect(same_search(finished, SOLVE("time_limit=0.02", PUZZLE, RESUMING)) ||
              finished->outcome.iterations == 0);
}

static void expect_refusal(const rig *run, const char *reason) {
    expect_is(run->status, LEHR_BAD_CHECKPOINT);
    expect_holds(run->error.message, "saved.bin: ");
    expect_holds(run->error.message, reason);
}

Test(checkpoints, one_of_another_solve_is_refused_by_name) {
    cancel_at = 100;
    SOLVE(EVERYTHING, PUZZLE, BREAKING);
    expect_refusal(TRY(EVERYTHING, PUZZLE, RESUMING, .fingerprint = 9), "other input");
    expect_refusal(TRY(EVERYTHING "seed=2", PUZZLE, RESUMING), "seed 1");
    expect_refusal(TRY(EVERYTHING "threads=2", PUZZLE, RESUMING), "threads 2");
    expect_refusal(TRY(EVERYTHING, PUZZLE,
                       .request = {.resume = {saved, saved_size},
                                   .resume_name = "saved.bin",
                                   .identity = ALL_CHOSEN("a = 1\nb = 3")}),
                   "it has 'b = 2', but this solve has 'b = 3'");
    expect_refusal(TRY(EVERYTHING, GROWN(PUZZLE_SIZE - 1, PUZZLE_VALUES), RESUMING),
                   "does not fit");
}

static bool starts_alike(const rig *a, const rig *b, int32_t count) {
    return memcmp(a->outcome.best, b->outcome.best, (size_t)count * sizeof(lehr_value)) == 0;
}

Test(checkpoints, other_moves_terms_and_more_variables_keep_the_best_state_and_the_count) {
    const lehr_value given[PUZZLE_SIZE + 2] = {0, 1, 2, 3, [PUZZLE_SIZE + 1] = 2};
    cancel_at = 500;
    for (int32_t repairs = 0; repairs <= 1; repairs++) {
        const lehr_value *start = repairs ? given : NULL;
        const rig *broken = SOLVE(EVERYTHING, PUZZLE, .given = start, BREAKING);
        const rig *resumed = SOLVE("max_iterations=1", GROWN(PUZZLE_SIZE + 2, PUZZLE_VALUES),
                                   .given = start, RESUMING);
        expect_is(resumed->outcome.iterations, broken->outcome.iterations);
        cr_expect(!repairs || resumed->outcome.best[PUZZLE_SIZE + 1] == 2);
    }
    const rig *broken = SOLVE(EVERYTHING, PUZZLE, BREAKING);
    cr_expect(starts_alike(
        broken, SOLVE("max_iterations=1", GROWN(PUZZLE_SIZE + 2, PUZZLE_VALUES), RESUMING),
        PUZZLE_SIZE));
}

Test(checkpoints, values_outside_narrower_domains_are_replaced_and_the_others_kept) {
    cancel_at = 500;
    const rig *broken = SOLVE(EVERYTHING, PUZZLE, BREAKING);
    const rig *resumed = SOLVE("max_iterations=1", GROWN(PUZZLE_SIZE, 3), RESUMING);
    int32_t replaced = 0;
    for (int32_t i = 0; i < PUZZLE_SIZE; i++) {
        const lehr_value before = broken->outcome.best[i];
        replaced += before >= 3;
        cr_expect(before >= 3 ? resumed->outcome.best[i] < 3 : resumed->outcome.best[i] == before);
    }
    cr_expect(replaced > 0);
}

static void seal(void) {
    const uint64_t checksum = text_hash(TEXT_HASH_START, saved, saved_size - 8);
    for (size_t i = 0; i < 8; i++) {
        saved[saved_size - 8 + i] = (unsigned char)(checksum >> (8 * i));
    }
}

Test(checkpoints, a_damaged_or_newer_one_is_refused) {
    cancel_at = 3;
    SOLVE(EVERYTHING, PUZZLE, BREAKING);
    cr_expect(memcmp(saved, "LEHRCKPT\2\0\0\0\0\0\0\0", 16) == 0);
    for (size_t i = 0; i < saved_size; i++) {
        checkpoint_summary summary = {0};
        fault error = {0};
        saved[i] ^= 0x10;
        cr_assert(checkpoint_summarise((byte_span){saved, saved_size}, NULL, &summary, &error) ==
                  LEHR_BAD_CHECKPOINT);
        saved[i] ^= 0x10;
        cr_assert(checkpoint_summarise((byte_span){saved, i}, NULL, &summary, &error) ==
                  LEHR_BAD_CHECKPOINT);
    }
    saved[8] = 3;
    seal();
    expect_refusal(TRY(EVERYTHING, PUZZLE, RESUMING), "format");
}

Test(checkpoints, wrong_fields_under_a_right_checksum_are_refused_or_harmless) {
    cancel_at = 3;
    SOLVE(EVERYTHING "max_iterations=20", PUZZLE, BREAKING);
    int32_t refused = 0;
    for (size_t i = 16; i < saved_size - 8; i += 3) {
        saved[i] ^= 0xc1;
        seal();
        const rig *run = TRY(EVERYTHING "max_iterations=20", PUZZLE, RESUMING);
        const lehr_status status = run->status;
        cr_assert(status == LEHR_OK || status == LEHR_BAD_CHECKPOINT, "byte %zu: %s", i,
                  run->error.message);
        refused += status != LEHR_OK;
        saved[i] ^= 0xc1;
        rig_clear_all();
    }
    cr_expect(refused > 50);
}
