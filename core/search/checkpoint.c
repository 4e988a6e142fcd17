/* A checkpoint: a mark, the format, what solve it is of, each thread's snapshot, and a checksum. */
#include "core/runtime/text.h"
#include "core/search/snapshot.h"
#include "core/search/team.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define MARK UINT64_C(0x54504b435248454c) /* "LEHRCKPT" */
enum { FORMAT = 1, FIELD_SIZE = 8 };

typedef struct header {
    uint64_t mark, format;
    double seconds;
    uint64_t fingerprint, seed;
    int32_t threads;
    byte_span identity;
} header;

static void code_header(codec *stream, header *head) {
    codec_bits(stream, &head->mark);
    codec_bits(stream, &head->format);
    codec_real(stream, &head->seconds, 0, 1e12);
    codec_bits(stream, &head->fingerprint);
    codec_bits(stream, &head->seed);
    codec_small(stream, &head->threads, 1, SEARCH_MAX_THREADS);
    codec_span(stream, &head->identity);
}

static void code_plan(codec *stream, search_team *team) {
    codec_flag(stream, &team->plan.has_begun);
    codec_integer(stream, &team->plan.sync_iteration, 0, SEARCH_UNLIMITED);
    codec_small(stream, &team->plan.exchanges, 0, team->shared.settings->exchanges);
}

static header header_of(const search_team *team) {
    const char *identity = team->shared.request->identity ? team->shared.request->identity : "";
    return (header){.mark = MARK,
                    .format = FORMAT,
                    .seconds = solve_seconds(&team->shared),
                    .fingerprint = team->shared.run->fingerprint,
                    .seed = team->shared.seed,
                    .threads = team->size,
                    .identity = {(const unsigned char *)identity, strlen(identity)}};
}

static void write_all(codec *stream, search_team *team) {
    header head = header_of(team);
    code_header(stream, &head);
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
    if (head->format != FORMAT) {
        return refuse(error, name, "the checkpoint has a format that this version cannot read");
    }
    return stream->is_damaged ? refuse_damaged(error, name) : LEHR_OK;
}

lehr_status search_seconds_used(byte_span checkpoint, const char *name, double *seconds,
                                fault *error) {
    codec stream = {0};
    header head = {0};
    const lehr_status status = read_header(checkpoint, name, error, &stream, &head);
    *seconds = head.seconds;
    return status;
}

/* Takes the first line off a text. */
static byte_span take_line(byte_span *text) {
    const unsigned char *end = memchr(text->at, '\n', text->size);
    const byte_span line = {text->at, end ? (size_t)(end - text->at) : text->size};
    const size_t used = line.size + (end != NULL);
    *text = (byte_span){text->at + used, text->size - used};
    return line;
}

/* The line of `text` that starts with the first `length` bytes of `line`; or one of size 0. */
static byte_span line_like(byte_span text, byte_span line, size_t length) {
    while (text.size > 0) {
        const byte_span found = take_line(&text);
        if (found.size >= length && memcmp(found.at, line.at, length) == 0 &&
            (length < line.size || found.size == length)) {
            return found;
        }
    }
    return (byte_span){text.at, 0};
}

/* The first line of `text` that `other` lacks; or one of size 0. */
static byte_span line_missing(byte_span text, byte_span other) {
    while (text.size > 0) {
        const byte_span line = take_line(&text);
        if (line_like(other, line, line.size).size != line.size) {
            return line;
        }
    }
    return text;
}

#define QUOTED(line) (int)earlier((int64_t)(line).size, 400), (const char *)(line).at
#define OTHER_SETTINGS "the checkpoint belongs to other settings or plugins: "

static void name_difference(byte_span saved, byte_span own, char *why, size_t size) {
    const byte_span was = line_missing(saved, own);
    const unsigned char *sign = memchr(was.at, '=', was.size);
    const byte_span is = was.size == 0
                             ? line_missing(own, saved)
                             : line_like(own, was, sign ? (size_t)(sign - was.at) + 1 : was.size);
    if (was.size > 0 && is.size > 0) {
        (void)snprintf(why, size, OTHER_SETTINGS "it has '%.*s', but this solve has '%.*s'",
                       QUOTED(was), QUOTED(is));
    } else if (was.size > 0) {
        (void)snprintf(why, size, OTHER_SETTINGS "only it has '%.*s'", QUOTED(was));
    } else if (is.size > 0) {
        (void)snprintf(why, size, OTHER_SETTINGS "only this solve has '%.*s'", QUOTED(is));
    } else {
        (void)snprintf(why, size, OTHER_SETTINGS "it has them in another order");
    }
}

/* Says in `why` how two solves differ, and gives false if they do not. */
static bool differs(header saved, header own, char *why, size_t size) {
    if (saved.fingerprint != own.fingerprint) {
        return snprintf(why, size, "the checkpoint belongs to other input") > 0;
    }
    if (saved.seed != own.seed || saved.threads != own.threads) {
        return snprintf(why, size,
                        "the checkpoint has seed %" PRIu64 " and threads %d, but this solve has "
                        "seed %" PRIu64 " and threads %d",
                        saved.seed, saved.threads, own.seed, own.threads) > 0;
    }
    if (saved.identity.size == own.identity.size &&
        memcmp(saved.identity.at, own.identity.at, own.identity.size) == 0) {
        return false;
    }
    name_difference(saved.identity, own.identity, why, size);
    return true;
}

lehr_status checkpoint_read(search_team *team) {
    const search_request *request = team->shared.request;
    fault *error = team->shared.run->around.error;
    codec stream = {0};
    header saved = {0};
    const lehr_status status =
        read_header(request->resume, request->resume_name, error, &stream, &saved);
    if (status != LEHR_OK) {
        return status;
    }
    if (!request->settings->has_seed) {
        team->shared.seed = saved.seed;
    }
    char why[FAULT_MESSAGE_SIZE / 2];
    if (differs(saved, header_of(team), why, sizeof why)) {
        return refuse(error, request->resume_name, why);
    }
    code_plan(&stream, team);
    for (int32_t i = 0; team->plan.has_begun && i < team->size; i++) {
        codec_span(&stream, &team->members[i].saved);
    }
    return stream.is_damaged || stream.at != stream.size
               ? refuse_damaged(error, request->resume_name)
               : LEHR_OK;
}

lehr_status checkpoint_restore(member *self) {
    const shared_search *shared = &self->team->shared;
    codec stream = {.in = self->saved.at, .size = self->saved.size};
    snapshot_read(&stream, &self->worker, self->incoming);
    return stream.is_damaged || stream.at != stream.size
               ? refuse(shared->run->around.error, shared->request->resume_name,
                        "the checkpoint is damaged, or does not fit these plugins")
               : LEHR_OK;
}
