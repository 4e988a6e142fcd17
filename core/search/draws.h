/* The search's own random draws. Each depends on a key and the iteration alone, so one that is not
 * needed can be left out without changing any other. */
#ifndef LEHR_CORE_DRAWS_H
#define LEHR_CORE_DRAWS_H

#include <lehr/bits.h>
#include <lehr/random.h>

#include <string.h>

LEHR_INLINE uint64_t keyed_bits(uint64_t key, int64_t iteration) {
    return lehr_mix(key + (uint64_t)iteration * UINT64_C(0x9e3779b97f4a7c15));
}

/* -ln(u) to within 2e-5, for the u in (0, 1) that the bits stand for. It lies in (0, 37), so an
 * exponent below -700 never passes and one above 0 always does (E10). */
LEHR_INLINE double metropolis_draw(uint64_t bits) {
    const double whole = (double)(int64_t)(bits >> 11 | 1); /* u * 2^53 */
    uint64_t raw = 0;
    memcpy(&raw, &whole, sizeof raw);
    const int32_t halvings = 1023 + 52 - (int32_t)(raw >> 52);
    raw = (raw & ((UINT64_C(1) << 52) - 1)) | UINT64_C(1022) << 52;
    double rest = 0; /* in [0.5, 1): u is rest / 2^halvings */
    memcpy(&rest, &raw, sizeof rest);
    const double z = (1 - rest) / (1 + rest); /* -ln(rest) is 2 * atanh(z) */
    const double z2 = z * z;
    return halvings * 0.6931471805599453 +
           z * (2 + z2 * (2.0 / 3 + z2 * (2.0 / 5 + z2 * (2.0 / 7))));
}

#endif
