/* A state signature says which states the tabu memory takes for the same. */
#ifndef LEHR_SIGNATURE_H
#define LEHR_SIGNATURE_H

#include <lehr/host.h>
#include <lehr/random.h>

typedef struct lehr_signature {
    uint32_t size;
    const char *name;
    const char *help;
    const char *needs; /* an interface that the model must publish, or NULL */
    const lehr_option *options;

    lehr_prepare prepare;
    lehr_create create;
    /* Required; depends on the values alone. False means failure: the host warns once and goes on
     * with the model's signature, or its own. */
    bool (*compute)(void *self, const lehr_value *values, uint64_t *signature);
    /* Optional. Turns the signature of `move->before` into that of `move->after`. */
    bool (*update)(void *self, const lehr_move *move, uint64_t *signature);
} lehr_signature;

/* A sum of these makes a signature that `update` can keep by subtracting and adding. */
static inline uint64_t lehr_hash_pair(int32_t key, int32_t value) {
    return lehr_mix(((uint64_t)(uint32_t)key << 32 | (uint32_t)value) + 1);
}

#endif
