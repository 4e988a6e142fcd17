/* A checkpoint: a mark, the format, what solve it is of, each thread's snapshot, and a checksum. */
#include "core/search/team.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define MARK UINT64_C(0x54504b435248454c) /* "LEHRCKPT" */
#define OTHER_INPUT "the checkpoint belongs to other input"
#define START_LINE "a solution to start from ="
enum { FORMAT_1_0 = 1, FORMAT = 2, FIELD_SIZE = 8, START_LINE_SIZE = 64 };

typedef struct header {
    uint64_t mark, format;
    double seconds;
    uint64_t fingerprint, seed;
    int32_t threads;
    solve_identity identity;
    byte_span release;
    byte_span start;        /* a line about the given solution, or empty */
    int32_t variable_count; /* that went into this line */
} header;

static void code_header(codec *stream, header *head) {
    codec_bits(stream, &head->mark);
    codec_bits(stream, &head->format);
    codec_real(stream, &head->seconds, 0, 1e12);
    codec_bits(stream, &head->fingerprint);
    codec_bits(stream, &head->seed);
    codec_small(stream, &head->threads, 1, SEARCH_MAX_THREADS);
    codec_span(stream, &head->identity.resolved);
    if (head->format == FORMAT_1_0) {
        head->start = line_starting(head->identity.resolved, span_of_text(START_LINE));
        return;
    }
    codec_span(stream, &head->identity.chosen);
    codec_span(stream, &head->release);
    codec_span(stream, &head->start);
    codec_small(stream, &head->variable_count, 0, INT32_MAX);
}

static void code_plan(codec *stream, search_team *team) {
    codec_flag(stream, &team->plan.has_begun);
    codec_integer(stream, &team->plan.sync_iteration, 0, SEARCH_UNLIMITED);
    codec_small(stream, &team->plan.exchanges, 0, INT32_MAX);
}

/* Of the first `count` variables, since a later release may declare more after them. */
static byte_span start_line(const lehr_problem *problem, int32_t count,
                            char line[START_LINE_SIZE]) {
    if (!problem->given) {
        return span_of_text("");
    }
    uint64_t hash =
        text_hash(TEXT_HASH_START, problem->given, (size_t)count * sizeof *problem->given);
    if (problem->pinned) {
        hash = text_hash(hash, problem->pinned, (size_t)count * sizeof *problem->pinned);
    }
    (void)snprintf(line, START_LINE_SIZE, START_LINE " %016" PRIx64, hash);
    return span_of_text(line);
}

/* Tells the readers of side files apart. */
static uint64_t reader_key(const side_file *file) {
    const uint64_t key = text_hash(TEXT_HASH_START, file->reader->kind, strlen(file->reader->kind));
    return text_hash(key, file->reader->name, strlen(file->reader->name));
}

static void write_side_files(codec *stream, const side_files *all) {
    uint64_t hash = 0;
    for (const side_file *file = NULL; (file = side_files_next_reader(all, file, &hash));) {
        uint64_t key = reader_key(file);
        codec_bits(stream, &key);
        codec_bits(stream, &hash);
    }
}

static void write_all(codec *stream, search_team *team) {
    const shared_search *shared = &team->shared;
    const lehr_problem *problem = &shared->run->problem;
    char line[START_LINE_SIZE];
    header head = {.mark = MARK,
                   .format = FORMAT,
                   .seconds = solve_seconds(shared),
                   .fingerprint = shared->run->fingerprint,
                   .seed = shared->seed,
                   .threads = team->size,
                   .identity = shared->request->identity,
                   .release = span_of_text(PACKAGE_VERSION),
                   .start = start_line(problem, problem->variable_count, line),
                   .variable_count = problem->variable_count};
    code_header(stream, &head);
    codec files = {0};
    write_side_files(&files, &shared->run->files_read);
    codec_expect(stream, (int64_t)files.at);
    write_side_files(stream, &shared->run->files_read);
    code_plan(stream, team);
    for (int32_t i = 0; team->plan.has_begun && i < team->size; i++) {
        codec measure = {0};
        snapshot_write(&measure, &team->members[i].worker);
        codec_expect(stream, (int64_t)measure.at);
        snapshot_write(stream, &team->members[i].worker);
    }
    uint64_t checksum = stream->out ? text_hash(TEXT_HASH_START, stream->out, stream->at) : 0;
    codec_bits(stream, &checksum);
}

unsigned char *checkpoint_write(search_team *team, size_t *size) {
    codec measure = {0};
    write_all(&measure, team);
    codec stream = {.out = malloc(measure.at)};
    if (stream.out) {
        write_all(&stream, team);
    }
    *size = stream.at;
    return stream.out;
}

static lehr_status refuse(fault *error, const char *name, const char *why) {
    return fault_set(error, LEHR_BAD_CHECKPOINT, "%s: %s", name ? name : "checkpoint", why);
}

static lehr_status refuse_damaged(fault *error, const char *name) {
    return refuse(error, name, "the checkpoint is damaged");
}

/* Leaves the stream after the header, and ending before the checksum. */
static lehr_status read_header(byte_span bytes, const char *name, fault *error, codec *stream,
                               header *head) {
    if (bytes.size < (size_t)3 * FIELD_SIZE) {
        return refuse_damaged(error, name);
    }
    *stream = (codec){.in = bytes.at, .size = bytes.size - FIELD_SIZE};
    codec tail = {.in = bytes.at + stream->size, .size = FIELD_SIZE};
    uint64_t checksum = 0;
    codec_bits(&tail, &checksum);
    code_header(stream, head);
    if (head->mark != MARK) {
        return refuse(error, name, "this is no checkpoint, or a damaged one");
    }
    if (checksum != text_hash(TEXT_HASH_START, bytes.at, stream->size)) {
        return refuse_damaged(error, name);
    }
    if (head->format != FORMAT && head->format != FORMAT_1_0) {
        return refuse(error, name, "the checkpoint has a format that this version cannot read");
    }
    return stream->is_damaged ? refuse_damaged(error, name) : LEHR_OK;
}

lehr_status checkpoint_summarise(byte_span checkpoint, const char *name,
                                 checkpoint_summary *summary, fault *error) {
    codec stream = {0};
    header head = {0};
    const lehr_status status = read_header(checkpoint, name, error, &stream, &head);
    *summary = (checkpoint_summary){head.seconds, head.threads};
    return status;
}

static lehr_status refuse_solve(const search_team *team, const char *why) {
    return refuse(team->shared.run->environment.error, team->shared.request->resume_name, why);
}

static lehr_status check_input_and_seed(const search_team *team, const header *saved) {
    char why[FAULT_MESSAGE_SIZE / 2];
    if (saved->fingerprint != team->shared.run->fingerprint) {
        return refuse_solve(team, OTHER_INPUT);
    }
    if (saved->seed == team->shared.seed && saved->threads == team->size) {
        return LEHR_OK;
    }
    (void)snprintf(why, sizeof why,
                   "the checkpoint has seed %" PRIu64 " and threads %d, but this solve has "
                   "seed %" PRIu64 " and threads %d",
                   saved->seed, saved->threads, team->shared.seed, team->size);
    return refuse_solve(team, why);
}

static lehr_status check_settings(const search_team *team, const header *saved) {
    const search_request *request = team->shared.request;
    const lehr_problem *problem = &team->shared.run->problem;
    line_pair lines;
    char line[START_LINE_SIZE];
    if (!(saved->format == FORMAT_1_0
              ? identity_conflict_1_0(saved->identity.resolved, request->presets_1_0,
                                      request->identity, &lines)
              : identity_conflict(saved->identity, request->identity, &lines))) {
        if (saved->variable_count > problem->variable_count) {
            return refuse_solve(team, "the checkpoint does not fit this model's variables");
        }
        lines = (line_pair){saved->start, start_line(problem, saved->variable_count, line)};
    }
    if (spans_equal(lines.saved, lines.own)) {
        return LEHR_OK;
    }
    char why[FAULT_MESSAGE_SIZE / 2] = "the checkpoint belongs to other settings or plugins: ";
    describe_difference(lines, why + strlen(why), sizeof why - strlen(why));
    return refuse_solve(team, why);
}

/* Gives each member its part. `outside` is the most values that a saved best state must change. */
static lehr_status read_snapshots(search_team *team, codec *stream, header *saved,
                                  int32_t *outside) {
    const lehr_problem *problem = &team->shared.run->problem;
    const bool is_alike =
        spans_equal(saved->release, span_of_text(PACKAGE_VERSION)) &&
        identity_is_same(saved->identity.resolved, team->shared.request->identity.resolved);
    if (saved->format == FORMAT_1_0) {
        saved->variable_count = problem->variable_count;
    } else {
        codec_span(stream, &team->saved_files);
    }
    code_plan(stream, team);
    for (int32_t i = 0; team->plan.has_begun && i < team->size && !stream->is_damaged; i++) {
        member *one = &team->members[i];
        saved_thread thread = {0};
        one->carries_over = !is_alike;
        codec_span(stream, &one->saved);
        stream->is_damaged = stream->is_damaged || !snapshot_extract(one->saved, &thread);
        saved->variable_count = saved_variable_count(thread.best);
        const int32_t count = saved_state_read(problem, thread.best, NULL);
        *outside = count > *outside ? count : *outside;
    }
    return stream->is_damaged || stream->at != stream->size
               ? refuse_damaged(team->shared.run->environment.error,
                                team->shared.request->resume_name)
               : LEHR_OK;
}

lehr_status checkpoint_check_side_files(const search_team *team) {
    const side_files *all = &team->shared.run->files_read;
    uint64_t hash = 0;
    for (const side_file *file = NULL; (file = side_files_next_reader(all, file, &hash));) {
        codec stream = {.in = team->saved_files.at, .size = team->saved_files.size};
        while (stream.at < stream.size && !stream.is_damaged) {
            uint64_t key = 0;
            uint64_t saved = 0;
            codec_bits(&stream, &key);
            codec_bits(&stream, &saved);
            if (key == reader_key(file) && saved != hash) {
                char why[FAULT_MESSAGE_SIZE / 2];
                (void)snprintf(why, sizeof why,
                               OTHER_INPUT ": a file that the %s '%s' reads has changed",
                               file->reader->kind, file->reader->name);
                return refuse_solve(team, why);
            }
        }
    }
    return LEHR_OK;
}

lehr_status checkpoint_read(search_team *team) {
    const search_request *request = team->shared.request;
    const runtime *run = team->shared.run;
    codec stream = {0};
    header saved = {0};
    int32_t outside = 0;
    lehr_status status =
        read_header(request->resume, request->resume_name, run->environment.error, &stream, &saved);
    if (!request->settings->has_seed) {
        team->shared.seed = saved.seed;
    }
    status = status == LEHR_OK ? check_input_and_seed(team, &saved) : status;
    status = status == LEHR_OK ? read_snapshots(team, &stream, &saved, &outside) : status;
    status = status == LEHR_OK ? check_settings(team, &saved) : status;
    status = status == LEHR_OK ? checkpoint_check_side_files(team) : status;
    if (status != LEHR_OK || outside == 0) {
        return status;
    }
    runtime_log(run, LEHR_LOG_WARN,
                "the hard rules now forbid %d of the values in the saved best solution; those get "
                "new ones",
                outside);
    return request->hooks.keep_saved ? request->hooks.keep_saved(request->hooks.data) : LEHR_OK;
}

/* False if the plugins now have other moves, terms, saved memory or domains. */
static bool restore_exactly(member *self) {
    codec stream = {.in = self->saved.at, .size = self->saved.size};
    snapshot_read(&stream, &self->worker, self->incoming);
    return !stream.is_damaged && stream.at == stream.size;
}

lehr_status checkpoint_restore(member *self) {
    if (!self->carries_over) {
        if (restore_exactly(self)) {
            return LEHR_OK;
        }
        self->carries_over = true;
        worker_close(&self->worker);
        self->worker = (worker){0};
        const lehr_status status = member_open(self);
        if (status != LEHR_OK) {
            return status;
        }
    }
    saved_thread saved = {0};
    snapshot_extract(self->saved, &saved);
    return carry_over(self, &saved);
}
