/* Writes and reads fields in little-endian order. One description of a format serves both ways. */
#ifndef LEHR_CORE_CODEC_H
#define LEHR_CORE_CODEC_H

#include "core/search/search.h"

/* With neither `in` nor `out`, it only measures. */
typedef struct codec {
    const unsigned char *in;
    size_t size; /* of `in` */
    unsigned char *out;
    size_t at;
    bool is_damaged; /* a field was missing or out of range; such a field is left as it was */
} codec;

void codec_bits(codec *stream, uint64_t *value);
void codec_integer(codec *stream, int64_t *value, int64_t min, int64_t max);
void codec_small(codec *stream, int32_t *value, int32_t min, int32_t max);
void codec_flag(codec *stream, bool *value);
void codec_real(codec *stream, double *value, double min, double max);

/* A field that must be read back as it is now. */
void codec_expect(codec *stream, int64_t value);
/* Bytes whose number must be read back as it is now. */
void codec_block(codec *stream, void *bytes, size_t size);
/* Bytes of any number. Once read, the span points into the input. */
void codec_span(codec *stream, byte_span *span);
/* In reading only: passes over some bytes, and gives them. */
byte_span codec_skip(codec *stream, uint64_t size);

#endif
