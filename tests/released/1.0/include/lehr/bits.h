/* Bit sets, and the use of newer instructions on the processors that have them. */
#ifndef LEHR_BITS_H
#define LEHR_BITS_H

#include <lehr/abi.h>

/* Before a hot function: builds it twice, and the loader picks the one that the processor runs
 * best. What it calls gains only when inlined, which LEHR_INLINE ensures. */
#if defined(__x86_64__) && defined(__GLIBC__) && __GNUC__ >= 12 && !defined(__SANITIZE_THREAD__)
#define LEHR_HOT __attribute__((target_clones("arch=x86-64-v3", "default")))
#else
#define LEHR_HOT
#endif
#define LEHR_INLINE static inline __attribute__((always_inline))

LEHR_INLINE int32_t lehr_bit_count(uint64_t bits) {
    return __builtin_popcountll(bits);
}

/* The position of the lowest set bit, of which there must be one. */
LEHR_INLINE int32_t lehr_lowest_bit(uint64_t bits) {
    return __builtin_ctzll(bits);
}

/* How many words hold `bits` bits. */
LEHR_INLINE size_t lehr_words_for(int32_t bits) {
    return ((size_t)bits + 63) / 64;
}

LEHR_INLINE uint64_t lehr_bit(int32_t index) {
    return UINT64_C(1) << ((uint32_t)index % 64);
}

LEHR_INLINE bool lehr_bit_test(const uint64_t *words, int32_t index) {
    return (words[(uint32_t)index / 64] >> ((uint32_t)index % 64)) & 1U;
}

LEHR_INLINE void lehr_bit_set(uint64_t *words, int32_t index) {
    words[(uint32_t)index / 64] |= lehr_bit(index);
}

LEHR_INLINE void lehr_bit_clear(uint64_t *words, int32_t index) {
    words[(uint32_t)index / 64] &= ~lehr_bit(index);
}

#endif
