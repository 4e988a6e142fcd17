/* The data is a list of edits to a real checkpoint: two bytes of position and one of value. The
 * checksum is then made right, so that the fields behind it are reached. */
#include "core/runtime/text.h"
#include "core/telemetry/exports.h"
#include "tests/fuzz/harness.h"

#include <string.h>

enum { CAPACITY = 1 << 16, CHECKSUM_SIZE = 8, EDIT_SIZE = 3 };

#define SAVED "out/" CHECKPOINT_FILE

static unsigned char original[CAPACITY];
static size_t original_size;

static bool cancel_midway(void *solver, const lehr_progress *progress) {
    if (progress->iteration >= 100) {
        lehr_cancel(solver);
    }
    return true;
}

static void make_original(lehr_solver *solver, lehr_job job) {
    const char *settings = "[annealing]\nseed = 1\nmax_iterations = 200\ntime_limit = 5\n"
                           "initial_temperature = 5\nmin_temperature = 0.1\n"
                           "[tabu]\nenabled = true\n[logging]\nlog_interval = 50\n";
    require(lehr_configure_text(solver, settings) == LEHR_OK &&
                lehr_on_progress(solver, cancel_midway, solver) == LEHR_OK &&
                lehr_solve(solver, &job) == LEHR_OK &&
                lehr_on_progress(solver, NULL, NULL) == LEHR_OK,
            lehr_error(solver));
    FILE *stream = fopen(SAVED, "rb");
    require(stream != NULL, SAVED);
    original_size = fread(original, 1, CAPACITY, stream);
    require(!fclose(stream) && original_size > CHECKSUM_SIZE && original_size < CAPACITY, SAVED);
}

void fuzz_checkpoint(const target *self, lehr_solver *solver, bytes data) {
    lehr_job job = {.size = sizeof job, .input = self->problem, .output = "out"};
    if (original_size == 0) {
        make_original(solver, job);
    }
    unsigned char edited[CAPACITY];
    memcpy(edited, original, original_size);
    const size_t body = original_size - CHECKSUM_SIZE;
    for (size_t i = 0; i + EDIT_SIZE <= data.size; i += EDIT_SIZE) {
        const unsigned char *edit = (const unsigned char *)data.at + i;
        edited[(edit[0] * 256U + edit[1]) % body] = edit[2];
    }
    const uint64_t checksum = text_hash(TEXT_HASH_START, edited, body);
    for (size_t i = 0; i < CHECKSUM_SIZE; i++) {
        edited[body + i] = (unsigned char)(checksum >> (8 * i));
    }
    save(SAVED, (bytes){(const char *)edited, original_size});
    job.flags = LEHR_RESUME;
    expect_clean(solver, lehr_solve(solver, &job));
}
