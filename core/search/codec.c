#include "core/search/codec.h"

#include <string.h>

/* Passes over some bytes of the input and gives them, or NULL if it has fewer. */
static const unsigned char *take(codec *stream, uint64_t size) {
    stream->is_damaged |= size > stream->size - stream->at;
    if (stream->is_damaged) {
        return NULL;
    }
    stream->at += size;
    return stream->in + stream->at - size;
}

/* Writes `bits` and gives them, or gives what it reads. */
static uint64_t pass(codec *stream, uint64_t bits, size_t width) {
    if (stream->in) {
        const unsigned char *bytes = take(stream, width);
        bits = 0;
        for (size_t i = 0; bytes && i < width; i++) {
            bits |= (uint64_t)bytes[i] << (8 * i);
        }
        return bits;
    }
    for (size_t i = 0; stream->out && i < width; i++) {
        stream->out[stream->at + i] = (unsigned char)(bits >> (8 * i));
    }
    stream->at += width;
    return bits;
}

/* Whether a field that was read is to be kept. */
static bool keeps(codec *stream, bool is_valid) {
    stream->is_damaged |= stream->in && !is_valid;
    return stream->in && !stream->is_damaged;
}

void codec_bits(codec *stream, uint64_t *value) {
    const uint64_t passed = pass(stream, *value, sizeof *value);
    if (keeps(stream, true)) {
        *value = passed;
    }
}

void codec_integer(codec *stream, int64_t *value, int64_t min, int64_t max) {
    const int64_t passed = (int64_t)pass(stream, (uint64_t)*value, sizeof *value);
    if (keeps(stream, passed >= min && passed <= max)) {
        *value = passed;
    }
}

void codec_small(codec *stream, int32_t *value, int32_t min, int32_t max) {
    const int32_t passed = (int32_t)(uint32_t)pass(stream, (uint32_t)*value, sizeof *value);
    if (keeps(stream, passed >= min && passed <= max)) {
        *value = passed;
    }
}

void codec_flag(codec *stream, bool *value) {
    const uint64_t passed = pass(stream, *value, 1);
    if (keeps(stream, passed <= 1)) {
        *value = passed;
    }
}

void codec_real(codec *stream, double *value, double min, double max) {
    uint64_t bits = 0;
    double passed = 0;
    memcpy(&bits, value, sizeof bits);
    bits = pass(stream, bits, sizeof bits);
    memcpy(&passed, &bits, sizeof passed);
    if (keeps(stream, passed >= min && passed <= max)) {
        *value = passed;
    }
}

void codec_expect(codec *stream, int64_t value) {
    codec_integer(stream, &value, value, value);
}

byte_span codec_skip(codec *stream, uint64_t size) {
    const unsigned char *bytes = take(stream, size);
    return (byte_span){bytes, bytes ? size : 0};
}

void codec_span(codec *stream, byte_span *span) {
    const uint64_t size = pass(stream, span->size, sizeof size);
    if (stream->in) {
        *span = codec_skip(stream, size);
        return;
    }
    if (stream->out && size > 0) {
        memcpy(stream->out + stream->at, span->at, size);
    }
    stream->at += size;
}

void codec_block(codec *stream, void *bytes, size_t size) {
    byte_span span = {bytes, size};
    codec_span(stream, &span);
    if (keeps(stream, span.size == size) && size > 0) {
        memcpy(bytes, span.at, size);
    }
}
