/* The host's seeded generator. A plugin that draws from nothing else repeats with the seed. */
#ifndef LEHR_RANDOM_H
#define LEHR_RANDOM_H

#include <lehr/abi.h>

typedef struct lehr_random {
    uint64_t state;
} lehr_random;

/* Scatters the bits of a number, one to one (the SplitMix64 finaliser). Good for hashing. */
static inline uint64_t lehr_mix(uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
    return bits ^ (bits >> 31);
}

static inline uint64_t lehr_random_bits(lehr_random *random) {
    random->state += UINT64_C(0x9e3779b97f4a7c15);
    return lehr_mix(random->state);
}

/* Maps 32 random bits to [0, limit), so that one draw can make two choices. */
static inline int32_t lehr_scale_bits(uint32_t bits, int32_t limit) {
    return (int32_t)(((uint64_t)bits * (uint32_t)limit) >> 32);
}

/* Uniform in [0, limit), for limit > 0. */
static inline int32_t lehr_random_below(lehr_random *random, int32_t limit) {
    return lehr_scale_bits((uint32_t)lehr_random_bits(random), limit);
}

/* Uniform in [0, 1). */
static inline double lehr_random_unit(lehr_random *random) {
    return (double)(int64_t)(lehr_random_bits(random) >> 11) / 9007199254740992.0;
}

/* One of a list that is not empty. */
static inline int32_t lehr_random_pick(lehr_random *random, lehr_indices list) {
    return list.at[lehr_random_below(random, list.count)];
}

#endif
