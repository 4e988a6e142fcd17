#include "core/config/names.h"

#include "core/runtime/text.h"

#include <string.h>

static int lower(char letter) {
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

const char *name_after(const char *name, const char *prefix) {
    for (; *prefix; name++, prefix++) {
        if (lower(*name) != lower(*prefix)) {
            return NULL;
        }
    }
    return name;
}

bool names_equal(const char *a, const char *b) {
    const char *rest = name_after(a, b);
    return rest && !*rest;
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

size_t utf8_length(const char *text) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] < 0x80) {
        return 1;
    }
    if (bytes[0] < 0xc0 || bytes[0] > 0xf4) {
        return 0;
    }
    const size_t length = bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
    uint32_t code = bytes[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0U) != 0x80U) {
            return 0;
        }
        code = code << 6 | (bytes[i] & 0x3fU);
    }
    const bool surrogate = code >= 0xd800 && code <= 0xdfff;
    return code < least[length] || code > 0x10ffff || surrogate ? 0 : length;
}
