#include "core/config/names.h"

#include "core/runtime/text.h"

#include <lehr/random.h>

#include <string.h>

const char *name_after(const char *name, const char *prefix) {
    for (; *prefix; name++, prefix++) {
        if (ascii_lower(*name) != ascii_lower(*prefix)) {
            return NULL;
        }
    }
    return name;
}

bool names_equal(const char *a, const char *b) {
    const char *rest = name_after(a, b);
    return rest && !*rest;
}

uint64_t name_hash(const char *name) {
    uint64_t hash = 1;
    for (; *name; name++) {
        const unsigned char letter = (unsigned char)ascii_lower(*name);
        hash = text_hash(hash, &letter, 1);
    }
    return lehr_mix(hash);
}

bool name_is_secret(const char *name) {
    static const char *const telltales[] = {"password", "passwd",  "passphrase", "token",
                                            "secret",   "api_key", "apikey",     "credential"};
    for (; *name; name++) {
        for (size_t i = 0; i < sizeof telltales / sizeof *telltales; i++) {
            if (name_after(name, telltales[i])) {
                return true;
            }
        }
    }
    return false;
}

void nearest_offer(nearest *search, const char *valid) {
    int32_t distance = 2 * text_distance(search->wrong, valid);
    /* Half a name, such as "iterations" for "max_iterations", is nearly as good as a typo. */
    if (distance > 3 && strlen(search->wrong) > 3 && strcasestr(valid, search->wrong)) {
        distance = 3;
    }
    if (!search->name || distance < search->distance) {
        search->name = valid;
        search->distance = distance;
    }
}
