#include "answers.h"

#include <lehr/timetable_text.h>

static bool is_one_of(const char *text, const char *const *words) {
    for (; *words; words++) {
        if (lehr_same_name(text, *words)) {
            return true;
        }
    }
    return false;
}

bool is_placeholder(const char *text) {
    return is_one_of(text, LEHR_WORDS("", "-", "--", "\u2013", "\u2014", "?", "n/a", "tba", "tbd",
                                      "tbc", "null"));
}

bool says_nothing(const char *text) {
    return is_placeholder(text) || lehr_same_name(text, "none");
}

bool parse_flag(const char *text, bool *flag) {
    *flag =
        is_one_of(text, LEHR_WORDS("yes", "y", "true", "1", "1.0", "1,0", "x", "\u2713", "on", "ya",
                                   "ja", "oui", "si", "s\u00ed", "wahr", "vrai", "verdadero"));
    return *flag || is_one_of(text, LEHR_WORDS("no", "n", "false", "0", "0.0", "0,0", "off",
                                               "tidak", "nein", "non", "falsch", "faux", "falso"));
}
